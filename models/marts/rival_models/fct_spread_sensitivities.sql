{{ config(materialized='view') }}

select
    {{ observation_key() }},
    rating_bucket,
    model_spread_bps,
    per_leverage_point_bps::double as per_leverage_point_bps,
    per_asset_vol_point_bps::double as per_asset_vol_point_bps,
    per_rate_point_bps::double as per_rate_point_bps
from {{ ref('int_priced_points') }}
where instrument_type <> 'firm'
