"""Settles rows with the same key.

Of rows that disagree, those of a vendor's best rank are kept. If one sheet's rows still disagree
they are all rejected, as nothing says which is right. What is left is merged cell by cell, and
where sheets disagree, the first in PRECEDENCE wins.
"""

import duckdb

from credit_spreads.inputs.cells import PROBLEMS_TYPE, problem_sql
from credit_spreads.inputs.schema import Column, Table
from credit_spreads.sql_text import literal

# Of two exports, the one that reaches further is the newer.
PRECEDENCE = "priority desc, is_stated desc, latest desc nulls last, size desc, file, part"
GIVES_WAY = "gives way to "
ROUNDING, COUPON_ROUNDING = 1e-6, 0.0051


def has_repeated_keys(connection: duckdb.DuckDBPyConnection, table: Table, rows: str) -> bool:
    """Ticks off dates as bits, 64 days to a group, which is far quicker than a group per key."""
    dates = (name for name in table.key if table.columns[name].type == "date")
    dated = next((name for name in dates if table.columns[name].required), None)
    day = f"({dated} - date '1900-01-01')::ubigint" if dated else "0::ubigint"
    others = "".join(f"{name}, " for name in table.key if name != dated)
    query = f"""
        select 1 from {rows} where status = 'used' group by {others}{day} >> 6
        having count(*) > bit_count(bit_or(1::ubigint << ({day} & 63))) limit 1
    """
    return bool(connection.execute(query).fetchall())


def reject_conflicts(connection: duckdb.DuckDBPyConnection, table: Table, rows: str) -> None:
    """Update `status` and `problems` in the temporary table `rows`."""
    key, values = ", ".join(table.key), [name for name in table.public if name not in table.key]
    repeated = f"from {rows} where status = 'used' group by {key} having count(*) > 1"
    disputed = " ".join(f"when min({n}) <> max({n}) then {literal(n)}" for n in values)
    disputed = f"case {disputed} end"

    outranked = problem_sql("null", "null", literal("gives way to a preferred row of the same key"))
    connection.execute(f"""
        update {rows} as rows set status = 'skipped', problems = [{outranked}]
        from (select {key}, min(rank) as best {repeated} and {disputed} is not null) as repeats
        where {_same_key(table)} and status = 'used' and rows.rank > best
    """)

    disputed_value = " ".join(f"when {literal(n)} then rows.{n}::varchar" for n in values)
    reason = "'conflicts with a row of the same key; see ' || array_to_string(places[:5], ', ')"
    conflict = problem_sql("disputed", f"case disputed {disputed_value} end", reason)
    # Settings have no order of precedence.
    scope = "0" if table.settings else "part"
    connection.execute(f"""
        update {rows} as rows set status = 'rejected', problems = list_append(problems, {conflict})
        from (
            select
                {scope} as scope, {key}, {disputed} as disputed,
                list(file || ' line ' || line order by part, line) as places
            from {rows} as rows
            join {rows}_parts as parts using (part)
            semi join (select {key} {repeated}) as repeats on {_same_key(table)}
            where status = 'used' and not prefers_first_row
            group by all
        ) as repeats
        where {_same_key(table)} and scope = {scope} and status = 'used' and disputed is not null
    """)


def merge_duplicates(connection: duckdb.DuckDBPyConnection, table: Table, rows: str) -> None:
    """The first row of each key gets every column's first value. Differences are reported."""
    key = ", ".join(table.key)
    dated = table.date_column if table.date_column in table.key else "null::date"
    filled = connection.sql(f"select count(columns(*)) from {rows}").to_arrow_table().to_pylist()[0]
    values = [name for name in table.columns if name not in table.key and filled[name]]
    firsts = [
        f"{_first_sql(n)} as {n}, arg_min(origin, place) filter ({n} is not null) as {n}_from"
        for n in values
    ]
    losses = ", ".join(_loss_sql(table.columns[name]) for name in values if name in table.public)
    connection.execute(f"""
        with ordered as (
            select part, row_number() over (order by {PRECEDENCE}) as precedence,
                concat_ws(', sheet ', file, sheet) as origin
            from (select part, max({dated}) as latest, count(*) as size from {rows} group by part)
            join {rows}_parts using (part)
        ),
        repeats as (
            select {key}, arg_min(id, place) as first_row
                {"".join(f", {first}" for first in firsts)}
            from (
                select rows.rowid as id, rows.*, origin, (precedence << 40) + line as place
                from {rows} as rows
                join ordered using (part)
                semi join (
                    select {key} from {rows} where status = 'used' group by all having count(*) > 1
                ) as repeats on {_same_key(table)}
                where status = 'used'
            )
            group by {key}
        )
        update {rows} as rows set
            status = if(rows.rowid = first_row, 'used', 'duplicate'),
            problems = nullif(list_concat(
                problems, list_filter([{losses}]::{PROBLEMS_TYPE}, lambda p: p is not null)
            ), [])
            {"".join(f", {name} = repeats.{name}" for name in values)}
        from repeats
        where {_same_key(table)} and status = 'used'
    """)


def _same_key(table: Table) -> str:
    return " and ".join(f"rows.{name} is not distinct from repeats.{name}" for name in table.key)


def _first_sql(name: str) -> str:
    """Lists of holdings round 3.875 to 3.88, and a file that does not is then the better one."""
    first = f"arg_min({name}, place)"
    finer = f"min({name}) filter ({name} <> round({name}, 2))"
    return (
        f"if(abs({finer} - {first}) < {COUPON_ROUNDING}, {finer}, {first})"
        if name == "coupon_pct"
        else first
    )


def _loss_sql(column: Column) -> str:
    own, kept = f"rows.{column.name}", f"repeats.{column.name}"
    rounding = COUPON_ROUNDING if column.name == "coupon_pct" else f"{ROUNDING} * abs({kept})"
    differs = f"abs({own} - {kept}) > {rounding}" if column.is_numeric else f"{own} <> {kept}"
    reason = f"{literal(GIVES_WAY)} || {kept}_from || '; that has ' || {kept}::varchar"
    return f"case when {differs} then {problem_sql(literal(column.name), own, reason, 'false')} end"
