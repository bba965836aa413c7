-- The league table: every scenario on the observations that all of them price, by mean absolute error.
-- depends_on: {{ ref('rpt_model_league') }}
-- depends_on: {{ ref('build_info') }}
select
    build_info.data_source,
    summary.instrument_type,
    summary.period,
    summary.rating_bucket,
    summary.place,
    summary.scenario,
    summary.mean_error_bps,
    summary.mean_absolute_error_bps,
    summary.root_mean_square_error_bps,
    summary.rank_correlation,
    summary.change_correlation,
    summary.observation_count
from rpt_model_league as summary
cross join build_info
where summary.period_set = coalesce(getvariable('period_set'), 'all')
order by
    summary.instrument_type,
    summary.period,
    summary.rating_bucket <> 'all',
    list_position(['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'NR', 'all'], split_part(summary.rating_bucket, ' ', 1)),
    summary.place,
    summary.scenario
