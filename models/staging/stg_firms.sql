with firms as (select * from {{ ref('raw_firms') }}),

sector_map as (select * from {{ ref('sector_map') }})

select
    firms.firm_id,
    firms.name,
    firms.country,
    firms.currency,
    coalesce(by_name.sector, lower(firms.sector), by_code.sector, 'other') as sector,
    firms.sector as sector_as_given,
    firms.sic_code,
    firms.index_id
from firms
left join sector_map as by_name
    on
        regexp_replace(lower(firms.sector), ' and |\W', '', 'g') = regexp_replace(by_name.name, '\W', '', 'g')
left join sector_map as by_code
    on try_cast(firms.sic_code as double) between by_code.first_sic_code and by_code.last_sic_code
where firms.status = 'used'
