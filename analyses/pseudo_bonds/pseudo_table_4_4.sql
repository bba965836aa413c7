-- Freitag (2024), Table 4.4: spreads of the fixed index pseudo bonds by rating, and their average.
-- depends_on: {{ ref('rpt_pseudo_bond_spreads') }}
-- depends_on: {{ ref('build_info') }}
select
    build_info.data_source,
    summary.period_set,
    summary.period,
    summary.member as pseudo_bond_id,
    summary.rating_bucket,
    summary.mean_spread_bps,
    summary.observation_count
from rpt_pseudo_bond_spreads as summary
cross join build_info
where
    coalesce(summary.period_set = getvariable('period_set'), summary.period_set in ('crises', 'all'))
    and summary.kind = 'fixed'
    and summary.underlying_type = 'index'
    and summary.estimator = 'empirical'
    and summary.scheme = 'model'
order by
    summary.period_set,
    summary.period,
    summary.member = 'all',
    summary.member,
    list_position(['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'NR', 'all'], summary.rating_bucket)
