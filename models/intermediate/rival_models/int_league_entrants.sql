-- One row per scenario and instrument type that has prices, and why it is out of the league if it is.
with cells as (select * from {{ ref('int_month_cells') }}),

scenarios as (select * from {{ ref('dim_scenarios') }})

select
    cells.scenario,
    cells.instrument_type,
    case
        when any_value(scenarios.trim_share) > 0 then 'it trims its worst errors, which would flatter every scenario'
        when
            sum(cells.observation_count) < {{ var('league_min_coverage') }}
            * max(sum(cells.observation_count)) over (partition by cells.instrument_type)
            then 'it prices too few observations, and would shrink the common sample'
    end as skip_reason
from cells
inner join scenarios on cells.scenario = scenarios.scenario
where cells.exclusion_reason is null
group by cells.scenario, cells.instrument_type
