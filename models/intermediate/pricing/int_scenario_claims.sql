{{ config(materialized='view') }}

-- One row per scenario and pricing point, with all that a model needs, or why it cannot be priced.
with calibrated as (
    select
        map(list(scenario), list(financial)) as financial,
        map(list(scenario), list(other)) as other
    from (
        select
            scenario,
            any_value(default_boundary) filter (where sample = 'financial') as financial,
            any_value(default_boundary) filter (where sample <> 'financial') as other
        from {{ ref('int_boundary_calibration') }}
        group by scenario
    )
),

claims as (
    select
        assets.* exclude (implied_ratings),
        if(assets.unrated_by = 'NR', null, assets.implied_ratings[assets.unrated_by]) as implied,
        case
            when assets.boundary_method = 'fixed' then assets.stated_boundary
            when assets.sector = 'financial' and assets.boundary_method = 'calibrated'
                then calibrated.financial[assets.scenario]
            else calibrated.other[assets.scenario]
        end as default_boundary,
        {{ in_band('leverage_groups', 'position', 'assets.leverage') }}::tinyint as leverage_position
    from {{ ref('int_scenario_assets') }} as assets
    cross join calibrated
)

select
    * exclude (implied, input_problem),
    coalesce(claims.input_problem, if(default_boundary is null, 'no_calibrated_boundary', null)) as input_problem,
    {{ assumption_bits() }} as assumption_bits,
    (implied).rating as implied_rating,
    -- An implied rating has buckets of its own, so that no table can pass it off as an agency's.
    (implied).bucket || ' (implied)' as implied_bucket
from claims
