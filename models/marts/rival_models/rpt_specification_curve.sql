{{ in_batches(['equity_vol_method', 'debt_method'], 'int_specification_inputs') }}

with choices as (
    select distinct
        *,
        'zero_coupon' as cds_pricing,
        null::double as coupon,
        null::double as coupon_frequency
    from unnest(['merton', 'ehh', 'black_cox']) as models (model)
    cross join unnest({{ var('specification_recovery_rates') }}::double[]) as recoveries (recovery_rate)
    cross join unnest({{ var('specification_boundaries') }}::double[]) as boundaries (default_boundary)
),

priced as (
    select
        *,
        model_spread_bps({{ claim() }}) as model_spread_bps
    from {{ ref('int_specification_inputs') }}
    cross join choices
)

select
    instrument_type,
    model,
    equity_vol_method,
    debt_method,
    recovery_rate,
    default_boundary,
    curve,
    count(model_spread_bps) as observation_count,
    avg(model_spread_bps) as mean_model_spread_bps,
    avg(if(model_spread_bps is null, null, observed_spread_bps)) as mean_observed_spread_bps,
    if(mean_observed_spread_bps > 0, mean_model_spread_bps / mean_observed_spread_bps, null)
        as explained_share_of_means,
    median({{ share_of_observed('model_spread_bps') }}) as median_explained_share
from priced
group by instrument_type, model, equity_vol_method, debt_method, recovery_rate, default_boundary, curve
having observation_count > 0
order by all
