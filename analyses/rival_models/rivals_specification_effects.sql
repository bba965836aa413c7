-- How much of the variation in the share explained each of the researcher's choices accounts for.
-- depends_on: {{ ref('rpt_specification_effects') }}
-- depends_on: {{ ref('build_info') }}
select
    data_source, instrument_type, choice, 100 * variance_share as variance_pct,
    lowest_option, 100 * lowest_mean_share as lowest_explained_pct,
    highest_option, 100 * highest_mean_share as highest_explained_pct
from build_info, rpt_specification_effects
order by instrument_type asc, variance_share desc
