with inputs as (select * from {{ ref('int_distance_inputs') }}),

assets as (select * from {{ ref('int_iterated_assets') }}),

settled as (
    select
        inputs.* exclude (status),
        coalesce(inputs.status, if(assets.converged, 'converged', 'not_converged')) as status,
        {% for name in ['asset_value', 'asset_vol', 'asset_drift'] %}
            if(assets.converged, assets.{{ name }}, null) as {{ name }},
        {% endfor %}
        assets.iterations
    from inputs
    left join assets on inputs.firm_id = assets.firm_id and inputs.date = assets.date
)

select
    *,
    (ln(asset_value / default_point) + asset_drift - asset_vol ** 2 / 2) / asset_vol as distance_to_default,
    if(status = 'debt_free', 0, merton_default_probability(default_point / asset_value, asset_vol, asset_drift, 0, 1))
        as default_probability
from settled
order by firm_id, date
