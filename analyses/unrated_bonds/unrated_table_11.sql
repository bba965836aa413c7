-- Tuominen (2014), Table 11: issue spreads on index spreads and size, for rated bonds by rating. Each t-statistic
-- tests the hypothesis beside it.
-- depends_on: {{ ref('rpt_issue_regressions') }}
-- depends_on: {{ ref('build_info') }}
select
    build_info.data_source,
    summary.rating_source,
    summary.sample,
    summary.term,
    summary.coefficient,
    summary.standard_error,
    summary.hypothesis,
    summary.t_statistic,
    summary.p_value,
    summary.robust_se,
    summary.bond_count,
    summary.r_squared,
    summary.white_chi_squared,
    summary.white_p_value,
    summary.skip_reason
from rpt_issue_regressions as summary
cross join build_info
where
    summary.rating_source = 'agency'
    and summary.sample in ('a_or_better', 'bbb', 'bb', 'b')
order by
    summary.rating_source,
    summary.sample_position,
    list_position(['index_spread_bps', 'amount_100m_eur', 'constant'], summary.term)
