{{ config(materialized='view') }}

{% set inputs = ['leverage', 'asset_vol', 'rate'] %}

with shortfalls as (
    select
        *,
        {% for name in inputs %}
            {{ shortfall(**{name: name ~ ' + 1e-6'}) }} as by_{{ name }},
        {% endfor %}
        {{ shortfall() }} as shortfall
    from {{ ref('int_priced_points') }}
    where instrument_type <> 'firm'
)

select
    {{ observation_key() }},
    rating_bucket,
    model_spread_bps,
    {{ slope_column('leverage') }},
    {{ slope_column('asset_vol') }},
    {{ slope_column('rate') }}
from shortfalls
