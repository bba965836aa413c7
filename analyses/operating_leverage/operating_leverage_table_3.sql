-- Rogstad and Berhane (2017), Table 3: mean observed and model spreads by rating. The study is one year's cross-
-- section, so each year is given after the whole sample.
-- depends_on: {{ ref('rpt_operating_leverage_fit') }}
-- depends_on: {{ ref('build_info') }}
select
    data_source, instrument_type, period, rating_group, scenario, firm_count,
    mean_observed_spread_bps, mean_model_spread_bps
from build_info, rpt_operating_leverage_fit
where coalesce(period_set = getvariable('period_set'), period_set in ('all', 'year'))
order by
    instrument_type, period_set, period,
    list_position(['A or better', 'BBB', 'BB', 'B', 'CCC', 'NR', 'all'], rating_group), scenario
