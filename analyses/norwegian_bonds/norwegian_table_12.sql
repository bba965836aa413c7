-- Langdalen and Johansen (2016), Table 12: the payout ratio by sector and period, over bond observations.
-- depends_on: {{ ref('rpt_inputs_by_group_period') }}
-- depends_on: {{ ref('dim_periods') }}
-- depends_on: {{ ref('build_info') }}
select
    data_source, scenario, group_name as sector, period,
    100 * median_payout_ratio as median_payout_ratio_pct,
    100 * q1_payout_ratio as q1_payout_ratio_pct, 100 * q3_payout_ratio as q3_payout_ratio_pct,
    observation_count
from build_info, rpt_inputs_by_group_period
left join dim_periods using (period_set, period)
where (instrument_type, grouped_by, period_set) = ('bond', 'sector', coalesce(getvariable('period_set'), 'norwegian'))
order by scenario <> 'norwegian_bonds', scenario, group_position, group_name, start_date nulls first, period
