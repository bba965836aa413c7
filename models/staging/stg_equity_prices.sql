select * exclude (file, line, status, problems)
from {{ ref('raw_equity_prices') }}
where status = 'used'
