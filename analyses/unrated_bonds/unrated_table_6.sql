-- Tuominen (2014), Table 6: the accuracy of implied ratings on rated bonds at issue, then on rated firms at month
-- ends.
-- depends_on: {{ ref('rpt_implied_rating_accuracy') }}
-- depends_on: {{ ref('build_info') }}
select
    data_source, unit, model, case_count, firm_count, without_rating_count,
    100 * exact_share as exact_pct, 100 * within_two_share as within_two_pct, 100 * same_grade_share as same_grade_pct,
    mean_notch_error
from build_info, rpt_implied_rating_accuracy
order by unit, model
