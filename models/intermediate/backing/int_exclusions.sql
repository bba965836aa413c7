-- One row per scenario and point that it does not price, with the reason.
select
    scenario,
    point_id,
    input_problem as reason
from {{ ref('int_scenario_claims') }}
where not is_sensitivity and equity_fall is null and input_problem is not null
union all
select
    trimmed.*,
    'trimmed' as reason
from {{ ref('int_trimmed_observations') }} as trimmed
semi join {{ ref('dim_scenarios') }} as scenarios on trimmed.scenario = scenarios.scenario
union all
select
    scenario,
    point_id,
    'outside_model_domain' as reason
from {{ ref('int_scenario_prices') }}
where model_spread_bps is null
order by scenario, point_id
