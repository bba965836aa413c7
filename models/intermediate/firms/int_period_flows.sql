-- Every way to cover the three or twelve months up to a period end with reported flows, and when it
-- became possible. Period ends are matched loosely, for 52-week years and 12-week quarters.
with recursive fundamentals as (select * from {{ ref('stg_fundamentals') }}),

items as (
    select * from fundamentals
    unpivot (amount for item in (
        interest_expense, dividends_paid, share_buybacks, revenue, operating_cash_flow, capex, income_taxes,
        deferred_taxes, taxes_payable_increase, receivables_decrease, working_capital_increase, ebit, ebita, ebitda,
        net_income
    ))
),

reported as materialized (
    select
        firm_id,
        item,
        currency,
        period_end,
        (period_end - to_months(period_months))::date as starts_after,
        period_months,
        known_on,
        amount,
        1 as statements_used,
        known_on - date '1900-01-01' as recency
    from items
    -- A figure that a later filing merely repeats adds nothing.
    qualify
        amount is distinct from lag(amount)
            over (partition by firm_id, item, currency, period_end, period_months order by known_on, amount)
),

reported_runs as (
    {{ chain_periods('reported_runs', 'reported') }}
),

-- A row and a shorter run that start together are of one fiscal year, and their difference is what
-- followed: a quarter of a year-to-date figure, or the fourth quarter of an annual report.
differenced as (
    select
        longer.firm_id,
        longer.item,
        longer.currency,
        longer.period_end,
        shorter.period_end as starts_after,
        longer.period_months - shorter.period_months as period_months,
        greatest(longer.known_on, shorter.known_on) as known_on,
        longer.amount - shorter.amount as amount,
        1 + shorter.statements_used as statements_used,
        longer.recency + shorter.recency as recency
    from {{ with_near_years('reported', 'starts_after') }} as longer
    inner join reported_runs as shorter
        on
            longer.firm_id = shorter.firm_id
            and longer.item = shorter.item
            and longer.currency = shorter.currency
            and longer.near_year = year(shorter.starts_after)
            and longer.period_months > shorter.period_months
            and abs(longer.starts_after - shorter.starts_after) <= {{ var('period_tolerance_days') }}
),

pieces as materialized (
    select * from reported
    union all
    select * from differenced
),

runs as (
    {{ chain_periods('runs', 'pieces') }}
)

select
    firm_id,
    item,
    currency,
    period_end,
    period_months,
    known_on,
    amount,
    statements_used,
    recency
from runs
where
    period_months in (3, 12)
    -- A negative payout means that its statements contradict each other.
    and (amount >= 0 or item not in ('interest_expense', 'dividends_paid', 'share_buybacks'))
