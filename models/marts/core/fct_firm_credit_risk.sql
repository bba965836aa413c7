{{ config(materialized='view') }}

select
    {{ firm_month_key() }},
    {{ model_columns() }}
from {{ ref('int_priced_points') }}
where instrument_type = 'firm'
