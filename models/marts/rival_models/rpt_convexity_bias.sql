{{ in_batches() }}

{% set inputs = [
    'leverage', 'asset_vol', 'rate', 'payout_ratio', 'horizon_years', 'recovery_rate', 'default_boundary', 'coupon'
] %}

with span_means as (
    select
        prices.scenario,
        prices.instrument_type,
        prices.span_start as date,
        prices.rating_bucket,
        {% for name in inputs + ['observed_spread_bps', 'model_spread_bps'] %}
            avg(prices.{{ name }}) as {{ name }},
        {% endfor %}
        max(prices.coupon_frequency) as coupon_frequency,
        count(*) as size
    from {{ ref('int_priced_points') }} as prices
    where prices.instrument_type <> 'firm'
    group by prices.scenario, prices.instrument_type, prices.span_start, prices.rating_bucket
),

mean_firms as (
    select
        span_means.scenario,
        sample_dates.sample,
        sample_dates.instrument_type,
        coalesce(span_means.rating_bucket, 'all') as rating_bucket,
        {% for name in inputs %}
            weighted_avg(span_means.{{ name }}, span_means.size) as {{ name }},
        {% endfor %}
        max(span_means.coupon_frequency) as coupon_frequency,
        sum(span_means.size)::bigint as observation_count,
        weighted_avg(span_means.observed_spread_bps, span_means.size) as mean_observed_spread_bps,
        weighted_avg(span_means.model_spread_bps, span_means.size) as mean_model_spread_bps
    from span_means
    {{ join_samples('span_means', with_years=false) }}
    group by span_means.scenario, sample_dates.sample, sample_dates.instrument_type, rollup(span_means.rating_bucket)
),

summary as (
    select
        mean_firms.scenario,
        sample,
        rating_bucket,
        observation_count,
        mean_observed_spread_bps,
        mean_model_spread_bps,
        model_spread_bps({{ claim() }}) as mean_firm_spread_bps,
        mean_model_spread_bps - mean_firm_spread_bps as convexity_bias_bps
    from mean_firms
    inner join (select scenario, model, cds_pricing from {{ ref('int_scenarios') }}) as scenarios
        on mean_firms.scenario = scenarios.scenario
)

{{ by_period('summary', with_years=false) }}
order by scenario, instrument_type, period_set, period, rating_bucket
