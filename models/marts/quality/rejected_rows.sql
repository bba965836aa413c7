with problems as (
    select
        table_name,
        file,
        sheet,
        line,
        unnest(problems) as problem
    from {{ ref('stg_input_rows') }}
    where problems is not null
)

select
    table_name,
    file,
    sheet,
    line,
    problem.column_name,
    problem.value,
    coalesce(problem.column_name, 'the row') || ' ' || problem.reason as reason,
    problem.scope
from problems
where problem.scope in ('row', 'cell', 'column')
order by table_name, file, sheet, line, problem.column_name
