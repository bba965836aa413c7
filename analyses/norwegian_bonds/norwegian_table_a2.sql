-- Langdalen and Johansen (2016), Table A2: model fit under each volatility estimator.
-- depends_on: {{ ref('rpt_model_fit') }}
-- depends_on: {{ ref('build_info') }}
select
    data_source, instrument_type, scenario, observation_count,
    mean_model_spread_bps, mean_observed_spread_bps, correlation, monthly_correlation
from build_info, rpt_model_fit
inner join unnest([
    'norwegian_bonds', 'norwegian_vol_uncapped', 'norwegian_vol_fast', 'norwegian_vol_1y', 'norwegian_vol_2y'
]) with ordinality as runs (scenario, position) using (scenario)
where period = 'all' and grouped_by = 'all' and period_set = coalesce(getvariable('period_set'), 'norwegian')
order by instrument_type, position
