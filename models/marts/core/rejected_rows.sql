with problems as (
    select
        table_name,
        file,
        line,
        unnest(problems, recursive := true)
    from {{ ref('stg_input_rows') }}
    where problems is not null
)

select
    table_name,
    file,
    line,
    column_name,
    value,
    coalesce(column_name, 'the row') || ' ' || problems.reason as reason,
    scope
from problems
order by table_name, file, line, column_name
