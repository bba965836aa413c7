-- Langdalen and Johansen (2016), Table 15: the explained share of bond spreads by maturity and period.
-- depends_on: {{ ref('rpt_spreads_by_group_period') }}
-- depends_on: {{ ref('dim_periods') }}
-- depends_on: {{ ref('build_info') }}
select
    data_source, scenario, group_name as maturity, period,
    100 * median_explained_share as median_explained_pct,
    100 * q1_explained_share as q1_explained_pct, 100 * q3_explained_share as q3_explained_pct,
    observation_count
from build_info, rpt_spreads_by_group_period
left join dim_periods using (period_set, period)
where (instrument_type, grouped_by, period_set) = ('bond', 'maturity', coalesce(getvariable('period_set'), 'norwegian'))
order by scenario <> 'norwegian_bonds', scenario, group_position, group_name, start_date nulls first, period
