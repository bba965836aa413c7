"""Settles rows with the same key.

Rows that agree wherever both have a value collapse into the first. Of rows that disagree, those
of the best rank are kept; if they still disagree all are rejected, as nothing says which is right.
"""

import duckdb

from credit_spreads.inputs.cells import problem_sql
from credit_spreads.inputs.schema import Table
from credit_spreads.sql_text import literal


def has_repeated_keys(connection: duckdb.DuckDBPyConnection, table: Table, rows: str) -> bool:
    """Ticks off dates as bits, 64 days to a group, which is far quicker than a group per key."""
    dated = next((name for name in table.key if table.columns[name].type == "date"), None)
    day = f"({dated} - date '1900-01-01')::ubigint" if dated else "0::ubigint"
    others = "".join(f"{name}, " for name in table.key if name != dated)
    query = f"""
        select 1 from {rows} where status = 'used' group by {others}{day} >> 6
        having count(*) > bit_count(bit_or(1::ubigint << ({day} & 63))) limit 1
    """
    return bool(connection.execute(query).fetchall())


def settle_duplicates(connection: duckdb.DuckDBPyConnection, table: Table, rows: str) -> None:
    """Update `status` and `problems` in the temporary table `rows`."""
    key = ", ".join(table.key)
    same_key = " and ".join(
        f"rows.{name} is not distinct from repeats.{name}" for name in table.key
    )
    values = [name for name in table.columns if name not in table.key]
    repeated = f"from {rows} where status = 'used' group by {key} having count(*) > 1"
    disputed = (
        "case " + " ".join(f"when min({n}) <> max({n}) then {literal(n)}" for n in values) + " end"
    )

    outranked = problem_sql("null", "null", literal("gives way to a preferred row of the same key"))
    connection.execute(f"""
        update {rows} as rows set status = 'skipped', problems = [{outranked}]
        from (select {key}, min(rank) as best {repeated} and {disputed} is not null) as repeats
        where {same_key} and status = 'used' and rows.rank > best
    """)

    disputed_value = " ".join(f"when {literal(n)} then rows.{n}::varchar" for n in values)
    reason = "'conflicts with a row of the same key; see ' || array_to_string(places[:5], ', ')"
    conflict = problem_sql("disputed", f"case disputed {disputed_value} end", reason)
    connection.execute(f"""
        update {rows} as rows set
            status = case
                when disputed is not null then 'rejected'
                when rows.rowid = first_row then 'used'
                else 'duplicate'
            end,
            problems = if(disputed is null, problems, list_append(problems, {conflict})),
            {", ".join(f"{name} = repeats.{name}" for name in values)}
        from (
            select
                {key},
                {", ".join(f"max({name}) as {name}" for name in values)},
                {disputed} as disputed,
                first(rows.rowid order by file, sheet, line) as first_row,
                list(file || ' line ' || line order by file, sheet, line) as places
            from {rows} as rows
            semi join (select {key} {repeated}) as repeats on {same_key}
            where status = 'used'
            group by {key}
        ) as repeats
        where {same_key} and status = 'used'
    """)
