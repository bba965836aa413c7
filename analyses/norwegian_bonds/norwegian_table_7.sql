-- Langdalen and Johansen (2016), Table 7: the distribution of observed bond spreads by sector and maturity.
-- depends_on: {{ ref('rpt_spreads_by_group_period') }}
-- depends_on: {{ ref('build_info') }}
select
    data_source, scenario, grouped_by, group_name, observation_count,
    mean_observed_spread_bps, median_observed_spread_bps,
    min_observed_spread_bps, q1_observed_spread_bps, q3_observed_spread_bps, max_observed_spread_bps
from build_info, rpt_spreads_by_group_period
where
    instrument_type = 'bond' and period = 'all' and group_name <> 'all'
    and period_set = coalesce(getvariable('period_set'), 'norwegian')
order by scenario <> 'norwegian_bonds', scenario asc, grouped_by desc, group_position asc, group_name asc
