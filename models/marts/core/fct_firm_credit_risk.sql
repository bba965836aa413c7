{{ config(materialized='view') }}

select
    scenario,
    firm_id,
    date,
    maturity_years,
    {{ model_columns() }}
from {{ ref('int_priced_points') }}
where instrument_type = 'firm'
