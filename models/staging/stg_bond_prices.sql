select * exclude (file, sheet, line, status, problems)
from {{ ref('raw_bond_prices') }}
where status = 'used'
