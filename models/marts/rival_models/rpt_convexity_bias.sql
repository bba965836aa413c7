{{ by_scenario() }}

{% set inputs = [
    'leverage', 'asset_vol', 'rate', 'payout_ratio', 'horizon_years', 'recovery_rate', 'default_boundary', 'coupon'
] %}

with prices as ({{ repriceable_spreads() }}),

stretches as (select * from {{ ref('int_date_stretches') }}),

sample_dates as (select * from {{ ref('int_sample_dates') }}),

stretch_means as (
    select
        prices.instrument_type,
        stretches.stretch_start as date,
        prices.rating_bucket,
        any_value(prices.model) as model,
        any_value(prices.cds_pricing) as cds_pricing,
        {% for name in inputs + ['observed_spread_bps', 'model_spread_bps'] %}
            avg(prices.{{ name }}) as {{ name }},
        {% endfor %}
        max(prices.coupon_frequency) as coupon_frequency,
        count(*) as size
    from prices
    inner join stretches on prices.date = stretches.date
    group by prices.instrument_type, stretches.stretch_start, prices.rating_bucket
),

mean_firms as (
    select
        sample_dates.sample,
        sample_dates.instrument_type,
        coalesce(stretch_means.rating_bucket, 'all') as rating_bucket,
        any_value(stretch_means.model) as model,
        any_value(stretch_means.cds_pricing) as cds_pricing,
        {% for name in inputs %}
            weighted_avg(stretch_means.{{ name }}, stretch_means.size) as {{ name }},
        {% endfor %}
        max(stretch_means.coupon_frequency) as coupon_frequency,
        sum(stretch_means.size)::bigint as observation_count,
        weighted_avg(stretch_means.observed_spread_bps, stretch_means.size) as mean_observed_spread_bps,
        weighted_avg(stretch_means.model_spread_bps, stretch_means.size) as mean_model_spread_bps
    from stretch_means
    inner join sample_dates on {{ in_sample('stretch_means') }}
    group by sample_dates.sample, sample_dates.instrument_type, rollup(stretch_means.rating_bucket)
),

summary as (
    select
        sample,
        rating_bucket,
        observation_count,
        mean_observed_spread_bps,
        mean_model_spread_bps,
        {{ model_spread_bps() }} as mean_firm_spread_bps,
        mean_model_spread_bps - mean_firm_spread_bps as convexity_bias_bps
    from mean_firms
)

{{ by_period('summary', with_years=false) }}
order by all
