-- Rogstad and Berhane (2017), Table 1: firms by industry and rating. The study is one year's cross-section, so
-- each year is given after the whole sample.
-- depends_on: {{ ref('rpt_operating_leverage_sample') }}
-- depends_on: {{ ref('build_info') }}
select data_source, instrument_type, period, grouped_by, group_name, firm_count
from build_info, rpt_operating_leverage_sample
where coalesce(period_set = getvariable('period_set'), period_set in ('all', 'year'))
order by instrument_type, period_set, period, grouped_by, group_name
