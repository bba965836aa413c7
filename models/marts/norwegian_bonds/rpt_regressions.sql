select
    specifications.regression,
    specifications.instrument_type,
    specifications.scenario,
    specifications.study_table,
    specifications.description,
    array_to_string(specifications.regressors, ' ') as regressors,
    specifications.sector,
    results.observation_count,
    results.dropped_count,
    results.firm_count,
    results.month_count,
    results.adjusted_r_squared,
    results.residual_se_bps,
    results.sector_chi_squared,
    results.sector_p_value,
    results.sector_clustered_p_value,
    results.skip_reason,
    results.dropped_regressors
from {{ ref('stg_regressions') }} as specifications
inner join {{ ref('int_regression_results') }} as results
    on specifications.regression = results.regression and specifications.instrument_type = results.instrument_type
where coalesce(results.term_position, 1) = 1
order by specifications.regression, specifications.instrument_type
