select * exclude (file, sheet, line, status, problems)
from {{ ref('raw_equity_prices') }}
where status = 'used'
