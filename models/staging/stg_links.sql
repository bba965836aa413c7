select
    lower(identifier) as identifier,
    firm_id,
    coalesce(start_date, '-infinity'::date) as start_date,
    coalesce(end_date, 'infinity'::date) as end_date
from {{ ref('raw_links') }}
where status = 'used'
