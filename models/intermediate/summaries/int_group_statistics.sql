{{ by_scenario(passes=sample_passes()) }}

-- One row per scenario, sample, and sector or maturity group.
with spreads as ({{ this_scenario(ref('fct_model_spreads')) }}),

sample_dates as ({{ this_pass(with_years=false) }}),

maturity_groups as (select * from {{ ref('maturity_groups') }})

select
    getvariable('scenario')::varchar as scenario,
    sample_dates.sample,
    spreads.sector,
    maturity_groups.position as maturity_position,
    {{ observation_statistics() }}
from spreads
inner join maturity_groups
    on spreads.maturity_years > maturity_groups.years_above and spreads.maturity_years <= maturity_groups.years_up_to
inner join sample_dates on {{ in_sample('spreads') }}
-- The linter's DuckDB dialect lacks grouping sets.
group by sample_dates.sample, grouping sets (spreads.sector, maturity_groups.position)  -- noqa: PRS
