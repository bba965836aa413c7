{{ by_scenario() }}

select
    scenario,
    firm_id,
    date,
    maturity_years,
    {{ model_columns() }}
from {{ ref('int_firm_prices') }}
where scenario = getvariable('scenario') and equity_fall is null and exclusion_reason is null
