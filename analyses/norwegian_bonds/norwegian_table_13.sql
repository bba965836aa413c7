-- Langdalen and Johansen (2016), Table 13: median observed and model bond spreads by sector and period.
-- depends_on: {{ ref('rpt_spreads_by_group_period') }}
-- depends_on: {{ ref('dim_periods') }}
-- depends_on: {{ ref('build_info') }}
select
    data_source, scenario, group_name as sector, period,
    median_observed_spread_bps, median_model_spread_bps, observation_count
from build_info, rpt_spreads_by_group_period
left join dim_periods using (period_set, period)
where (instrument_type, grouped_by, period_set) = ('bond', 'sector', coalesce(getvariable('period_set'), 'norwegian'))
order by scenario <> 'norwegian_bonds', scenario, group_position, group_name, start_date nulls first, period
