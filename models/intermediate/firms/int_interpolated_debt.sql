-- LOOKS AHEAD. One row per firm and trading day between two annual reports, with debt on the
-- straight line between them, as Langdalen and Johansen (2016) have it.
with year_ends as (
    select
        firm_id,
        currency,
        period_end,
        arg_max(short_term_debt, (period_months, known_on)) as short,
        arg_max(long_term_debt, (period_months, known_on)) as long,
        coalesce(short + long, arg_max(total_debt, (period_months, known_on)), short, long) as debt
    from {{ ref('stg_fundamentals') }}
    group by firm_id, currency, period_end
    having max(period_months) = 12 and count(coalesce(short_term_debt, long_term_debt, total_debt)) > 0
),

years as (
    select
        *,
        lead(period_end) over reports as next_period_end,
        lead(debt) over reports as next_debt,
        lead(currency) over reports as next_currency
    from year_ends
    window reports as (partition by firm_id order by period_end)
)

select
    firm_days.firm_id,
    firm_days.date,
    (
        years.debt + (years.next_debt - years.debt)
        * (firm_days.date - years.period_end) / (years.next_period_end - years.period_end)
    ) * if(years.currency = firm_days.currency, 1, fx_rates.rate) as debt
from {{ ref('fct_firm_days') }} as firm_days
asof inner join years on firm_days.firm_id = years.firm_id and firm_days.date >= years.period_end
asof left join {{ ref('stg_fx_rates') }} as fx_rates
    on
        years.currency = fx_rates.from_currency
        and firm_days.currency = fx_rates.to_currency
        and firm_days.date >= fx_rates.date
where
    years.next_period_end - years.period_end <= {{ var('statement_max_age_days') }}
    and years.currency = years.next_currency
