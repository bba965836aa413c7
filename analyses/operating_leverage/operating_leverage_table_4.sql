-- Rogstad and Berhane (2017), Table 4: the squared percentage error of the mean spread, by rating. The study is
-- one year's cross-section, so each year is given after the whole sample.
-- depends_on: {{ ref('rpt_operating_leverage_fit') }}
-- depends_on: {{ ref('build_info') }}
select
    build_info.data_source,
    summary.instrument_type,
    summary.period,
    summary.rating_group,
    summary.scenario,
    summary.firm_count,
    100 * summary.squared_relative_error as squared_error_pct
from rpt_operating_leverage_fit as summary
cross join build_info
where coalesce(summary.period_set = getvariable('period_set'), summary.period_set in ('all', 'year'))
order by
    summary.instrument_type,
    summary.period_set,
    summary.period,
    list_position(['A or better', 'BBB', 'BB', 'B', 'CCC', 'NR', 'all'], summary.rating_group),
    summary.scenario
