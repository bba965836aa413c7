-- The move is measured from the month after the gap, or noise in one quote would seem to close it.
with months as (
    select
        instrument_type,
        instrument_id,
        firm_id,
        12 * year(date) + month(date) as month_number,
        ln(observed_spread_bps) as log_spread,
        ln(observed_spread_bps / fair_spread_bps) as gap
    from {{ ref('fct_fair_spreads') }}
    where observed_spread_bps >= 1 and not is_outlier
),

gaps as (
    select
        *,
        unnest([1, 3, 6, 12]) as horizon_months
    from months
    where gap is not null
),

-- Less the month's means, since the market's own move closes no firm's gap.
moves as (
    select
        gaps.instrument_type,
        gaps.horizon_months,
        gaps.firm_id,
        gaps.gap - avg(gaps.gap) over cohort as gap,
        later.log_spread - soon.log_spread - avg(later.log_spread - soon.log_spread) over cohort as move
    from gaps
    inner join months as soon on {{ same_instrument('gaps', 'soon') }} and gaps.month_number + 1 = soon.month_number
    inner join months as later
        on {{ same_instrument('gaps', 'later') }} and gaps.month_number + 1 + gaps.horizon_months = later.month_number
    window cohort as (partition by gaps.instrument_type, gaps.horizon_months, gaps.month_number)
),

firms as (
    select
        instrument_type,
        horizon_months,
        count(*) as size,
        sum(gap * gap) as squares,
        sum(gap * move) as products,
        sum(products) over everyone / nullif(sum(squares) over everyone, 0) as slope
    from moves
    group by instrument_type, horizon_months, firm_id
    window everyone as (partition by instrument_type, horizon_months)
)

select
    instrument_type,
    horizon_months,
    sum(size)::bigint as case_count,
    count(*) as firm_count,
    -any_value(slope) as closed_share,
    sqrt(sum((products - slope * squares) ** 2) * count(*) / nullif(count(*) - 1, 0)) / sum(squares) as standard_error
from firms
group by all
order by all
