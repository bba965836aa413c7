-- Langdalen and Johansen (2016), equation 4: the default boundary that fits historical default rates. The study
-- has 1 for industrial firms and 0.953766 for financials.
-- depends_on: {{ ref('rpt_default_boundaries') }}
-- depends_on: {{ ref('build_info') }}
select
    build_info.data_source,
    summary.scenario,
    summary.sample,
    summary.default_boundary,
    summary.observation_count,
    summary.mean_absolute_error,
    summary.skip_reason
from rpt_default_boundaries as summary
cross join build_info
order by
    summary.scenario <> 'norwegian_bonds',
    summary.scenario,
    summary.sample
