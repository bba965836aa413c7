-- Langdalen and Johansen (2016), Graphs 11 to 13 and Appendix A3: monthly mean model and observed spreads, in all
-- and by sector, leverage group and firm.
-- depends_on: {{ ref('rpt_monthly_spreads') }}
-- depends_on: {{ ref('build_info') }}
select
    data_source, scenario, instrument_type, grouped_by, group_name, month,
    mean_model_spread_bps, mean_observed_spread_bps, mean_equity_vol, observation_count
from build_info, rpt_monthly_spreads
where not is_sensitivity
order by scenario <> 'norwegian_bonds', scenario, instrument_type, grouped_by, group_name, month
