-- One row per firm and trading day, with the day's return and the splits seen so far.
{% set large = var('price_adjustment_threshold') %}

with prices as (select * from {{ ref('stg_equity_prices') }}),

split_ratios as (select * from {{ ref('split_ratios') }}),

steps as (
    select
        *,
        date - lag(date) over days as gap_days,
        close / lag(close) over days as close_growth,
        adjusted_close / lag(adjusted_close) over days as adjusted_growth,
        market_cap / lag(market_cap) over days as market_cap_growth,
        coalesce(shares_outstanding, market_cap / close)
        / lag(coalesce(shares_outstanding, market_cap / close)) over days as share_growth
    from prices
    window days as (partition by firm_id order by date)
),

-- An adjustment is what a holder made beyond the close: 2 on a two-for-one split.
adjustments as (
    select
        *,
        coalesce(
            adjusted_growth / close_growth,
            if(gap_days <= {{ var('return_max_gap_days') }}, (1 + total_return) / close_growth, null)
        ) as vendor_adjustment,
        coalesce(vendor_adjustment, if(abs(ln(share_growth)) > {{ large }}, share_growth, 1))
            as adjustment,
        abs(ln(adjustment)) > {{ large }} as is_large,
        -- A true adjustment takes a jump out of the close; one that puts a jump in is an error.
        is_large and abs(ln(adjustment * close_growth)) > abs(ln(close_growth)) as is_spurious
    from steps
),

-- Spin-offs and special dividends adjust prices too, but leave the share count alone.
-- A split is told from them by its simple ratio, or by being too large to be a payout.
splits as (
    select
        adjustments.firm_id,
        adjustments.date,
        split_ratios.ratio is not null as is_simple_ratio,
        case
            when split_ratios.ratio is null then adjustments.adjustment
            when adjustments.adjustment > 1 then split_ratios.ratio
            else 1 / split_ratios.ratio
        end as split_factor
    from adjustments
    left join split_ratios
        on abs(abs(ln(adjustments.adjustment)) - ln(split_ratios.ratio)) <= split_ratios.tolerance
    where
        abs(adjustments.adjustment - 1) > 0.04
        and not adjustments.is_spurious
        and (split_ratios.ratio is not null or abs(ln(adjustments.adjustment)) > ln(2))
),

days as (
    select
        adjustments.*,
        coalesce(splits.split_factor, 1) as split_factor,
        adjustments.vendor_adjustment is not null and adjustments.is_large
        and not coalesce(splits.is_simple_ratio, false) as is_unexplained
    from adjustments
    left join splits on adjustments.firm_id = splits.firm_id and adjustments.date = splits.date
)

select
    firm_id,
    date,
    close,
    shares_outstanding,
    market_cap,
    implied_vol_pct,
    gap_days,
    split_factor,
    case
        when gap_days > {{ var('return_max_gap_days') }} then null
        when is_spurious then ln(close_growth)
        else ln(coalesce(1 + total_return, adjusted_growth, close_growth * split_factor, market_cap_growth))
    end as log_return,
    product(split_factor) over so_far as cumulative_split,
    vendor_adjustment is not null as shows_splits,
    max(if(is_unexplained, date, null)) over so_far as last_unexplained_adjustment
from days
window so_far as (partition by firm_id order by date rows unbounded preceding)
