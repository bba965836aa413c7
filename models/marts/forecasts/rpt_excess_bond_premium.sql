select
    *,
    mean_spread_bps - predicted_spread_bps as excess_bond_premium_bps,
    version = 'as_published' as uses_future_data,
    if(predicted_spread_bps is null, 'needs 12 months and 100 bond-months', null) as skip_reason
from {{ ref('int_premium_series') }}
order by currency, version, date
