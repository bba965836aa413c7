select
    scenario,
    firm_id,
    date,
    maturity_years,
    {{ model_columns() }}
from {{ ref('int_model_prices') }}
where instrument_type = 'firm' and equity_fall is null and exclusion_reason is null
order by scenario, firm_id, date, maturity_years
