with summary as (
    select * exclude (is_sensitivity) from {{ ref('int_firm_samples') }}
    where not is_sensitivity
)

{{ by_period('summary') }}
order by scenario, instrument_type, period_set, period, firm_id
