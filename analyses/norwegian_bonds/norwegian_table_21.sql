-- Langdalen and Johansen (2016), Table 21: the explained share of spreads over the best-rated bucket.
-- depends_on: {{ ref('rpt_spreads_over_best_rating') }}
-- depends_on: {{ ref('build_info') }}
select
    build_info.data_source,
    summary.scenario,
    summary.instrument_type,
    summary.rating_bucket,
    summary.reference_bucket,
    summary.mean_observed_spread_bps,
    summary.mean_model_spread_bps,
    100 * summary.explained_share_of_means as explained_pct,
    summary.observed_over_reference_bps,
    100 * summary.explained_share_over_reference as explained_over_reference_pct,
    100 * summary.explained_share_of_gap as explained_of_gap_pct,
    summary.observation_count
from rpt_spreads_over_best_rating as summary
cross join build_info
where
    summary.period_set = coalesce(getvariable('period_set'), 'norwegian')
    and summary.period = 'all'
order by
    summary.scenario <> 'norwegian_bonds',
    summary.scenario,
    summary.instrument_type,
    list_position(['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'NR', 'all'], split_part(summary.rating_bucket, ' ', 1)),
    summary.rating_bucket
