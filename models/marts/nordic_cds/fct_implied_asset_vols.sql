{% set terms = 'rate, payout_ratio, horizon_years, recovery_rate' %}

with solved as (
    select
        *,
        leverage * default_boundary as barrier,
        ehh_implied_asset_vol(barrier, observed_spread_bps / 1e4, {{ terms }}) as implied_asset_vol
    from {{ ref('fct_model_spreads') }}
    where scenario = 'nordic_cds'
)

select
    instrument_type,
    instrument_id,
    date,
    firm_id,
    rating_bucket,
    leverage,
    observed_spread_bps,
    asset_vol,
    implied_asset_vol,
    case
        when implied_asset_vol is not null then null
        when observed_spread_bps <= 0 then 'spread_not_positive'
        when leverage = 0 then 'no_debt'
        when observed_spread_bps > model_spread_bps then 'above_model_range'
        else 'below_model_range'
    end as no_solution_reason
from solved
