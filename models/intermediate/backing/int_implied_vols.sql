-- One row per observation that nordic_cds prices, with the asset volatility that gives its spread.
select
    point_id,
    ehh_implied_asset_vol(
        leverage * default_boundary, observed_spread_bps / 1e4, rate, payout_ratio, horizon_years, recovery_rate
    ) as implied_asset_vol
from {{ ref('int_priced_points') }}
where scenario = 'nordic_cds' and instrument_type <> 'firm'
