-- Freitag (2024), Table 4.3: mean spreads by rating across instruments. merton_observed is the study's Merton
-- column, and merton_model the model's own spread; _filtered keeps only low debt to equity.
-- depends_on: {{ ref('rpt_spreads_across_instruments') }}
-- depends_on: {{ ref('build_info') }}
select data_source, period_set, period, instrument, rating_bucket, mean_spread_bps, observation_count
from build_info, rpt_spreads_across_instruments
where scheme = 'model' and coalesce(period_set = getvariable('period_set'), period_set in ('crises', 'all'))
order by
    period_set, period, instrument,
    list_position(['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'NR', 'all'], rating_bucket)
