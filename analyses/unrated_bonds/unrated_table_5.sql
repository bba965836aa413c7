-- Tuominen (2014), Table 5: the implied ratings of unrated bonds at issue, then of unrated firms at month ends.
-- depends_on: {{ ref('rpt_implied_rating_distribution') }}
-- depends_on: {{ ref('build_info') }}
select data_source, unit, model, rating_group, case_count, 100 * share as share_pct
from build_info, rpt_implied_rating_distribution
where not is_rated
order by
    unit, model,
    list_position(
        ['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'investment_grade', 'speculative_grade', 'all'], rating_group
    )
