"""SQL that settles rows with the same key.

Rows that agree wherever both have a value collapse into the first. Rows that disagree are all
rejected, since nothing says which is right.
"""

from credit_spreads.inputs.schema import Table
from credit_spreads.sql_text import literal


def settle_duplicates_sql(table: Table, rows: str) -> list[str]:
    """Statements that update `status` and `problems` in the temporary table `rows`."""
    key = ", ".join(table.key)
    same_key = " and ".join(
        f"rows.{name} is not distinct from repeats.{name}" for name in table.key
    )
    values = [name for name in table.columns if name not in table.key]
    repeated = f"from {rows} where status = 'used' group by {key} having count(*) > 1"
    statements = []

    if table.first_by:
        reason = literal("restates an earlier row; the figures first published are used")
        problem = _row_problem(literal(table.first_by), f"rows.{table.first_by}::varchar", reason)
        statements.append(f"""
            update {rows} as rows set status = 'rejected', problems = {problem}
            from (select {key}, min({table.first_by}) as earliest {repeated}) as repeats
            where {same_key} and status = 'used' and rows.{table.first_by} > earliest
        """)

    disagreements = " ".join(f"when min({n}) <> max({n}) then {literal(n)}" for n in values)
    disputed_value = " ".join(f"when {literal(n)} then rows.{n}::varchar" for n in values)
    reason = "'conflicts with a row of the same key; see ' || array_to_string(places[:5], ', ')"
    conflict = _row_problem("disputed", f"case disputed {disputed_value} end", reason)
    statements.append(f"""
        update {rows} as rows set
            status = case
                when disputed is not null then 'rejected'
                when rows.file || ' line ' || rows.line = places[1] then 'used'
                else 'duplicate'
            end,
            problems = case when disputed is null then problems else {conflict} end,
            {", ".join(f"{name} = repeats.{name}" for name in values)}
        from (
            select
                {key},
                {", ".join(f"max({name}) as {name}" for name in values)},
                case {disagreements} end as disputed,
                list(file || ' line ' || line order by file, line) as places
            from {rows} as rows
            semi join (select {key} {repeated}) as repeats on {same_key}
            where status = 'used'
            group by {key}
        ) as repeats
        where {same_key} and status = 'used'
    """)
    return statements


def _row_problem(column: str, value: str, reason: str) -> str:
    return (
        f"list_append(problems, struct_pack(column_name := {column}, value := {value}, "
        f"reason := {reason}, scope := 'row'))"
    )
