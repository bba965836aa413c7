{{ config(materialized='view') }}

{{ with_probabilities() }}

select
    {{ firm_month_key() }},
    {{ model_columns() }},
    drift_adjustment,
    {{ assumption_texts() }} as assumptions
from priced
where instrument_type = 'firm'
