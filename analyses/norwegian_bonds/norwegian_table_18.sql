-- Langdalen and Johansen (2016), Table 18: models 6 to 11, with the model's inputs. The study's sample is bonds;
-- CDS follow.
-- depends_on: {{ ref('rpt_regressions') }}
-- depends_on: {{ ref('rpt_regression_coefficients') }}
-- depends_on: {{ ref('build_info') }}
select
    data_source, instrument_type, regression,
    term, coefficient, robust_se, robust_p_value, clustered_se, clustered_p_value,
    sector_p_value, sector_clustered_p_value,
    observation_count, firm_count, adjusted_r_squared, residual_se_bps, skip_reason
from build_info, rpt_regressions
left join rpt_regression_coefficients using (regression, instrument_type)
where study_table = 18
order by instrument_type, length(regression), regression, term_position
