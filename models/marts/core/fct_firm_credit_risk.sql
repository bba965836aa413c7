{{ config(materialized='view') }}

{{ with_probabilities() }}

select
    {{ firm_month_key() }},
    {{ model_columns() }}
from priced
where instrument_type = 'firm'
