{{ in_passes(
    "select distinct * from unnest(['merton', 'ehh', 'black_cox']) as models (model), unnest("
    ~ var('specification_recovery_rates') ~ "::double[]) as recoveries (recovery_rate), unnest("
    ~ var('specification_boundaries') ~ "::double[]) as boundaries (default_boundary)"
) }}

with priced as (
    select
        *,
        1e4 * case getvariable('model')::varchar
            {% for model in ['merton', 'ehh', 'black_cox'] %}
                when '{{ model }}'
                    then {{ model }}_spread(
                        leverage * getvariable('default_boundary'), asset_vol, rate, payout_ratio, maturity_years,
                        getvariable('recovery_rate')
                    )
            {% endfor %}
        end as model_spread_bps
    from {{ ref('int_specification_inputs') }}
)

select
    instrument_type,
    getvariable('model')::varchar as model,
    equity_vol_method,
    debt_method,
    getvariable('recovery_rate')::double as recovery_rate,
    getvariable('default_boundary')::double as default_boundary,
    curve,
    count(model_spread_bps) as observation_count,
    avg(model_spread_bps) as mean_model_spread_bps,
    avg(if(model_spread_bps is null, null, observed_spread_bps)) as mean_observed_spread_bps,
    if(mean_observed_spread_bps > 0, mean_model_spread_bps / mean_observed_spread_bps, null)
        as explained_share_of_means,
    median({{ share_of_observed('model_spread_bps') }}) as median_explained_share
from priced
group by instrument_type, equity_vol_method, debt_method, curve
having observation_count > 0
order by instrument_type, equity_vol_method, debt_method, curve
