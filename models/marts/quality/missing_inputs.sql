with files as (select * from {{ ref('raw_files') }}),

input_rows as (select * from {{ ref('stg_input_rows') }})

select distinct
    table_name,
    needed_for
from files
where
    needed_for is not null
    and table_name not in (
        select distinct input_rows.table_name from input_rows
        where input_rows.status = 'used'
    )
    and not (table_name = 'bond_prices' and exists (select 1 from {{ ref('stg_bond_trades') }}))
order by table_name
