-- One row per firm and trading day, with the day's return and the splits seen so far.
{% set large = var('price_adjustment_threshold') %}

with steps as (select * from {{ ref('int_price_steps') }}),

split_ratios as (select * from {{ ref('split_ratios') }}),

adjustments as (
    select
        *,
        coalesce(vendor_adjustment, if(abs(ln(share_growth)) > {{ large }}, share_growth, 1)) as adjustment,
        abs(ln(adjustment)) > {{ large }} as is_large,
        -- A true adjustment takes a jump out of the close; one that puts a jump in is an error.
        is_large and abs(ln(adjustment * close_move)) > abs(ln(close_move)) as is_spurious
    from steps
),

-- Spin-offs and special dividends adjust prices too, but leave the share count alone.
-- A split is told from them by its simple ratio, or by being too large to be a payout.
splits as (
    select
        adjustments.firm_id,
        adjustments.date,
        case
            when split_ratios.ratio is null then adjustments.adjustment
            when adjustments.adjustment > 1 then split_ratios.ratio
            else 1 / split_ratios.ratio
        end as split_factor,
        split_ratios.ratio is not null and adjustments.is_large and not adjustments.spans_gap
        and abs(ln(adjustments.adjustment / split_factor)) <= split_ratios.tolerance as is_clear
    from adjustments
    left join split_ratios
        on
            abs(ln(adjustments.adjustment)) - ln(split_ratios.ratio)
            between -split_ratios.tolerance and split_ratios.tolerance + split_ratios.dividend_allowance
    where
        abs(adjustments.adjustment - 1) > 0.04
        and not adjustments.is_spurious
        and case
            when adjustments.spans_gap
                then
                    adjustments.is_large and split_ratios.ratio is not null
                    and coalesce(abs(ln(adjustments.share_growth)) > {{ large }}, true)
            else split_ratios.ratio is not null or abs(ln(adjustments.adjustment)) > ln(2)
        end
),

days as (
    select
        adjustments.*,
        coalesce(splits.split_factor, 1) as split_factor,
        adjustments.vendor_adjustment is not null
        and coalesce(not splits.is_clear, adjustments.is_large) as is_unexplained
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
    is_sparse,
    split_factor,
    case
        when return_source = 'close' then ln(growth * split_factor)
        when is_spurious and growth is not null then ln(close_move)
        else ln(growth)
    end as log_return,
    product(split_factor) over so_far as cumulative_split,
    vendor_adjustment is not null as shows_splits,
    max(if(is_unexplained, date, null)) over so_far as last_unexplained_adjustment
from days
window so_far as (partition by firm_id order by date rows unbounded preceding)
