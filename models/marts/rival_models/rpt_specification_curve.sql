select
    *,
    {{ share_of_observed('mean_model_spread_bps', 'mean_observed_spread_bps') }} as explained_share_of_means
from {{ ref('int_specification_results') }}
order by instrument_type, model, equity_vol_method, debt_method, recovery_rate, default_boundary, curve
