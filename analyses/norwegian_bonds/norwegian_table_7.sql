-- Langdalen and Johansen (2016), Table 7: the distribution of observed bond spreads by sector and maturity.
-- depends_on: {{ ref('rpt_spreads_by_group_period') }}
-- depends_on: {{ ref('build_info') }}
select
    build_info.data_source,
    summary.scenario,
    summary.grouped_by,
    summary.group_name,
    summary.observation_count,
    summary.mean_observed_spread_bps,
    summary.median_observed_spread_bps,
    summary.min_observed_spread_bps,
    summary.q1_observed_spread_bps,
    summary.q3_observed_spread_bps,
    summary.max_observed_spread_bps
from rpt_spreads_by_group_period as summary
cross join build_info
where
    summary.instrument_type = 'bond'
    and summary.period_set = coalesce(getvariable('period_set'), 'norwegian')
    and summary.period = 'all'
    and summary.group_name <> 'all'
order by
    summary.scenario <> 'norwegian_bonds',
    summary.scenario asc,
    summary.grouped_by desc,
    summary.group_position asc,
    summary.group_name asc
