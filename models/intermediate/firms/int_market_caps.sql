-- One row per firm and trading day: the given market cap, or the close times the latest count.
with equity_days as (select * from {{ ref('int_equity_days') }}),

statement_counts as (select * from {{ ref('int_share_counts') }}),

-- A count given beside the prices dates from when it last changed, since vendors repeat a stale
-- one for weeks after a split.
price_file_counts as (
    select
        firm_id,
        date,
        shares_outstanding / min_by(cumulative_split, date) over (partition by firm_id, run)
            as base_shares,
        base_shares <> shares_outstanding / cumulative_split as is_uncertain
    from (
        select
            *,
            count(*) filter (where is_new) over (partition by firm_id order by date) as run
        from (
            select
                firm_id,
                date,
                shares_outstanding,
                cumulative_split,
                shares_outstanding <> lag(shares_outstanding) over (partition by firm_id order by date)
                    as is_new
            from equity_days
            where shares_outstanding is not null
        ) as changes
    ) as runs
),

with_counts as (
    select
        equity_days.*,
        if(
            coalesce(beside.date >= stated.period_end, beside.date is not null),
            (beside.date, beside.base_shares, beside.is_uncertain),
            (stated.period_end, stated.base_shares, stated.is_uncertain)
        )::struct(date date, base_shares double, is_uncertain boolean) as latest
    from equity_days
    asof left join price_file_counts as beside
        on equity_days.firm_id = beside.firm_id and equity_days.date >= beside.date
    asof left join statement_counts as stated
        on equity_days.firm_id = stated.firm_id and equity_days.date >= stated.known_on
),

market_caps as (
    select
        firm_id,
        date,
        log_return,
        coalesce(
            market_cap,
            if(
                date - (latest).date <= {{ var('statement_max_age_days') }},
                close * (latest).base_shares * cumulative_split,
                null
            )
        ) as market_cap,
        with_counts.market_cap is null
        and coalesce((latest).is_uncertain or last_unexplained_adjustment > (latest).date, false)
            as has_uncertain_share_count
    from with_counts
)

select
    firm_id,
    date,
    market_cap,
    has_uncertain_share_count,
    coalesce(
        abs(ln(market_cap / lag(market_cap) over (partition by firm_id order by date)) - log_return)
        > {{ var('market_cap_jump_threshold') }},
        false
    ) as has_market_cap_jump
from market_caps
