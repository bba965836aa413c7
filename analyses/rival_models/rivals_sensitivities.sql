-- The mean change in the model spread per percentage point of leverage, asset volatility and rate.
-- depends_on: {{ ref('fct_spread_sensitivities') }}
-- depends_on: {{ ref('build_info') }}
select
    build_info.data_source,
    summary.scenario,
    summary.instrument_type,
    summary.rating_bucket,
    avg(summary.model_spread_bps) as model_spread_bps,
    avg(summary.per_leverage_point_bps) as per_leverage_point_bps,
    avg(summary.per_asset_vol_point_bps) as per_asset_vol_point_bps,
    avg(summary.per_rate_point_bps) as per_rate_point_bps,
    count(*) as observation_count
from fct_spread_sensitivities as summary
cross join build_info
group by build_info.data_source, summary.scenario, summary.instrument_type, summary.rating_bucket
order by
    summary.scenario,
    summary.instrument_type,
    list_position(['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'NR', 'all'], split_part(summary.rating_bucket, ' ', 1)),
    summary.rating_bucket
