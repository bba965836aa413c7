-- Freitag (2024), Table 4.5: observed and model spreads by Merton-implied rating under both schemes, with and
-- without the debt-to-equity filter.
-- depends_on: {{ ref('rpt_merton_rated_spreads') }}
-- depends_on: {{ ref('build_info') }}
select
    build_info.data_source,
    summary.period_set,
    summary.period,
    summary.instrument_type,
    summary.is_debt_filtered,
    summary.scheme,
    summary.rating_bucket,
    summary.mean_observed_spread_bps,
    summary.mean_model_spread_bps,
    summary.observation_count
from rpt_merton_rated_spreads as summary
cross join build_info
where coalesce(summary.period_set = getvariable('period_set'), summary.period_set in ('crises', 'all'))
order by
    summary.period_set,
    summary.period,
    summary.instrument_type,
    summary.is_debt_filtered,
    summary.scheme,
    list_position(['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'NR', 'all'], summary.rating_bucket)
