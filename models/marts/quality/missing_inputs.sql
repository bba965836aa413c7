with files as (select * from {{ ref('raw_files') }}),

input_files as (select * from {{ ref('input_files') }})

select distinct
    table_name,
    needed_for
from files
where
    needed_for is not null
    and table_name not in (
        select input_files.table_name from input_files
        where input_files.rows_used > 0
    )
order by table_name
