-- How much of the observed spread each scenario explains, by rating, with all observations pooled.
-- depends_on: {{ ref('rpt_spreads_by_rating_period') }}
-- depends_on: {{ ref('build_info') }}
select
    data_source, scenario, instrument_type, period, rating_bucket,
    mean_model_spread_bps, mean_observed_spread_bps,
    100 * explained_share_of_means as explained_of_mean_pct, 100 * median_explained_share as median_explained_pct,
    observation_count, firm_count
from build_info, rpt_spreads_by_rating_period
left join dim_periods using (period_set, period)
where weighting = 'observation' and period_set = coalesce(getvariable('period_set'), 'all')
order by
    scenario, instrument_type, start_date, period,
    list_position(['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'NR', 'all'], split_part(rating_bucket, ' ', 1)),
    rating_bucket
