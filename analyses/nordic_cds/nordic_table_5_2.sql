-- Nordic CDS study, Table 5.2: each firm's mean leverage by period.
-- depends_on: {{ ref('rpt_firms_by_period') }}
-- depends_on: {{ ref('dim_firms') }}
-- depends_on: {{ ref('dim_periods') }}
-- depends_on: {{ ref('build_info') }}
select data_source, scenario, firm_id, name, country, sector, period, mean_leverage
from build_info, rpt_firms_by_period
inner join dim_firms using (firm_id)
left join dim_periods using (period_set, period)
where instrument_type = 'cds' and period_set = coalesce(getvariable('period_set'), 'nordic')
order by scenario <> 'nordic_cds', scenario, firm_id, start_date nulls first, period
