{{ in_batches() }}

-- One row per scenario and point that int_scenario_prices lacks. The reason is found without pricing again.
select
    claims.scenario,
    claims.point_id,
    coalesce(claims.input_problem, if(trimmed.point_id is null, 'outside_model_domain', 'trimmed')) as reason
from {{ ref('int_scenario_claims') }} as claims
anti join {{ ref('int_scenario_prices') }} as prices
    on claims.scenario = prices.scenario and claims.point_id = prices.point_id
left join {{ ref('int_trimmed_observations') }} as trimmed
    on claims.scenario = trimmed.scenario and claims.point_id = trimmed.point_id
where not claims.is_sensitivity and claims.equity_fall is null
