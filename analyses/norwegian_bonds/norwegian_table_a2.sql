-- Langdalen and Johansen (2016), Table A2: model fit under each volatility estimator.
-- depends_on: {{ ref('rpt_model_fit') }}
-- depends_on: {{ ref('build_info') }}
select
    build_info.data_source,
    summary.instrument_type,
    summary.scenario,
    summary.observation_count,
    summary.mean_model_spread_bps,
    summary.mean_observed_spread_bps,
    summary.correlation,
    summary.monthly_correlation
from rpt_model_fit as summary
inner join unnest(
    [
        'norwegian_bonds',
        'norwegian_vol_uncapped',
        'norwegian_vol_fast',
        'norwegian_vol_1y',
        'norwegian_vol_2y'
    ]
) with ordinality as runs (scenario, position) on summary.scenario = runs.scenario
cross join build_info
where
    summary.period_set = coalesce(getvariable('period_set'), 'norwegian')
    and summary.period = 'all'
    and summary.grouped_by = 'all'
order by
    summary.instrument_type,
    runs.position
