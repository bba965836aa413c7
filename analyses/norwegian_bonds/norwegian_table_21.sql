-- Langdalen and Johansen (2016), Table 21: the explained share of spreads over the best-rated bucket.
-- depends_on: {{ ref('rpt_spreads_over_best_rating') }}
-- depends_on: {{ ref('build_info') }}
select
    data_source, scenario, instrument_type, rating_bucket, reference_bucket,
    mean_observed_spread_bps, mean_model_spread_bps, 100 * explained_share_of_means as explained_pct,
    observed_over_reference_bps, 100 * explained_share_over_reference as explained_over_reference_pct,
    100 * explained_share_of_gap as explained_of_gap_pct, observation_count
from build_info, rpt_spreads_over_best_rating
where period = 'all' and period_set = coalesce(getvariable('period_set'), 'norwegian')
order by
    scenario <> 'norwegian_bonds', scenario, instrument_type,
    list_position(['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'NR', 'all'], split_part(rating_bucket, ' ', 1)),
    rating_bucket
