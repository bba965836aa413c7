-- Nordic CDS study, section 6: R squared of the monthly model and CDS series, by average rating.
-- depends_on: {{ ref('rpt_spreads_by_rating_period') }}
-- depends_on: {{ ref('build_info') }}
select
    build_info.data_source,
    summary.scenario,
    summary.rating_bucket,
    summary.r_squared,
    summary.firm_count,
    summary.sample_size as month_count
from rpt_spreads_by_rating_period as summary
cross join build_info
where
    summary.instrument_type = 'cds'
    and summary.period_set = coalesce(getvariable('period_set'), 'nordic')
    and summary.period = 'all'
    and summary.weighting = 'month_average_rating'
order by
    summary.scenario <> 'nordic_cds',
    summary.scenario,
    list_position(['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'NR', 'all'], split_part(summary.rating_bucket, ' ', 1)),
    summary.rating_bucket
