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
{% for name in inputs %}
    case when {{ is_plain_merton() }} then {{ merton_slope('by_' ~ name) }} else own_{{ name }}_slope end
        as per_{{ name }}_point_bps
        {{- ',' if not loop.last }}

{% endfor %}
from shortfalls
