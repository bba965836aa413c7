with prices as (
    select * from {{ ref('int_model_prices') }}
    where instrument_type <> 'firm' and exclusion_reason is null
),

period_dates as (select * from {{ ref('int_period_dates') }}),

mean_firms as (
    select
        prices.scenario,
        prices.instrument_type,
        period_dates.period_set,
        period_dates.period,
        coalesce(prices.rating_bucket, 'all') as rating_bucket,
        any_value(prices.model) as model,
        any_value(prices.cds_pricing) as cds_pricing,
        {% for name in [
            'leverage', 'asset_vol', 'rate', 'payout_ratio', 'horizon_years', 'recovery_rate', 'default_boundary',
            'coupon'
        ] %}
            avg(prices.{{ name }}) as {{ name }},
        {% endfor %}
        max(prices.coupon_frequency) as coupon_frequency,
        count(*) as observation_count,
        avg(prices.observed_spread_bps) as mean_observed_spread_bps,
        avg(prices.model_spread_bps) as mean_model_spread_bps
    from prices
    inner join period_dates on prices.date = period_dates.date
    where period_dates.period_set <> 'year'
    group by
        prices.scenario, prices.instrument_type, period_dates.period_set, period_dates.period,
        rollup(prices.rating_bucket)
)

select
    scenario,
    instrument_type,
    period_set,
    period,
    rating_bucket,
    observation_count,
    mean_observed_spread_bps,
    mean_model_spread_bps,
    {{ model_spread_bps() }} as mean_firm_spread_bps,
    mean_model_spread_bps - mean_firm_spread_bps as convexity_bias_bps
from mean_firms
order by scenario, instrument_type, period_set, period, rating_bucket
