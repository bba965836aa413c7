-- Langdalen and Johansen (2016), Graphs 11 to 13 and Appendix A3: the correlation of model and observed spreads,
-- in all and by sector, leverage group and firm.
-- depends_on: {{ ref('rpt_model_fit') }}
-- depends_on: {{ ref('build_info') }}
select
    build_info.data_source,
    summary.scenario,
    summary.instrument_type,
    summary.grouped_by,
    summary.group_name,
    summary.observation_count,
    summary.month_count,
    summary.correlation,
    summary.monthly_correlation
from rpt_model_fit as summary
cross join build_info
where
    summary.period_set = coalesce(getvariable('period_set'), 'norwegian')
    and summary.period = 'all'
    and not summary.is_sensitivity
order by
    summary.scenario <> 'norwegian_bonds',
    summary.scenario,
    summary.instrument_type,
    list_position(['all', 'sector', 'leverage', 'firm'], summary.grouped_by),
    summary.group_name
