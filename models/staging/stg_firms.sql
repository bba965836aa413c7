select
    firm_id,
    name,
    country,
    currency,
    coalesce(lower(sector), 'other') as sector,
    sic_code,
    index_id
from {{ ref('raw_firms') }}
where status = 'used'
