-- How much of the variation in the share explained each of the researcher's choices accounts for.
-- depends_on: {{ ref('rpt_specification_effects') }}
-- depends_on: {{ ref('build_info') }}
select
    build_info.data_source,
    summary.instrument_type,
    summary.choice,
    100 * summary.variance_share as variance_pct,
    summary.lowest_option,
    100 * summary.lowest_mean_share as lowest_explained_pct,
    summary.highest_option,
    100 * summary.highest_mean_share as highest_explained_pct
from rpt_specification_effects as summary
cross join build_info
order by
    summary.instrument_type asc,
    summary.variance_share desc
