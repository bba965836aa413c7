{{ in_batches(['firm_group'], 'int_firm_groups') }}

-- Sums over the observations of a scenario or sensitivity run that share a firm, a stretch of a
-- month, a rating and a leverage group. This is all that a sensitivity run stores.
{% set keys = 'scenario, firm_group, instrument_type, firm_id, stretch_start, leverage_position, has_nordic_tenor' %}
{% set inputs = ['observed_spread_bps', 'leverage', 'equity_vol', 'asset_vol', 'payout_ratio'] %}

with sensitivity_runs as (
    select
        claims.*,
        trimmed.point_id is not null as is_trimmed,
        if(input_problem is null, model_spread_bps({{ claim() }}), null) as model_spread_bps
    from {{ ref('int_scenario_claims') }} as claims
    left join {{ ref('int_trimmed_observations') }} as trimmed
        on claims.scenario = trimmed.scenario and claims.point_id = trimmed.point_id
    where is_sensitivity and instrument_type <> 'firm'
),

observations as (
    select
        {{ keys }}, {{ inputs | join(', ') }}, date, sector, model_spread_bps, assumption_bits,
        rating,
        rating_bucket,
        null as exclusion_reason,
        false as is_sensitivity
    from {{ ref('int_priced_points') }}
    where instrument_type <> 'firm'
    union all
    select
        {{ keys }}, {{ inputs | join(', ') }}, date, sector, model_spread_bps, assumption_bits,
        coalesce(implied_rating, sensitivity_runs.rating) as rating,
        coalesce(implied_bucket, sensitivity_runs.rating_bucket) as rating_bucket,
        case
            when input_problem is not null then input_problem
            when is_trimmed then 'trimmed'
            when model_spread_bps is null then 'outside_model_domain'
        end as exclusion_reason,
        true as is_sensitivity
    from sensitivity_runs
)

select
    {{ keys }},
    is_sensitivity,
    sector,
    rating,
    rating_bucket,
    exclusion_reason,
    last_day(stretch_start) as month,
    {% for name in inputs + ['model_spread_bps'] %}
        sum({{ name }}) as {{ name }}_sum,
    {% endfor %}
    sum(model_spread_bps * model_spread_bps) as model_squares,
    sum(observed_spread_bps * observed_spread_bps) as observed_squares,
    sum(model_spread_bps * observed_spread_bps) as cross_products,
    max(date) as last_date,
    count(*) filter (where assumption_bits > 0) as assumed_count,
    count(*) as observation_count
from observations
group by {{ keys }}, is_sensitivity, sector, rating, rating_bucket, exclusion_reason
order by scenario
