{{ config(materialized='view') }}

-- One row per pricing point, with its model spread. `input_problem` is known without pricing.
with assets as (select * from {{ ref('int_scenario_assets') }}),

calibrated as (
    select
        any_value(default_boundary) filter (where sample = 'financial') as financial,
        any_value(default_boundary) filter (where sample <> 'financial') as other
    from ({{ this_scenario(ref('int_boundary_calibration')) }})
),

given as (
    select
        assets.* exclude (default_boundary, implied_ratings, input_problem),
        if(assets.unrated_by = 'NR', null, assets.implied_ratings[assets.unrated_by]) as implied,
        case
            when assets.boundary_method <> 'calibrated' then assets.default_boundary
            when assets.sector = 'financial' then calibrated.financial
            else calibrated.other
        end as given_boundary,
        coalesce(assets.input_problem, if(given_boundary is null, 'no_calibrated_boundary', null)) as input_problem
    from assets
    cross join calibrated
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
        if(input_problem is null, {{ model_spread_bps() }}, null) as model_spread_bps
    from bounded
)

select
    * exclude (given_boundary, implied, rating, rating_bucket),
    -- An implied rating has buckets of its own, so that no table can pass it off as an agency's.
    coalesce((implied).rating, priced.rating) as rating,
    coalesce((implied).bucket || ' (implied)', priced.rating_bucket) as rating_bucket,
    {{ default_probability('rate') }} as default_probability,
    -- CreditGrades has no drift to change.
    if(model = 'credit_grades', null, {{ default_probability('real_world_drift') }}) as real_world_default_probability
from priced
