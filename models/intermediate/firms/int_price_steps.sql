-- One row per firm and trading day: how each price series moved since its own last value, so that
-- a blank cell hides nothing. An adjustment is what a holder made beyond the close: 2 on a
-- two-for-one split.
with prices as (select * from {{ ref('int_firm_equity') }}),

levels as (
    select
        *,
        date - lag(date) over so_far as gap_days,
        coalesce(shares_outstanding, market_cap / close) as shares,
        if(total_return is null, 0, ln(1 + total_return)) as log_total_return,
        sum(log_total_return) over so_far - ln(close) as log_return_per_close,
        -- A running count(*) with a FILTER clause would take quadratic time.
        count(if(total_return is null, 1, null)) over so_far as returns_missed
    from prices
    window so_far as (partition by firm_id order by date rows unbounded preceding)
),

steps as (
    select
        *,
        -- The shortest of the last few gaps tells weekly and monthly prices from daily ones with a hole.
        if(count(gap_days) over recent > 1, min(gap_days) over recent, 1) as spacing_days,
        if(spacing_days between {{ var('return_max_mean_gap_days') }} + 1 and 35, 1.5 * spacing_days, 0) as sparse_gap,
        greatest({{ var('return_max_gap_days') }}, sparse_gap) as max_gap,
        {% for series in ['close', 'adjusted_close', 'market_cap'] %}
            date - lag(if({{ series }} is null, null, date) ignore nulls) over days as {{ series }}_age,
            {{ series }} / lag({{ series }} ignore nulls) over days as {{ series }}_growth,
        {% endfor %}
        lag(total_return) over days as previous_total_return,
        shares / lag(shares ignore nulls) over days as share_growth,
        adjusted_close / close / lag(adjusted_close / close ignore nulls) over days as by_adjusted_close,
        close / lag(if(adjusted_close is null, null, close) ignore nulls) over days as paired_close_growth,
        if(
            returns_missed = lag(if(close is null, null, returns_missed) ignore nulls) over days,
            exp(log_return_per_close - lag(log_return_per_close ignore nulls) over days),
            null
        ) as by_total_return
    from levels
    window
        days as (partition by firm_id order by date),
        recent as (days rows between 2 preceding and current row)
)

select
    firm_id,
    date,
    close,
    shares_outstanding,
    market_cap,
    implied_vol_pct,
    gap_days,
    sparse_gap > 0 as is_sparse,
    share_growth,
    coalesce(by_adjusted_close, by_total_return) as vendor_adjustment,
    if(by_adjusted_close is null, close_growth, paired_close_growth) as close_move,
    -- A total return may or may not cover the whole of a long gap.
    by_adjusted_close is null and close_age > max_gap as spans_gap,
    -- The best series in recent use gives the return. On a day it is blank there is none, since
    -- its next return covers that day too.
    case
        when gap_days > max_gap then null
        when total_return is not null then 'total_return'
        {% for series in ['adjusted_close', 'close', 'market_cap'] %}
            when
                {{ series }}_age <= max_gap and (previous_total_return is null or {{ series }}_age = gap_days)
                then '{{ series }}'
        {% endfor %}
    end as return_source,
    case return_source
        when 'total_return' then 1 + total_return
        when 'adjusted_close' then adjusted_close_growth
        when 'close' then close_growth
        when 'market_cap' then market_cap_growth
    end as growth
from steps
