-- In each scenario, every observation is in exactly one of the two tables, and nothing else is.
-- Sums of hashes compare the keys without holding them in memory.
{% set totals = 'count(*) as size, sum(hash(instrument_type, instrument_id, date)) as checksum' %}

with outcomes as (
    {% for model in ['fct_model_spreads', 'excluded_observations'] %}
        select
            scenario,
            {{ totals }}
        from {{ ref(model) }}
        group by scenario
        union all
    {% endfor %}
    select
        scenarios.scenario,
        -observed.size as size,
        -observed.checksum as checksum
    from (select {{ totals }} from {{ ref('fct_observed_spreads') }}) as observed
    cross join {{ ref('dim_scenarios') }} as scenarios
)

select scenario
from outcomes
group by scenario
having sum(size) <> 0 or sum(checksum) <> 0
