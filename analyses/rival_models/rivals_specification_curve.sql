-- The share explained under each combination of model, volatility, debt, recovery, boundary and curve.
-- depends_on: {{ ref('rpt_specification_curve') }}
-- depends_on: {{ ref('build_info') }}
select
    data_source, instrument_type, model, equity_vol_method, debt_method, recovery_rate, default_boundary, curve,
    100 * explained_share_of_means as explained_of_mean_pct, 100 * median_explained_share as median_explained_pct,
    observation_count
from build_info, rpt_specification_curve
order by instrument_type, explained_share_of_means
