-- Tuominen (2014), Table 5: the implied ratings of unrated bonds at issue, then of unrated firms at month ends.
-- depends_on: {{ ref('rpt_implied_rating_distribution') }}
-- depends_on: {{ ref('build_info') }}
select
    build_info.data_source,
    summary.unit,
    summary.model,
    summary.rating_group,
    summary.case_count,
    100 * summary.share as share_pct
from rpt_implied_rating_distribution as summary
cross join build_info
where not summary.is_rated
order by
    summary.unit,
    summary.model,
    list_position(
        ['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'investment_grade', 'speculative_grade', 'all'],
        summary.rating_group
    )
