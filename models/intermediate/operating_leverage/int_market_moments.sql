-- One row per index, currency and trading day: moments of the past year's daily excess returns.
-- They give the mean of ln(1 + rf + beta x excess) for any beta, as a power series.
{% set year = var('trading_days_per_year') | int %}

with index_prices as (select * from {{ ref('stg_index_prices') }}),

segments as (select * from {{ ref('int_curve_segments') }}),

pairs as (
    select distinct
        index_id,
        currency
    from {{ ref('stg_firms') }}
),

days as (
    select
        index_prices.index_id,
        pairs.currency,
        index_prices.date,
        {{ var('capm_rate_tenor_years') }} as tenor_years,
        index_prices.close / lag(index_prices.close) over by_day - 1 as market_return,
        index_prices.date - lag(index_prices.date) over by_day as gap_days
    from index_prices
    inner join pairs on index_prices.index_id = pairs.index_id
    window by_day as (partition by index_prices.index_id, pairs.currency order by index_prices.date)
),

returns as (
    select
        days.*,
        coalesce(
            {{ curve_rate_pct('government', 'days.tenor_years') }}, {{ curve_rate_pct('swap', 'days.tenor_years') }}
        ) / 100 / {{ year }} as riskless_return,
        (days.market_return - riskless_return) / (1 + riskless_return) as excess
    from days
    left join segments as government on {{ on_curve('government', 'government', 'days', 'tenor_years') }}
    left join segments as swap on {{ on_curve('swap', 'swap', 'days', 'tenor_years') }}
    where days.gap_days <= {{ var('return_max_gap_days') }} and riskless_return is not null
)

select
    index_id,
    currency,
    date,
    {% for power in range(1, 9) %}
        avg(excess ** {{ power }}) over past_year as moment_{{ power }},
    {% endfor %}
    avg(ln(1 + riskless_return)) over past_year as riskless_drift
from returns
window
    past_year as (partition by index_id, currency order by date rows between {{ year - 1 }} preceding and current row)
qualify
    2 * count(*) over past_year >= {{ year }} and avg(gap_days) over past_year <= {{ var('return_max_mean_gap_days') }}
