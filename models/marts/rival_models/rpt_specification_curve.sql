{% set firm %}
    inputs.leverage * boundaries.default_boundary::double, inputs.asset_vol, inputs.rate, inputs.payout_ratio,
    inputs.maturity_years, recoveries.recovery_rate::double
{% endset %}

with inputs as (select * from {{ ref('int_specification_inputs') }}),

priced as (
    {% for model in ['merton', 'ehh', 'black_cox'] %}
        select
            inputs.*,
            '{{ model }}' as model,
            recoveries.recovery_rate::double as recovery_rate,
            boundaries.default_boundary::double as default_boundary,
            1e4 * {{ model }}_spread({{ firm | trim }}) as model_spread_bps
        from inputs
        cross join unnest({{ var('specification_recovery_rates') }}) as recoveries (recovery_rate)
        cross join unnest({{ var('specification_boundaries') }}) as boundaries (default_boundary)
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
)

select
    instrument_type,
    model,
    equity_vol_method,
    debt_method,
    recovery_rate,
    default_boundary,
    curve,
    count(*) as observation_count,
    avg(model_spread_bps) as mean_model_spread_bps,
    avg(observed_spread_bps) as mean_observed_spread_bps,
    if(mean_observed_spread_bps > 0, mean_model_spread_bps / mean_observed_spread_bps, null)
        as explained_share_of_means,
    median({{ share_of_observed('model_spread_bps') }}) as median_explained_share
from priced
where model_spread_bps is not null
group by instrument_type, model, equity_vol_method, debt_method, recovery_rate, default_boundary, curve
order by instrument_type, explained_share_of_means, model, equity_vol_method, debt_method, recovery_rate, curve
