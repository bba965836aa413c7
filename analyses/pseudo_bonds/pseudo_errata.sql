-- Freitag (2024), what each of its errata, taken alone, does to the mean spread and the count in each rating
-- bucket.
-- depends_on: {{ ref('rpt_pseudo_bond_errata') }}
-- depends_on: {{ ref('build_info') }}
select
    build_info.data_source,
    summary.erratum,
    summary.rating_bucket,
    summary.correct_spread_bps,
    summary.published_spread_bps,
    summary.correct_count,
    summary.published_count
from rpt_pseudo_bond_errata as summary
cross join build_info
order by
    summary.erratum,
    list_position(['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'NR', 'all'], summary.rating_bucket)
