-- The share of the mean spread explained, with a bootstrap interval that allows for firm and time clustering.
-- depends_on: {{ ref('rpt_explained_intervals') }}
-- depends_on: {{ ref('build_info') }}
select
    build_info.data_source,
    summary.scenario,
    summary.instrument_type,
    summary.period,
    summary.rating_bucket,
    100 * summary.explained_share_of_means as explained_pct,
    100 * summary.lower_share as lower_pct,
    100 * summary.upper_share as upper_pct,
    100 * summary.confidence_level as confidence_pct,
    summary.firm_count,
    summary.month_count,
    summary.skip_reason
from rpt_explained_intervals as summary
cross join build_info
where summary.period_set = coalesce(getvariable('period_set'), 'all')
order by
    summary.scenario,
    summary.instrument_type,
    summary.period,
    list_position(['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'NR', 'all'], split_part(summary.rating_bucket, ' ', 1)),
    summary.rating_bucket
