select
    scenario,
    instrument_type,
    instrument_id,
    date,
    firm_id,
    exclusion_reason as reason
from {{ ref('int_scenario_observations') }}
where exclusion_reason is not null
order by scenario, instrument_type, instrument_id, date
