{{ by_scenario() }}

-- One row per scenario and firm's month end, maturity and stress, priced or not.
select
    scenario,
    firm_id,
    date,
    maturity_years,
    {{ model_columns() }},
    equity_fall,
    vol_rise,
    exclusion_reason
from {{ ref('int_trimmed_prices') }}
where instrument_type = 'firm'
