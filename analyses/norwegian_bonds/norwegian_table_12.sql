-- Langdalen and Johansen (2016), Table 12: the payout ratio by sector and period, over bond observations.
-- depends_on: {{ ref('rpt_inputs_by_group_period') }}
-- depends_on: {{ ref('dim_periods') }}
-- depends_on: {{ ref('build_info') }}
select
    build_info.data_source,
    summary.scenario,
    summary.group_name as sector,
    summary.period,
    100 * summary.median_payout_ratio as median_payout_ratio_pct,
    100 * summary.q1_payout_ratio as q1_payout_ratio_pct,
    100 * summary.q3_payout_ratio as q3_payout_ratio_pct,
    summary.observation_count
from rpt_inputs_by_group_period as summary
left join dim_periods on summary.period_set = dim_periods.period_set and summary.period = dim_periods.period
cross join build_info
where
    summary.instrument_type = 'bond'
    and summary.period_set = coalesce(getvariable('period_set'), 'norwegian')
    and summary.grouped_by = 'sector'
order by
    summary.scenario <> 'norwegian_bonds',
    summary.scenario,
    summary.group_position,
    summary.group_name,
    dim_periods.start_date nulls first,
    summary.period
