-- Freitag (2024), Table 4.4: spreads of the fixed index pseudo bonds by rating, and their average.
-- depends_on: {{ ref('rpt_pseudo_bond_spreads') }}
-- depends_on: {{ ref('build_info') }}
select data_source, period_set, period, member as pseudo_bond_id, rating_bucket, mean_spread_bps, observation_count
from build_info, rpt_pseudo_bond_spreads
where
    kind = 'fixed' and underlying_type = 'index' and estimator = 'empirical' and scheme = 'model'
    and coalesce(period_set = getvariable('period_set'), period_set in ('crises', 'all'))
order by
    period_set, period, member = 'all', member,
    list_position(['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'NR', 'all'], rating_bucket)
