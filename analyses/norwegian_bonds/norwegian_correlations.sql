-- Langdalen and Johansen (2016), Graphs 11 to 13 and Appendix A3: the correlation of model and observed spreads,
-- in all and by sector, leverage group and firm.
-- depends_on: {{ ref('rpt_model_fit') }}
-- depends_on: {{ ref('build_info') }}
select
    data_source, scenario, instrument_type, grouped_by, group_name,
    observation_count, month_count, correlation, monthly_correlation
from build_info, rpt_model_fit
where period = 'all' and not is_sensitivity and period_set = coalesce(getvariable('period_set'), 'norwegian')
order by
    scenario <> 'norwegian_bonds', scenario, instrument_type,
    list_position(['all', 'sector', 'leverage', 'firm'], grouped_by), group_name
