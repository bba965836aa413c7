{{ by_scenario() }}

-- Slopes from a step small enough to be the derivative, scaled to one percentage point.
{% set step = '1e-6' %}

with prices as ({{ repriceable_spreads() }}),

-- So small a step magnifies an input's last bits, which a parallel sum leaves to chance. Seven digits stay put.
rounded as (
    select
        * replace (
            leverage::float::double as leverage,
            asset_vol::float::double as asset_vol,
            payout_ratio::float::double as payout_ratio,
            recovery_rate::float::double as recovery_rate,
            default_boundary::float::double as default_boundary
        )
    from prices
),

repriced as (
    select
        *,
        {{ computed_once(model_spread_bps()) }} as unmoved_bps
    from rounded
)

select
    scenario,
    instrument_type,
    instrument_id,
    date,
    firm_id,
    rating_bucket,
    {% for name in ['leverage', 'asset_vol', 'rate'] %}
        ({{ model_spread_bps(**{name: name ~ ' + ' ~ step}) }} - unmoved_bps) * 0.01 / {{ step }}
            as per_{{ name }}_point_bps,
    {% endfor %}
    model_spread_bps
from repriced
