-- Rogstad and Berhane (2017), Table 5 and Figures 6 to 8: Spearman's rank correlation and R squared across firms.
-- The study is one year's cross-section, so each year is given after the whole sample.
-- depends_on: {{ ref('rpt_operating_leverage_fit') }}
-- depends_on: {{ ref('build_info') }}
select data_source, instrument_type, period, scenario, firm_count, rank_correlation, r_squared
from build_info, rpt_operating_leverage_fit
where rating_group = 'all' and coalesce(period_set = getvariable('period_set'), period_set in ('all', 'year'))
order by instrument_type, period_set, period, scenario
