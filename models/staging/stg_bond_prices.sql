select * exclude (file, line, status, problems)
from {{ ref('raw_bond_prices') }}
where status = 'used'
