-- Nordic CDS study, sections 4.1 and 8.1: the CDS spread less the same firm's bond spread, by rating and period.
-- depends_on: {{ ref('rpt_basis_by_rating_period') }}
-- depends_on: {{ ref('dim_periods') }}
-- depends_on: {{ ref('build_info') }}
select
    build_info.data_source,
    summary.period,
    summary.rating_bucket,
    summary.observation_count,
    summary.firm_count,
    summary.mean_cds_spread_bps,
    summary.mean_bond_spread_bps,
    summary.mean_basis_bps,
    summary.median_basis_bps,
    summary.q1_basis_bps,
    summary.q3_basis_bps
from rpt_basis_by_rating_period as summary
left join dim_periods on summary.period_set = dim_periods.period_set and summary.period = dim_periods.period
cross join build_info
where summary.period_set = coalesce(getvariable('period_set'), 'nordic')
order by
    dim_periods.start_date nulls first,
    summary.period,
    list_position(['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'NR', 'all'], split_part(summary.rating_bucket, ' ', 1)),
    summary.rating_bucket
