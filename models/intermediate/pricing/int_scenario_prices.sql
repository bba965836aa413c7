{{ config(materialized='view') }}

-- One row per scenario and pricing point: its model spread, or the reason it has none.
{% set firm = 'barrier, asset_vol, rate, payout_ratio, horizon_years' %}

with assets as (select * from {{ ref('int_scenario_assets') }}),

calibrated as (
    select distinct
        scenario,
        sample = 'financial' as is_financial,
        default_boundary
    from {{ ref('int_boundary_calibration') }}
),

bounded as (
    select
        assets.* exclude (default_boundary, implied_ratings),
        if(assets.unrated_by = 'NR', null, assets.implied_ratings[assets.unrated_by]) as implied,
        if(assets.boundary_method = 'calibrated', calibrated.default_boundary, assets.default_boundary) as boundary,
        assets.leverage * boundary as barrier
    from assets
    left join
        calibrated
        on assets.scenario = calibrated.scenario and (assets.sector = 'financial') = calibrated.is_financial
),

priced as (
    select
        *,
        1e4 * case
            when exclusion_reason is not null then null
            when model = 'merton' then merton_spread({{ firm }}, recovery_rate)
            when model = 'ehh_as_published' then ehh_spread_as_published({{ firm }}, recovery_rate)
            when model = 'ehh_coupon' and instrument_type = 'bond'
                then ehh_coupon_spread({{ firm }}, recovery_rate, coupon_pct / 100, coupon_frequency)
            else ehh_spread({{ firm }}, recovery_rate)
        end as model_spread_bps
    from bounded
)

select
    * exclude (exclusion_reason, boundary, implied, rating, rating_bucket),
    -- An implied rating has buckets of its own, so that no table can pass it off as an agency's.
    coalesce((implied).rating, priced.rating) as rating,
    coalesce((implied).bucket || ' (implied)', priced.rating_bucket) as rating_bucket,
    boundary as default_boundary,
    merton_default_probability({{ firm }}) as default_probability,
    merton_default_probability(barrier, asset_vol, real_world_drift, payout_ratio, horizon_years)
        as real_world_default_probability,
    model_spread_bps - observed_spread_bps as mispricing_bps,
    case
        when priced.exclusion_reason is not null then priced.exclusion_reason
        when boundary is null then 'no_calibrated_boundary'
        when model_spread_bps is null then 'outside_model_domain'
    end as exclusion_reason
from priced
