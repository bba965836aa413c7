{{ in_batches() }}

-- One row per scenario and point that its model is given. It holds what int_priced_points cannot work out
-- again, and what seldom changes and so takes no room.
with priced as (
    select
        claims.*,
        if(instrument_type = 'firm', null, leakage_per_rate) as leakage_for_slopes,
        if({{ is_plain_merton() }}, model_spread_bps({{ claim() }}), null) as merton_spread_bps,
        if({{ is_plain_merton() }}, null, model_prices(real_world_drift, leakage_for_slopes, {{ claim() }})) as prices
    from {{ ref('int_scenario_claims') }} as claims
    anti join {{ ref('int_trimmed_observations') }} as trimmed
        on claims.scenario = trimmed.scenario and claims.point_id = trimmed.point_id
    where not is_sensitivity and equity_fall is null and input_problem is null
),

results as (
    select
        * exclude (default_boundary, recovery_rate),
        coalesce((prices).default_boundary, default_boundary) as default_boundary,
        coalesce((prices).recovery_rate, recovery_rate) as recovery_rate,
        coalesce(merton_spread_bps, (prices).model_spread_bps) as model_spread_bps,
        (prices).default_probability as probability
    from priced
)

select
    scenario,
    point_id,
    implied_rating,
    implied_bucket,
    leverage_position,
    assumption_bits,
    accrued_dividends,
    accrued_interest,
    accrued_fixed_costs,
    vol_multiplier,
    solved_asset_value,
    solved_asset_vol,
    coupon,
    coupon_frequency::tinyint as coupon_frequency,
    default_boundary,
    recovery_rate,
    abs({{ probability_of_spread() }} - probability) <= 1e-11 * probability is true as spread_gives_probability,
    if(spread_gives_probability, null, probability) as own_probability,
    (prices).real_world_default_probability as own_real_world_probability,
    -- A difference quotient has no more good digits than a float holds.
    {% for name in ['leverage', 'asset_vol', 'rate'] %}
        (prices).per_{{ name }}_point_bps::float as own_{{ name }}_slope,
    {% endfor %}
    model_spread_bps
from results
