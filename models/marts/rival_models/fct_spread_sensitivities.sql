{{ config(materialized='view') }}

{% set steps = {'leverage': '1e-6', 'asset_vol': '1e-6', 'rate': '1e-6 * (1 - leakage_per_rate)'} %}

with shortfalls as (
    select
        *,
        {% for name, step in steps.items() %}
            {{ shortfall(**{name: name ~ ' + ' ~ step}) }} as by_{{ name }},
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
