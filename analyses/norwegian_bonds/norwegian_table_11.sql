-- Langdalen and Johansen (2016), Table 11: asset volatility by sector and period, over bond observations.
-- depends_on: {{ ref('rpt_inputs_by_group_period') }}
-- depends_on: {{ ref('dim_periods') }}
-- depends_on: {{ ref('build_info') }}
select
    data_source, scenario, group_name as sector, period,
    100 * median_asset_vol as median_asset_vol_pct,
    100 * q1_asset_vol as q1_asset_vol_pct, 100 * q3_asset_vol as q3_asset_vol_pct,
    observation_count
from build_info, rpt_inputs_by_group_period
left join dim_periods using (period_set, period)
where (instrument_type, grouped_by, period_set) = ('bond', 'sector', coalesce(getvariable('period_set'), 'norwegian'))
order by scenario <> 'norwegian_bonds', scenario, group_position, group_name, start_date nulls first, period
