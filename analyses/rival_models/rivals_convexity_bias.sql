-- The mean of firms' model spreads against the spread of the mean firm.
-- depends_on: {{ ref('rpt_convexity_bias') }}
-- depends_on: {{ ref('build_info') }}
select
    data_source, scenario, instrument_type, period, rating_bucket,
    mean_observed_spread_bps, mean_model_spread_bps, mean_firm_spread_bps, convexity_bias_bps, observation_count
from build_info, rpt_convexity_bias
where period_set = coalesce(getvariable('period_set'), 'all')
order by
    scenario, instrument_type, period,
    list_position(['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'NR', 'all'], split_part(rating_bucket, ' ', 1)),
    rating_bucket
