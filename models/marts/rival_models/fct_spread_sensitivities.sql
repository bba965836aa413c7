{{ config(materialized='view') }}

select
    {{ observation_key() }},
    rating_bucket,
    model_spread_bps,
    {% for name in ['leverage', 'asset_vol', 'rate'] %}
        per_{{ name }}_point_bps::double as per_{{ name }}_point_bps{{ ',' if not loop.last }}
    {% endfor %}
from {{ ref('int_priced_points') }}
where instrument_type <> 'firm'
