-- The mean of firms' model spreads against the spread of the mean firm.
-- depends_on: {{ ref('rpt_convexity_bias') }}
-- depends_on: {{ ref('build_info') }}
select
    build_info.data_source,
    summary.scenario,
    summary.instrument_type,
    summary.period,
    summary.rating_bucket,
    summary.mean_observed_spread_bps,
    summary.mean_model_spread_bps,
    summary.mean_firm_spread_bps,
    summary.convexity_bias_bps,
    summary.observation_count
from rpt_convexity_bias as summary
cross join build_info
where summary.period_set = coalesce(getvariable('period_set'), 'all')
order by
    summary.scenario,
    summary.instrument_type,
    summary.period,
    list_position(['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'NR', 'all'], split_part(summary.rating_bucket, ' ', 1)),
    summary.rating_bucket
