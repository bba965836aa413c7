-- Langdalen and Johansen (2016), Table 20: the mean market-to-book ratio by leverage group.
-- depends_on: {{ ref('rpt_inputs_by_group_period') }}
-- depends_on: {{ ref('build_info') }}
select
    build_info.data_source,
    summary.scenario,
    summary.group_name as leverage_group,
    summary.mean_market_to_book,
    summary.observation_count
from rpt_inputs_by_group_period as summary
cross join build_info
where
    summary.instrument_type = 'bond'
    and summary.period_set = coalesce(getvariable('period_set'), 'norwegian')
    and summary.period = 'all'
    and summary.grouped_by = 'leverage'
order by
    summary.scenario <> 'norwegian_bonds',
    summary.scenario asc,
    summary.group_position desc
