-- From distance to default to the share of firms that defaulted within a year.
-- depends_on: {{ ref('rpt_default_frequencies') }}
-- depends_on: {{ ref('build_info') }}
select
    data_source, distance_from, case_count, default_count, 100 * default_frequency as observed_pct,
    100 * low_frequency as low_pct, 100 * high_frequency as high_pct, 100 * mean_default_probability as model_pct,
    skip_reason
from build_info, rpt_default_frequencies
order by distance_from
