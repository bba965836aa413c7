-- What the spread is made of: expected loss, the premium for default risk, liquidity and the rest.
-- depends_on: {{ ref('rpt_spread_decomposition') }}
-- depends_on: {{ ref('rpt_spreads_by_rating_period') }}
-- depends_on: {{ ref('build_info') }}
with errors as (
    select
        scenario, instrument_type, period_set, period, rating_bucket,
        median_explained_share, mean_absolute_error_bps, caution
    from rpt_spreads_by_rating_period
    where weighting = 'observation'
)

select
    data_source, scenario, instrument_type, period, rating_bucket, observed_spread_bps,
    expected_loss_bps, risk_premium_bps, liquidity_bps, unexplained_bps,
    100 * liquidity_coverage as liquidity_coverage_pct, observation_count,
    100 * median_explained_share as median_explained_pct, mean_absolute_error_bps,
    100 * assumed_share as assumed_pct, uses_future_data, caution
from build_info, rpt_spread_decomposition
left join errors using (scenario, instrument_type, period_set, period, rating_bucket)
where period_set = coalesce(getvariable('period_set'), 'all')
order by
    scenario <> 'recommended', scenario, instrument_type, period,
    list_position(['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'NR', 'all'], split_part(rating_bucket, ' ', 1))
