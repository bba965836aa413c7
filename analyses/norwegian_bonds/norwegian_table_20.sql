-- Langdalen and Johansen (2016), Table 20: the mean market-to-book ratio by leverage group.
-- depends_on: {{ ref('rpt_inputs_by_group_period') }}
-- depends_on: {{ ref('build_info') }}
select data_source, scenario, group_name as leverage_group, mean_market_to_book, observation_count
from build_info, rpt_inputs_by_group_period
where
    instrument_type = 'bond' and period = 'all' and grouped_by = 'leverage'
    and period_set = coalesce(getvariable('period_set'), 'norwegian')
order by scenario <> 'norwegian_bonds', scenario asc, group_position desc
