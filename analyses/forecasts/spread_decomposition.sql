-- What the spread is made of: expected loss, the premium for default risk, liquidity and the rest.
-- depends_on: {{ ref('rpt_spread_decomposition') }}
-- depends_on: {{ ref('build_info') }}
select
    data_source, scenario, instrument_type, period, rating_bucket, observed_spread_bps,
    expected_loss_bps, risk_premium_bps, liquidity_bps, unexplained_bps,
    100 * liquidity_coverage as liquidity_coverage_pct, observation_count
from build_info, rpt_spread_decomposition
where period_set = coalesce(getvariable('period_set'), 'all')
order by
    scenario <> 'recommended', scenario, instrument_type, period,
    list_position(['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'NR', 'all'], split_part(rating_bucket, ' ', 1))
