-- How much of the observed spread each scenario explains, by rating, with all observations pooled.
-- depends_on: {{ ref('rpt_spreads_by_rating_period') }}
-- depends_on: {{ ref('build_info') }}
-- The empty rows supply the columns that a warehouse of the first release lacks.
with summaries as (
    select * from rpt_spreads_by_rating_period
    union all by name
    select null::double as assumed_share, null::double as largest_firm_share, null::varchar as caution
    where false
)

select
    data_source, scenario, instrument_type, period, rating_bucket,
    mean_model_spread_bps, mean_observed_spread_bps,
    100 * explained_share_of_means as explained_of_mean_pct, 100 * median_explained_share as median_explained_pct,
    observation_count, firm_count,
    mean_absolute_error_bps, 100 * largest_firm_share as largest_firm_pct, 100 * assumed_share as assumed_pct, caution
from build_info, summaries
left join dim_periods using (period_set, period)
where weighting = 'observation' and period_set = coalesce(getvariable('period_set'), 'all')
order by
    scenario <> 'recommended', scenario, instrument_type, start_date, period,
    list_position(['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'NR', 'all'], split_part(rating_bucket, ' ', 1)),
    rating_bucket
