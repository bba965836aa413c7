-- Tuominen (2014), Table 8: issue spreads on index spreads and size, for unrated bonds. Each t-statistic tests the
-- hypothesis beside it.
-- depends_on: {{ ref('rpt_issue_regressions') }}
-- depends_on: {{ ref('build_info') }}
select
    data_source, rating_source, sample, term, coefficient, standard_error, hypothesis, t_statistic, p_value, robust_se,
    bond_count, r_squared, white_chi_squared, white_p_value, skip_reason
from build_info, rpt_issue_regressions
where rating_source <> 'agency' and sample in ('all', 'investment_grade', 'speculative_grade')
order by rating_source, sample_position, list_position(['index_spread_bps', 'amount_100m_eur', 'constant'], term)
