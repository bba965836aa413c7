{{ by_scenario('true') }}

-- Sums over the observations of a scenario or sensitivity run that share a firm, a stretch of a
-- month, a rating and a leverage group. This is all that a sensitivity run stores.
{% set columns = 'scenario, instrument_type, firm_id, date, sector, rating, rating_bucket, leverage, equity_vol,
    asset_vol, payout_ratio, model_spread_bps, observed_spread_bps' %}

with stretches as (select * from {{ ref('int_date_stretches') }}),

leverage_groups as (select * from {{ ref('leverage_groups') }}),

observations as (
    select
        {{ columns }},
        null as exclusion_reason,
        false as is_sensitivity
    from {{ ref('fct_model_spreads') }}
    where scenario = getvariable('scenario')
    union all
    select
        {{ columns }},
        exclusion_reason,
        true as is_sensitivity
    from {{ ref('int_trimmed_prices') }}
    where instrument_type <> 'firm' and int_trimmed_prices.is_sensitivity
)

select
    observations.scenario,
    observations.is_sensitivity,
    observations.instrument_type,
    observations.firm_id,
    observations.sector,
    observations.rating,
    observations.rating_bucket,
    observations.exclusion_reason,
    leverage_groups.leverage_group,
    stretches.stretch_start,
    last_day(stretches.stretch_start) as month,
    {% for name in ['model_spread_bps', 'observed_spread_bps', 'leverage', 'equity_vol', 'asset_vol', 'payout_ratio'] %}
        sum(observations.{{ name }}) as {{ name }}_sum,
    {% endfor %}
    sum(observations.model_spread_bps ** 2) as model_squares,
    sum(observations.observed_spread_bps ** 2) as observed_squares,
    sum(observations.model_spread_bps * observations.observed_spread_bps) as cross_products,
    max(observations.date) as last_date,
    count(*) as observation_count
from observations
inner join stretches on observations.date = stretches.date
left join leverage_groups
    on
        observations.leverage > leverage_groups.leverage_above
        and observations.leverage <= leverage_groups.leverage_up_to
group by all
