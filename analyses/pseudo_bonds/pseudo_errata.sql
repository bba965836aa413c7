-- Freitag (2024), what each of its errata, taken alone, does to the mean spread and the count in each rating
-- bucket.
-- depends_on: {{ ref('rpt_pseudo_bond_errata') }}
-- depends_on: {{ ref('build_info') }}
select data_source, erratum, rating_bucket, correct_spread_bps, published_spread_bps, correct_count, published_count
from build_info, rpt_pseudo_bond_errata
order by erratum, list_position(['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'NR', 'all'], rating_bucket)
