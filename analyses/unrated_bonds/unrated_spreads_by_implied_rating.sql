-- The rating table that Langdalen and Johansen (2016) had to do without: their scenario, with unrated firms in the
-- bucket of their shadow rating, marked (implied). Statistics are of monthly series.
-- depends_on: {{ ref('rpt_sensitivities_by_rating_period') }}
-- depends_on: {{ ref('build_info') }}
select
    build_info.data_source,
    summary.instrument_type,
    summary.period,
    summary.rating_bucket,
    summary.firm_count,
    summary.observation_count,
    summary.mean_model_spread_bps,
    summary.mean_observed_spread_bps,
    100 * summary.explained_share_of_means as explained_pct
from rpt_sensitivities_by_rating_period as summary
cross join build_info
where
    summary.scenario = 'norwegian_implied_ratings'
    and summary.period_set = coalesce(getvariable('period_set'), 'norwegian')
order by
    summary.instrument_type,
    list_position(['all', 'pre_crisis', 'crisis', 'post_crisis'], summary.period),
    list_position(['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'NR', 'all'], split_part(summary.rating_bucket, ' ', 1)),
    summary.rating_bucket
