-- Langdalen and Johansen (2016), Graphs 11 to 13 and Appendix A3: monthly mean model and observed spreads, in all
-- and by sector, leverage group and firm.
-- depends_on: {{ ref('rpt_monthly_spreads') }}
-- depends_on: {{ ref('build_info') }}
select
    build_info.data_source,
    summary.scenario,
    summary.instrument_type,
    summary.grouped_by,
    summary.group_name,
    summary.month,
    summary.mean_model_spread_bps,
    summary.mean_observed_spread_bps,
    summary.mean_equity_vol,
    summary.observation_count
from rpt_monthly_spreads as summary
cross join build_info
where not summary.is_sensitivity
order by
    summary.scenario <> 'norwegian_bonds',
    summary.scenario,
    summary.instrument_type,
    summary.grouped_by,
    summary.group_name,
    summary.month
