-- Langdalen and Johansen (2016), equation 4: the default boundary that fits historical default rates. The study
-- has 1 for industrial firms and 0.953766 for financials.
-- depends_on: {{ ref('rpt_default_boundaries') }}
-- depends_on: {{ ref('build_info') }}
select data_source, scenario, sample, default_boundary, observation_count, mean_absolute_error, skip_reason
from build_info, rpt_default_boundaries
order by scenario <> 'norwegian_bonds', scenario, sample
