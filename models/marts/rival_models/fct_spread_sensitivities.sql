{{ config(materialized='view') }}

select
    {{ observation_key() }},
    rating_bucket,
    {% for name in ['leverage', 'asset_vol', 'rate'] %}
        per_{{ name }}_point_bps::double as per_{{ name }}_point_bps,
    {% endfor %}
    model_spread_bps
from {{ ref('int_priced_points') }}
where instrument_type <> 'firm'
