{{ config(materialized='table') }}

-- One row per specification and instrument type: the built-in ones and the user's.
with built_in as (select * from {{ ref('built_in_regressions') }}),

own as (
    select * exclude (status, problems) from {{ ref('raw_regressions') }}
    where status = 'used'
),

valid as (
    select
        (select list(regressor order by regressor) from {{ ref('regressors') }}) as regressors,
        (
            select list(scenario order by scenario) from {{ ref('stg_scenarios') }}
            where is_sensitivity is not true
        ) as scenarios,
        (select list(regression) from built_in) as reserved
),

specifications as (
    select
        * replace (
            coalesce(scenario, 'norwegian_bonds') as scenario,
            regexp_extract_all(lower(regressors), '[^\s,;+]+') as regressors
        )
    from (
        select * from built_in
        union all by name
        select * from own
    ) as both_kinds
),

checked as (
    select
        specifications.*,
        list_filter(specifications.regressors, lambda name: not list_contains(valid.regressors, name)) as unknown,
        case
            when len(unknown) > 0 or len(specifications.regressors) = 0
                then format(
                    'regressor ''{}'' is not one of: {}',
                    coalesce(unknown[1], ''), array_to_string(valid.regressors, ', ')
                )
            when not list_contains(valid.scenarios, specifications.scenario)
                then format(
                    'scenario ''{}'' is not one of: {}', specifications.scenario, array_to_string(valid.scenarios, ', ')
                )
            when specifications.file is not null and list_contains(valid.reserved, specifications.regression)
                then specifications.regression || ' is a built-in regression; choose another name'
        end as mistake
    from specifications
    cross join valid
)

select
    if(mistake is null, regression, error(format('{} line {}: {}.', file, line, mistake))) as regression,
    unnest(if(checked.instrument_type is null, ['bond', 'cds'], [checked.instrument_type])) as instrument_type,
    scenario,
    study_table,
    description,
    regressors,
    lower(sector) as sector,
    coalesce(rated_only, false) as rated_only,
    coalesce(trim_share, 0) as trim_share,
    coalesce(start_date, date '1900-01-01') as start_date,
    coalesce(end_date, date '2200-12-31') as end_date
from checked
