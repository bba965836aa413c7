-- Freitag (2024), Table 3.1: bond spreads as they are, winsorized, and with the tails dropped as the study does.
-- depends_on: {{ ref('rpt_bond_spread_cleaning') }}
-- depends_on: {{ ref('build_info') }}
select
    build_info.data_source,
    summary.period_set,
    summary.period,
    summary.treatment,
    summary.observation_count,
    summary.mean_spread_bps,
    summary.min_spread_bps,
    summary.q1_spread_bps,
    summary.median_spread_bps,
    summary.q3_spread_bps,
    summary.max_spread_bps
from rpt_bond_spread_cleaning as summary
cross join build_info
where coalesce(summary.period_set = getvariable('period_set'), summary.period_set in ('crises', 'all'))
order by
    summary.period_set,
    summary.period,
    list_position(['raw', 'winsorized', 'as_published'], summary.treatment)
