-- Nordic CDS study, Table 5.4: CDS spreads and model inputs by rating and period.
-- Means with 10th and 90th percentiles over firm-months; firms are in their average rating.
-- depends_on: {{ ref('rpt_inputs_by_rating_period') }}
-- depends_on: {{ ref('dim_periods') }}
-- depends_on: {{ ref('build_info') }}
select
    build_info.data_source,
    summary.* exclude (instrument_type, period_set)
from rpt_inputs_by_rating_period as summary
left join dim_periods on summary.period_set = dim_periods.period_set and summary.period = dim_periods.period
cross join build_info
where
    summary.instrument_type = 'cds'
    and summary.period_set = coalesce(getvariable('period_set'), 'nordic')
order by
    summary.scenario <> 'nordic_cds',
    summary.scenario,
    dim_periods.start_date nulls first,
    summary.period,
    list_position(['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'NR', 'all'], split_part(summary.rating_bucket, ' ', 1)),
    summary.rating_bucket
