-- Langdalen and Johansen (2016), Table 19: models 12 to 16, the base model trimmed and by sector. The study's
-- sample is bonds; CDS follow.
-- depends_on: {{ ref('rpt_regressions') }}
-- depends_on: {{ ref('rpt_regression_coefficients') }}
-- depends_on: {{ ref('build_info') }}
select
    build_info.data_source,
    summary.instrument_type,
    summary.regression,
    terms.term,
    terms.coefficient,
    terms.robust_se,
    terms.robust_p_value,
    terms.clustered_se,
    terms.clustered_p_value,
    summary.sector_p_value,
    summary.sector_clustered_p_value,
    summary.observation_count,
    summary.firm_count,
    summary.adjusted_r_squared,
    summary.residual_se_bps,
    summary.skip_reason
from rpt_regressions as summary
left join rpt_regression_coefficients as terms
    on summary.regression = terms.regression and summary.instrument_type = terms.instrument_type
cross join build_info
where summary.study_table = 19
order by
    summary.instrument_type,
    length(summary.regression),
    summary.regression,
    terms.term_position
