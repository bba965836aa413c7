select
    currency,
    curve,
    date,
    tenor_years,
    rate_pct
from {{ ref('raw_rates') }}
where status = 'used'
