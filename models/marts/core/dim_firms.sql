select
    firm_id,
    name,
    country,
    currency,
    sector,
    sector_as_given,
    sic_code,
    index_id
from {{ ref('stg_firms') }}
order by firm_id
