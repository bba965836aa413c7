{{ config(materialized='table') }}

-- The built-in scenarios and the user's, before inheritance.
with built_in as (select * from {{ ref('built_in_scenarios') }}),

own as (
    select * exclude (status, problems) replace (coalesce(based_on, 'feldhutter_schaefer') as based_on)
    from {{ ref('raw_scenarios') }}
    where status = 'used'
),

scenarios as (
    select * from built_in
    union all by name
    select * from own
),

names as (
    select
        list(distinct scenario order by scenario) as valid,
        list(scenario) filter (where file is null) as reserved
    from scenarios
)

select
    scenarios.*,
    case
        when scenarios.file is null then true
        when list_contains(names.reserved, scenarios.scenario)
            then error(format(
                '{} line {}: {} is a built-in scenario; choose another name and set based_on.',
                scenarios.file, scenarios.line, scenarios.scenario
            ))
        when not list_contains(names.valid, scenarios.based_on)
            then error(format(
                '{} line {}: based_on ''{}'' is not one of: {}.',
                scenarios.file, scenarios.line, scenarios.based_on, array_to_string(names.valid, ', ')
            ))
        else false
    end as is_built_in
from scenarios
cross join names
