-- Freitag (2024), Table 3.2: the bond observations left by each filter in turn.
-- depends_on: {{ ref('rpt_bond_spread_cleaning') }}
-- depends_on: {{ ref('build_info') }}
select
    build_info.data_source,
    summary.period_set,
    summary.period,
    summary.treatment,
    summary.observation_count,
    summary.unsecured_count,
    100 * summary.unsecured_count / summary.observation_count as unsecured_pct,
    summary.unsecured_fixed_count,
    100 * summary.unsecured_fixed_count / summary.observation_count as unsecured_fixed_pct
from rpt_bond_spread_cleaning as summary
cross join build_info
where
    coalesce(summary.period_set = getvariable('period_set'), summary.period_set in ('crises', 'all'))
    and summary.treatment <> 'raw'
order by
    summary.period_set,
    summary.period,
    summary.treatment
