-- In each scenario, every point is priced or excluded, and only once; every observation is a point.
-- Sums of hashes compare the keys without holding them in memory.
{% set totals = 'count(*) as size, sum(hash(point_id)) as checksum' %}

with points as (
    select {{ totals }} from {{ ref('int_pricing_points') }}
    where equity_fall is null
),

outcomes as (
    select
        scenario,
        {{ totals }}
    from {{ ref('int_scenario_prices') }}
    where model_spread_bps is not null
    group by scenario
    union all
    select
        scenario,
        {{ totals }}
    from {{ ref('int_exclusions') }}
    group by scenario
    union all
    select
        scenarios.scenario,
        -points.size as size,
        -points.checksum as checksum
    from points
    cross join {{ ref('dim_scenarios') }} as scenarios
)

select scenario
from outcomes
group by scenario
having sum(size) <> 0 or sum(checksum) <> 0
union all
select 'every scenario' as scenario
where
    (select sum(hash(instrument_type, instrument_id, date)) from {{ ref('fct_observed_spreads') }}) is distinct from (
        select sum(hash(instrument_type, instrument_id, date)) from {{ ref('int_pricing_points') }}
        where instrument_type <> 'firm'
    )
