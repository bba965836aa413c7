-- The share of the mean spread explained, with a bootstrap interval that allows for firm and time clustering.
-- depends_on: {{ ref('rpt_explained_intervals') }}
-- depends_on: {{ ref('build_info') }}
select
    data_source, scenario, instrument_type, period, rating_bucket,
    100 * explained_share_of_means as explained_pct,
    100 * lower_share as lower_pct, 100 * upper_share as upper_pct, 100 * confidence_level as confidence_pct,
    firm_count, month_count, skip_reason
from build_info, rpt_explained_intervals
where period_set = coalesce(getvariable('period_set'), 'all')
order by
    scenario, instrument_type, period,
    list_position(['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'NR', 'all'], split_part(rating_bucket, ' ', 1)),
    rating_bucket
