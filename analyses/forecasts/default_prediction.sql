-- How well each model foresaw defaults within a year: accuracy ratios, deciles and calibration.
-- depends_on: {{ ref('rpt_default_prediction') }}
-- depends_on: {{ ref('build_info') }}
select
    data_source, model, decile, case_count, default_count,
    100 * mean_default_probability as predicted_pct, 100 * default_frequency as observed_pct,
    100 * low_frequency as low_pct, 100 * high_frequency as high_pct,
    accuracy_ratio, low_accuracy_ratio, high_accuracy_ratio, skip_reason, uses_future_data
from build_info, rpt_default_prediction
order by model asc, decile asc nulls first
