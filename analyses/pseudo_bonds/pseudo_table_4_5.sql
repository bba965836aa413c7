-- Freitag (2024), Table 4.5: observed and model spreads by Merton-implied rating under both schemes, with and
-- without the debt-to-equity filter.
-- Ours uses debt and each firm's volatility, where the study has total liabilities and the index's implied one.
-- depends_on: {{ ref('rpt_merton_rated_spreads') }}
-- depends_on: {{ ref('build_info') }}
select
    data_source, period_set, period, instrument_type, is_debt_filtered, scheme, rating_bucket,
    mean_observed_spread_bps, mean_model_spread_bps, observation_count
from build_info, rpt_merton_rated_spreads
where coalesce(period_set = getvariable('period_set'), period_set in ('crises', 'all'))
order by
    period_set, period, instrument_type, is_debt_filtered, scheme,
    list_position(['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'NR', 'all'], rating_bucket)
