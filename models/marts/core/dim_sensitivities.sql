select {{ scenario_options() }}
from {{ ref('int_scenarios') }}
where is_sensitivity
order by scenario
