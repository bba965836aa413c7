-- Freitag (2024), Table 3.2: the bond observations left by each filter in turn.
-- depends_on: {{ ref('rpt_bond_spread_cleaning') }}
-- depends_on: {{ ref('build_info') }}
select
    data_source, period_set, period, treatment, observation_count,
    unsecured_count, 100 * unsecured_count / observation_count as unsecured_pct,
    unsecured_fixed_count, 100 * unsecured_fixed_count / observation_count as unsecured_fixed_pct
from build_info, rpt_bond_spread_cleaning
where treatment <> 'raw' and coalesce(period_set = getvariable('period_set'), period_set in ('crises', 'all'))
order by period_set, period, treatment
