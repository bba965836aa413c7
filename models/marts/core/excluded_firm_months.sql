{{ by_scenario() }}

select
    scenario,
    firm_id,
    date,
    maturity_years,
    exclusion_reason as reason
from {{ ref('int_firm_prices') }}
where scenario = getvariable('scenario') and equity_fall is null and exclusion_reason is not null
