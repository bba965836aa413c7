-- One row per firm and trading day: the given market cap, or the close times the latest count.
with equity_days as (select * from {{ ref('int_equity_days') }}),

count_changes as (
    select
        firm_id,
        date,
        shares_outstanding / cumulative_split as base_shares
    from equity_days
    where shares_outstanding is not null
    qualify shares_outstanding is distinct from lag(shares_outstanding) over (partition by firm_id order by date)
),

count_history as (
    select
        *,
        lag(base_shares) over (partition by firm_id order by date) as previous_base_shares
    from count_changes
),

-- A count given beside the prices may change weeks after a split, or days before it. So it is read
-- as from before the split or after, whichever is nearer the count that it replaced.
price_file_counts as (
    select
        equity_days.firm_id,
        equity_days.date,
        equity_days.shares_outstanding / equity_days.cumulative_split as as_given,
        if(
            abs(ln(as_given / history.previous_base_shares))
            < abs(ln(history.base_shares / history.previous_base_shares)),
            as_given,
            history.base_shares
        ) as base_shares,
        as_given <> history.base_shares as is_uncertain
    from equity_days
    asof inner join count_history as history
        on equity_days.firm_id = history.firm_id and equity_days.date >= history.date
    where equity_days.shares_outstanding is not null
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
    asof left join {{ ref('int_share_counts') }} as stated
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
        abs(
            ln(market_cap / lag(market_cap ignore nulls) over (partition by firm_id order by date))
            - coalesce(log_return, 0)
        ) > if(log_return is null, {{ var('extreme_return_threshold') }}, {{ var('market_cap_jump_threshold') }}),
        false
    ) as has_market_cap_jump
from market_caps
