-- Five-year model spreads by rating at the last month end, when equity falls or volatility rises.
-- depends_on: {{ ref('rpt_stress_by_rating') }}
-- depends_on: {{ ref('build_info') }}
select
    data_source, scenario, date, rating_bucket,
    100 * equity_fall as equity_fall_pct, 100 * vol_rise as vol_rise_pct,
    mean_model_spread_bps, median_model_spread_bps, mean_change_bps, firm_count, excluded_count
from build_info, rpt_stress_by_rating
where maturity_years = 5
order by
    scenario,
    list_position(['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'NR', 'all'], split_part(rating_bucket, ' ', 1)),
    rating_bucket, equity_fall, vol_rise
