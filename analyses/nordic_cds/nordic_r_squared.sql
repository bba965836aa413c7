-- Nordic CDS study, section 6: R squared of the monthly model and CDS series, by average rating.
-- depends_on: {{ ref('rpt_spreads_by_rating_period') }}
-- depends_on: {{ ref('build_info') }}
select data_source, scenario, rating_bucket, r_squared, firm_count, sample_size as month_count
from build_info, rpt_spreads_by_rating_period
where
    instrument_type = 'cds' and period = 'all' and weighting = 'month_average_rating'
    and period_set = coalesce(getvariable('period_set'), 'nordic')
order by
    scenario <> 'nordic_cds', scenario,
    list_position(['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'NR', 'all'], split_part(rating_bucket, ' ', 1)),
    rating_bucket
