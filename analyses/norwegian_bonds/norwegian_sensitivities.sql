-- Langdalen and Johansen (2016), section 5: model fit with book leverage, a static recovery and the government
-- curve.
-- depends_on: {{ ref('rpt_model_fit') }}
-- depends_on: {{ ref('build_info') }}
select
    data_source, instrument_type, scenario, observation_count,
    mean_model_spread_bps, mean_observed_spread_bps, correlation, monthly_correlation
from build_info, rpt_model_fit
inner join unnest([
    'norwegian_bonds', 'norwegian_book_leverage', 'norwegian_static_recovery', 'norwegian_government_curve'
]) with ordinality as runs (scenario, position) using (scenario)
where period = 'all' and grouped_by = 'all' and period_set = coalesce(getvariable('period_set'), 'norwegian')
order by instrument_type, position
