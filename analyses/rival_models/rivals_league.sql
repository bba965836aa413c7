-- The league table: every scenario on the observations that all of them price, by mean absolute error.
-- depends_on: {{ ref('rpt_model_league') }}
-- depends_on: {{ ref('build_info') }}
select
    data_source, instrument_type, period, rating_bucket, place, scenario,
    mean_error_bps, mean_absolute_error_bps, root_mean_square_error_bps,
    rank_correlation, change_correlation, observation_count
from build_info, rpt_model_league
where period_set = coalesce(getvariable('period_set'), 'all')
order by
    instrument_type, period, rating_bucket <> 'all',
    list_position(['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'NR', 'all'], split_part(rating_bucket, ' ', 1)), place,
    scenario
