{% set tolerance = var('period_tolerance_days') %}

with quarters as (select * from {{ ref('int_cash_expenses') }}),

-- Each quarter, with the earlier ones that were known when it came out.
histories as (
    select
        latest.firm_id,
        latest.currency,
        latest.period_end,
        latest.known_on,
        latest.period_end - past.period_end < 365 - {{ tolerance }} as is_last_year,
        past.revenue,
        past.cash_expense,
        past.is_partial,
        past.revenue - year_before.revenue as revenue_change,
        past.cash_expense - year_before.cash_expense as expense_change
    from quarters as latest
    inner join quarters as past
        on
            latest.firm_id = past.firm_id
            and latest.currency = past.currency
            and latest.period_end >= past.period_end
            and latest.known_on >= past.known_on
    left join quarters as year_before
        on
            past.firm_id = year_before.firm_id
            and past.currency = year_before.currency
            and past.period_end - year_before.period_end between 365 - {{ tolerance }} and 365 + {{ tolerance }}
            and latest.known_on >= year_before.known_on
    qualify
        dense_rank()
            over (partition by latest.firm_id, latest.currency, latest.period_end order by past.period_end desc)
        <= {{ var('fixed_cost_quarters') }}
),

estimates as (
    select
        firm_id,
        currency,
        period_end,
        known_on,
        count(revenue_change) as quarter_count,
        regr_slope(expense_change, revenue_change) as variable_cost_slope,
        sum(revenue) filter (where is_last_year) as revenue,
        sum(cash_expense) filter (where is_last_year) as cash_expense,
        bool_or(is_partial) as has_partial_cash_expense
    from histories
    group by firm_id, currency, period_end, known_on
    having
        count(*) filter (where is_last_year) = 4
        and quarter_count >= {{ var('fixed_cost_min_quarters') }}
        and isfinite(variable_cost_slope)
),

before_tax as (
    select
        *,
        greatest(cash_expense - greatest(variable_cost_slope, 0) * revenue, 0) as fixed_expense
    from estimates
)

select
    * exclude (fixed_expense),
    if(cash_expense > 0, fixed_expense / cash_expense, null) as fixed_cost_share,
    fixed_expense * (1 - {{ var('tax_rate') }}) as fixed_costs
from before_tax
order by firm_id, period_end, currency
