{{ config(materialized='view') }}

-- One row per scenario and pricing point: its model spread, or the reason it has none.
with assets as (select * from {{ ref('int_scenario_assets') }}),

calibrated as (
    select distinct
        scenario,
        sample = 'financial' as is_financial,
        default_boundary
    from {{ ref('int_boundary_calibration') }}
),

given as (
    select
        assets.* exclude (default_boundary, implied_ratings),
        if(assets.unrated_by = 'NR', null, assets.implied_ratings[assets.unrated_by]) as implied,
        if(assets.boundary_method = 'calibrated', calibrated.default_boundary, assets.default_boundary)
            as given_boundary
    from assets
    left join
        calibrated
        on assets.scenario = calibrated.scenario and (assets.sector = 'financial') = calibrated.is_financial
),

-- In Leland and Toft's model the boundary and the recovery are results.
bounded as (
    select
        * exclude (recovery_rate),
        {{ default_boundary('asset_vol', 'rate', 'given_boundary') }} as default_boundary,
        if(
            model = 'leland_toft',
            least((1 - {{ var('bankruptcy_cost') }}) * least(default_boundary, 1 / leverage), 1),
            given.recovery_rate
        ) as recovery_rate
    from given
),

priced as (
    select
        *,
        if(exclusion_reason is null, {{ model_spread_bps() }}, null) as model_spread_bps
    from bounded
)

select
    * exclude (exclusion_reason, given_boundary, implied, rating, rating_bucket),
    -- An implied rating has buckets of its own, so that no table can pass it off as an agency's.
    coalesce((implied).rating, priced.rating) as rating,
    coalesce((implied).bucket || ' (implied)', priced.rating_bucket) as rating_bucket,
    {{ default_probability('rate') }} as default_probability,
    -- CreditGrades has no drift to change.
    if(model = 'credit_grades', null, {{ default_probability('real_world_drift') }}) as real_world_default_probability,
    model_spread_bps - observed_spread_bps as mispricing_bps,
    case
        when priced.exclusion_reason is not null then priced.exclusion_reason
        when given_boundary is null then 'no_calibrated_boundary'
        when model_spread_bps is null then 'outside_model_domain'
    end as exclusion_reason
from priced
