select * exclude (file, sheet, line, status, problems)
from {{ ref('raw_index_prices') }}
where status = 'used'
