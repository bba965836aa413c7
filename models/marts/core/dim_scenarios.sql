select * exclude (is_sensitivity, is_norwegian, has_fixed_costs, accrues_payments, coupon_source, calibration)
from {{ ref('int_scenarios') }}
where not is_sensitivity
order by scenario
