select {{ scenario_options() }}
from {{ ref('int_scenarios') }}
where not is_sensitivity
order by scenario
