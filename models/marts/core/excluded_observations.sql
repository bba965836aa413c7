select
    scenario,
    instrument_type,
    instrument_id,
    date,
    firm_id,
    exclusion_reason as reason
from {{ ref('int_model_prices') }}
where instrument_type <> 'firm' and exclusion_reason is not null
order by scenario, instrument_type, instrument_id, date
