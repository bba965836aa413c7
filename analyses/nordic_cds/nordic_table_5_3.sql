-- Nordic CDS study, Table 5.3: each firm's mean equity volatility by period.
-- depends_on: {{ ref('rpt_firms_by_period') }}
-- depends_on: {{ ref('dim_firms') }}
-- depends_on: {{ ref('dim_periods') }}
-- depends_on: {{ ref('build_info') }}
select
    build_info.data_source,
    summary.scenario,
    summary.firm_id,
    dim_firms.name,
    dim_firms.country,
    dim_firms.sector,
    summary.period,
    summary.mean_equity_vol
from rpt_firms_by_period as summary
inner join dim_firms on summary.firm_id = dim_firms.firm_id
left join dim_periods on summary.period_set = dim_periods.period_set and summary.period = dim_periods.period
cross join build_info
where
    summary.instrument_type = 'cds'
    and summary.period_set = coalesce(getvariable('period_set'), 'nordic')
order by
    summary.scenario <> 'nordic_cds',
    summary.scenario,
    summary.firm_id,
    dim_periods.start_date nulls first,
    summary.period
