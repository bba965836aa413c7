-- In each scenario, every observation is in exactly one of the two tables, and nothing else is.
with outcomes as (
    {% for model in ['fct_model_spreads', 'excluded_observations'] %}
        select
            scenario,
            instrument_type,
            instrument_id,
            date,
            1 as balance
        from {{ ref(model) }}
        union all
    {% endfor %}
    select
        scenarios.scenario,
        observations.instrument_type,
        observations.instrument_id,
        observations.date,
        -1 as balance
    from {{ ref('fct_observed_spreads') }} as observations
    cross join {{ ref('dim_scenarios') }} as scenarios
)

select
    scenario,
    instrument_type,
    instrument_id,
    date
from outcomes
group by all
having sum(balance) <> 0
