-- The share explained under each combination of model, volatility, debt, recovery, boundary and curve.
-- depends_on: {{ ref('rpt_specification_curve') }}
-- depends_on: {{ ref('build_info') }}
select
    build_info.data_source,
    summary.instrument_type,
    summary.model,
    summary.equity_vol_method,
    summary.debt_method,
    summary.recovery_rate,
    summary.default_boundary,
    summary.curve,
    100 * summary.explained_share_of_means as explained_of_mean_pct,
    100 * summary.median_explained_share as median_explained_pct,
    summary.observation_count
from rpt_specification_curve as summary
cross join build_info
order by
    summary.instrument_type,
    summary.explained_share_of_means
