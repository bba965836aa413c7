-- Langdalen and Johansen (2016), Table A3: model fit under each cap on volatility.
-- depends_on: {{ ref('rpt_model_fit') }}
-- depends_on: {{ ref('build_info') }}
select
    data_source, instrument_type, scenario, observation_count,
    mean_model_spread_bps, mean_observed_spread_bps, correlation, monthly_correlation
from build_info, rpt_model_fit
inner join unnest([
    'norwegian_bonds', 'norwegian_cap_70', 'norwegian_cap_60', 'norwegian_cap_55', 'norwegian_vol_uncapped'
]) with ordinality as runs (scenario, position) using (scenario)
where period = 'all' and grouped_by = 'all' and period_set = coalesce(getvariable('period_set'), 'norwegian')
order by instrument_type, position
