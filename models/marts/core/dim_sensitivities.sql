select * exclude (is_sensitivity)
from {{ ref('int_scenarios') }}
where is_sensitivity
order by scenario
