-- Rogstad and Berhane (2017), Table 5 and Figures 6 to 8: Spearman's rank correlation and R squared across firms.
-- The study is one year's cross-section, so each year is given after the whole sample.
-- depends_on: {{ ref('rpt_operating_leverage_fit') }}
-- depends_on: {{ ref('build_info') }}
select
    build_info.data_source,
    summary.instrument_type,
    summary.period,
    summary.scenario,
    summary.firm_count,
    summary.rank_correlation,
    summary.r_squared
from rpt_operating_leverage_fit as summary
cross join build_info
where
    coalesce(summary.period_set = getvariable('period_set'), summary.period_set in ('all', 'year'))
    and summary.rating_group = 'all'
order by
    summary.instrument_type,
    summary.period_set,
    summary.period,
    summary.scenario
