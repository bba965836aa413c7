-- The mean change in the model spread per percentage point of leverage, asset volatility and rate.
-- depends_on: {{ ref('fct_spread_sensitivities') }}
-- depends_on: {{ ref('build_info') }}
select
    data_source, scenario, instrument_type, rating_bucket,
    avg(model_spread_bps) as model_spread_bps,
    avg(per_leverage_point_bps) as per_leverage_point_bps,
    avg(per_asset_vol_point_bps) as per_asset_vol_point_bps,
    avg(per_rate_point_bps) as per_rate_point_bps,
    count(*) as observation_count
from build_info, fct_spread_sensitivities
group by data_source, scenario, instrument_type, rating_bucket
order by
    scenario, instrument_type,
    list_position(['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'NR', 'all'], split_part(rating_bucket, ' ', 1)),
    rating_bucket
