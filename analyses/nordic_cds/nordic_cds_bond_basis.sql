-- Nordic CDS study, sections 4.1 and 8.1: the CDS spread less the same firm's bond spread, by rating and period.
-- depends_on: {{ ref('rpt_basis_by_rating_period') }}
-- depends_on: {{ ref('dim_periods') }}
-- depends_on: {{ ref('build_info') }}
select
    data_source, period, rating_bucket, observation_count, firm_count,
    mean_cds_spread_bps, mean_bond_spread_bps,
    mean_basis_bps, median_basis_bps, q1_basis_bps, q3_basis_bps
from build_info, rpt_basis_by_rating_period
left join dim_periods using (period_set, period)
where period_set = coalesce(getvariable('period_set'), 'nordic')
order by
    start_date nulls first, period,
    list_position(['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'NR', 'all'], split_part(rating_bucket, ' ', 1)),
    rating_bucket
