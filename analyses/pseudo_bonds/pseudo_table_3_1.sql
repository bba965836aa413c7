-- Freitag (2024), Table 3.1: bond spreads as they are, winsorized, and with the tails dropped as the study does.
-- depends_on: {{ ref('rpt_bond_spread_cleaning') }}
-- depends_on: {{ ref('build_info') }}
select
    data_source, period_set, period, treatment, observation_count,
    mean_spread_bps, min_spread_bps, q1_spread_bps, median_spread_bps, q3_spread_bps, max_spread_bps
from build_info, rpt_bond_spread_cleaning
where coalesce(period_set = getvariable('period_set'), period_set in ('crises', 'all'))
order by period_set, period, list_position(['raw', 'winsorized', 'as_published'], treatment)
