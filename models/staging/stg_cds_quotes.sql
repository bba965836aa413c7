with quotes as (select * from {{ ref('raw_cds_quotes') }}),

firms as (select * from {{ ref('stg_firms') }})

select
    quotes.firm_id || '_' || regexp_replace(quotes.tenor_years::varchar, '\.0$', '') || 'Y' as cds_id,
    quotes.firm_id,
    quotes.date,
    quotes.tenor_years,
    quotes.spread_bps,
    coalesce(quotes.currency, firms.currency) as currency
from quotes
left join firms on quotes.firm_id = firms.firm_id
where quotes.status = 'used'
