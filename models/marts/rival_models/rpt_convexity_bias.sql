with mean_firms as (
    select
        spans.scenario,
        sample_dates.sample,
        spans.instrument_type,
        coalesce(spans.rating_bucket, 'all') as rating_bucket,
        {% for name in claim_inputs() %}
            sum({{ name }}_sum) / nullif(sum({{ 'coupon' if name == 'coupon' else 'observation' }}_count), 0)
                as {{ name }},
        {% endfor %}
        max(spans.coupon_frequency) as coupon_frequency,
        sum(spans.assumed_count) / sum(spans.observation_count) as assumed_share,
        sum(spans.observation_count)::bigint as observation_count,
        sum(spans.observed_spread_bps_sum) / sum(spans.observation_count) as mean_observed_spread_bps,
        sum(spans.model_spread_bps_sum) / sum(spans.observation_count) as mean_model_spread_bps
    from {{ ref('int_span_sums') }} as spans
    {{ join_samples('spans', 'span_start', with_years=false) }}
    group by spans.scenario, sample_dates.sample, spans.instrument_type, rollup(spans.rating_bucket)
),

models as (
    select
        scenario,
        model,
        cds_pricing
    from {{ ref('int_scenarios') }}
),

priced as (
    select
        mean_firms.scenario,
        sample,
        rating_bucket,
        observation_count,
        assumed_share,
        mean_observed_spread_bps,
        mean_model_spread_bps,
        model_spread_bps({{ claim() }}) as mean_firm_spread_bps
    from mean_firms
    inner join models on mean_firms.scenario = models.scenario
),

summary as (
    select
        *,
        mean_model_spread_bps - mean_firm_spread_bps as convexity_bias_bps
    from priced
)

{{ by_period('summary', with_years=false) }}
order by scenario, instrument_type, period_set, period, rating_bucket
