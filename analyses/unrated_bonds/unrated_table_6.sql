-- Tuominen (2014), Table 6: the accuracy of implied ratings on rated bonds at issue, then on rated firms at month
-- ends.
-- depends_on: {{ ref('rpt_implied_rating_accuracy') }}
-- depends_on: {{ ref('build_info') }}
select
    build_info.data_source,
    summary.unit,
    summary.model,
    summary.case_count,
    summary.firm_count,
    summary.without_rating_count,
    100 * summary.exact_share as exact_pct,
    100 * summary.within_two_share as within_two_pct,
    100 * summary.same_grade_share as same_grade_pct,
    summary.mean_notch_error
from rpt_implied_rating_accuracy as summary
cross join build_info
order by
    summary.unit,
    summary.model
