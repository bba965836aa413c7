-- Every way to cover the twelve months up to a period end with reported flows, and when it
-- became possible. Period ends are matched loosely, for 52-week years and 12-week quarters.
{% set tolerance = var('period_tolerance_days') %}

with recursive fundamentals as (select * from {{ ref('stg_fundamentals') }}),

reported as (
    select
        firm_id,
        item,
        currency,
        period_end,
        period_months,
        known_on,
        amount,
        1 as statements_used
    from fundamentals
    unpivot (amount for item in (interest_expense, dividends_paid, share_buybacks))
),

-- Two rows that start together are of one fiscal year, and their difference is what followed.
differenced as (
    select
        longer.firm_id,
        longer.item,
        longer.currency,
        longer.period_end,
        longer.period_months - shorter.period_months as period_months,
        greatest(longer.known_on, shorter.known_on) as known_on,
        longer.amount - shorter.amount as amount,
        2 as statements_used
    from reported as longer
    inner join reported as shorter
        on
            longer.firm_id = shorter.firm_id
            and longer.item = shorter.item
            and longer.currency = shorter.currency
            and longer.period_months > shorter.period_months
            and abs(
                (longer.period_end - to_months(longer.period_months))::date
                - (shorter.period_end - to_months(shorter.period_months))::date
            ) <= {{ tolerance }}
),

pieces as materialized (
    select
        *,
        (period_end - to_months(period_months))::date as starts_after
    from (
        select * from reported
        union all
        select * from differenced
    ) as all_pieces
),

chains as (
    select * from pieces
    union all
    select
        chains.firm_id,
        chains.item,
        chains.currency,
        chains.period_end,
        chains.period_months + pieces.period_months as period_months,
        greatest(chains.known_on, pieces.known_on) as known_on,
        chains.amount + pieces.amount as amount,
        chains.statements_used + pieces.statements_used as statements_used,
        pieces.starts_after
    from chains
    inner join pieces
        on
            chains.firm_id = pieces.firm_id
            and chains.item = pieces.item
            and chains.currency = pieces.currency
            and chains.period_months + pieces.period_months <= 12
            and abs(chains.starts_after - pieces.period_end) <= {{ tolerance }}
)

select
    firm_id,
    item,
    currency,
    period_end,
    known_on,
    amount,
    statements_used
from chains
-- These items are outflows, so a negative sum means that its statements contradict each other.
where period_months = 12 and amount >= 0
