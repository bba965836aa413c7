{{ by_scenario() }}

-- Slopes from a step small enough to be the derivative, scaled to one percentage point.
{% set step = '1e-6' %}

with prices as ({{ repriceable_spreads() }})

select
    scenario,
    instrument_type,
    instrument_id,
    date,
    firm_id,
    rating_bucket,
    {% for name in ['leverage', 'asset_vol', 'rate'] %}
        ({{ model_spread_bps(**{name: name ~ ' + ' ~ step}) }} - model_spread_bps) * 0.01 / {{ step }}
            as per_{{ name }}_point_bps,
    {% endfor %}
    model_spread_bps
from prices
