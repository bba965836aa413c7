select * exclude (is_sensitivity)
from {{ ref('int_scenarios') }}
where not is_sensitivity
order by scenario
