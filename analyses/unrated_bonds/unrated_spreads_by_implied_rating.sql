-- The rating table that Langdalen and Johansen (2016) had to do without: their scenario, with unrated firms in the
-- bucket of their shadow rating, marked (implied). Statistics are of monthly series.
-- depends_on: {{ ref('rpt_sensitivities_by_rating_period') }}
-- depends_on: {{ ref('build_info') }}
select
    data_source, instrument_type, period, rating_bucket, firm_count, observation_count,
    mean_model_spread_bps, mean_observed_spread_bps, 100 * explained_share_of_means as explained_pct
from build_info, rpt_sensitivities_by_rating_period
where scenario = 'norwegian_implied_ratings' and period_set = coalesce(getvariable('period_set'), 'norwegian')
order by
    instrument_type,
    list_position(['all', 'pre_crisis', 'crisis', 'post_crisis'], period),
    list_position(['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'NR', 'all'], split_part(rating_bucket, ' ', 1)),
    rating_bucket
