select
    scenario,
    instrument_type,
    exclusion_reason as reason,
    sum(observation_count)::bigint as observation_count
from {{ ref('int_month_cells') }}
where is_sensitivity and exclusion_reason is not null
group by all
order by scenario, instrument_type, exclusion_reason
