select
    scenario,
    firm_id,
    date,
    maturity_years,
    exclusion_reason as reason
from {{ ref('int_model_prices') }}
where instrument_type = 'firm' and equity_fall is null and exclusion_reason is not null
order by scenario, firm_id, date, maturity_years
