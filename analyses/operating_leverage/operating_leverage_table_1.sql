-- Rogstad and Berhane (2017), Table 1: firms by industry and rating. The study is one year's cross-section, so
-- each year is given after the whole sample.
-- depends_on: {{ ref('rpt_operating_leverage_sample') }}
-- depends_on: {{ ref('build_info') }}
select
    build_info.data_source,
    summary.instrument_type,
    summary.period,
    summary.grouped_by,
    summary.group_name,
    summary.firm_count
from rpt_operating_leverage_sample as summary
cross join build_info
where coalesce(summary.period_set = getvariable('period_set'), summary.period_set in ('all', 'year'))
order by
    summary.instrument_type,
    summary.period_set,
    summary.period,
    summary.grouped_by,
    summary.group_name
