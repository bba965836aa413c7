-- Freitag (2024), Table 4.3: mean spreads by rating across instruments. merton_observed is the study's Merton
-- column, and merton_model the model's own spread; _filtered keeps only low debt to equity.
-- depends_on: {{ ref('rpt_spreads_across_instruments') }}
-- depends_on: {{ ref('build_info') }}
select
    build_info.data_source,
    summary.period_set,
    summary.period,
    summary.instrument,
    summary.rating_bucket,
    summary.mean_spread_bps,
    summary.observation_count
from rpt_spreads_across_instruments as summary
cross join build_info
where
    coalesce(summary.period_set = getvariable('period_set'), summary.period_set in ('crises', 'all'))
    and summary.scheme = 'model'
order by
    summary.period_set,
    summary.period,
    summary.instrument,
    list_position(['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'NR', 'all'], summary.rating_bucket)
