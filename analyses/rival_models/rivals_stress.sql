-- Five-year model spreads by rating at the last month end, when equity falls or volatility rises.
-- depends_on: {{ ref('rpt_stress_by_rating') }}
-- depends_on: {{ ref('build_info') }}
select
    build_info.data_source,
    summary.scenario,
    summary.date,
    summary.rating_bucket,
    100 * summary.equity_fall as equity_fall_pct,
    100 * summary.vol_rise as vol_rise_pct,
    summary.mean_model_spread_bps,
    summary.median_model_spread_bps,
    summary.mean_change_bps,
    summary.firm_count,
    summary.excluded_count
from rpt_stress_by_rating as summary
cross join build_info
where summary.maturity_years = 5
order by
    summary.scenario,
    list_position(['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'NR', 'all'], split_part(summary.rating_bucket, ' ', 1)),
    summary.rating_bucket,
    summary.equity_fall,
    summary.vol_rise
