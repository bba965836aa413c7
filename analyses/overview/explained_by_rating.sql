-- How much of the observed spread each scenario explains, by rating, with all observations pooled.
-- depends_on: {{ ref('rpt_spreads_by_rating_period') }}
-- depends_on: {{ ref('build_info') }}
select
    build_info.data_source,
    summary.scenario,
    summary.instrument_type,
    summary.period,
    summary.rating_bucket,
    summary.mean_model_spread_bps,
    summary.mean_observed_spread_bps,
    100 * summary.explained_share_of_means as explained_of_mean_pct,
    100 * summary.median_explained_share as median_explained_pct,
    summary.observation_count,
    summary.firm_count
from rpt_spreads_by_rating_period as summary
left join dim_periods as periods on summary.period_set = periods.period_set and summary.period = periods.period
cross join build_info
where
    summary.weighting = 'observation'
    and summary.period_set = coalesce(getvariable('period_set'), 'all')
order by
    summary.scenario,
    summary.instrument_type,
    periods.start_date,
    summary.period,
    list_position(['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'NR', 'all'], split_part(summary.rating_bucket, ' ', 1)),
    summary.rating_bucket
