-- Langdalen and Johansen (2016), Table 6: the distribution of observed bond spreads.
-- depends_on: {{ ref('rpt_spreads_by_group_period') }}
-- depends_on: {{ ref('build_info') }}
select
    build_info.data_source,
    summary.scenario,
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
    and summary.grouped_by = 'sector'
    and summary.group_name = 'all'
order by
    summary.scenario <> 'norwegian_bonds',
    summary.scenario
