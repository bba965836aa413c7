"""Loads all the files of one input table, and accounts for every row."""

from collections.abc import Mapping

import duckdb

from credit_spreads.inputs.cells import PROBLEMS_TYPE, SQL_TYPES, checked_rows_sql
from credit_spreads.inputs.duplicates import settle_duplicates_sql
from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.folder import InputFile
from credit_spreads.inputs.headers import match_header, unknown_column_reason
from credit_spreads.inputs.readers import read_text_rows
from credit_spreads.inputs.schema import TABLES, Table

# Fewer bad cells than this say too little about the column they are in.
MIN_CELLS_TO_JUDGE_COLUMN = 10


def load_table(
    connection: duckdb.DuckDBPyConnection,
    table_name: str,
    files: list[InputFile],
    referenced: Mapping[str, duckdb.DuckDBPyRelation],
    max_rejected_share: float,
) -> duckdb.DuckDBPyRelation:
    """One row per row of the files: file, line, the typed cells, status and problems.

    `status` is used, duplicate or rejected; or header, on a row that only lists ignored columns.
    `referenced` holds the loaded tables, and the rating scale, that this table's cells refer to.
    """
    table = TABLES[table_name]
    rows = f"loaded_{table.name}"
    cells = ", ".join(f"{c.name} {SQL_TYPES[c.type]}" for c in table.columns.values())
    connection.execute(f"""
        create or replace temp table {rows}
        (file varchar, line bigint, {cells}, status varchar, problems {PROBLEMS_TYPE})
    """)
    known_keys = _known_keys(connection, referenced)
    for file in files:
        _append_file(connection, table, file, rows, known_keys)
    for statement in settle_duplicates_sql(table, rows):
        connection.execute(statement)
    _refuse_mostly_rejected(connection, rows, 0 if table.settings else max_rejected_share)
    _refuse_unreadable_columns(connection, rows, max_rejected_share)
    return connection.table(rows)


def _known_keys(
    connection: duckdb.DuckDBPyConnection, referenced: Mapping[str, duckdb.DuckDBPyRelation]
) -> dict[str, str]:
    """An absent table is left out: its lack is reported once, not on every row that cites it."""
    views = {}
    for name, relation in referenced.items():
        if not relation.limit(1).fetchall():
            continue
        if name in TABLES:
            keys = relation.filter("status = 'used'").project(f"{TABLES[name].key[0]} as id")
        else:
            keys = relation.project("symbol as id")
        views[name] = f"known_{name}"
        connection.register(views[name], keys.to_arrow_table())
    return views


def _append_file(
    connection: duckdb.DuckDBPyConnection,
    table: Table,
    file: InputFile,
    rows: str,
    known_keys: dict[str, str],
) -> None:
    text = read_text_rows(connection, file)
    positions = match_header(table, file.name, text.header)
    named = ", ".join(f"c{position} as {name}" for name, position in positions.items())
    all_cells = ", ".join(f"c{position}" for position in range(len(text.header)))
    filled = text.rows.filter(f"malformed is not null or trim(concat({all_cells})) <> ''")
    connection.register("text_rows", filled.project(f"line, malformed, {named}"))
    try:
        connection.execute(
            f"""
            insert into {rows} by name
            select ? as file, * exclude (is_rejected), if(is_rejected, 'rejected', 'used') as status
            from ({checked_rows_sql(table, list(positions), known_keys)})
            """,
            [file.name],
        )
    except (duckdb.InvalidInputException, duckdb.IOException) as error:
        raise InputError(f"{file.name}: cannot be read: {str(error).splitlines()[0]}") from None
    finally:
        connection.unregister("text_rows")

    ignored = [
        {
            "column_name": title,
            "value": None,
            "reason": unknown_column_reason(table, title),
            "scope": "column",
        }
        for position, title in enumerate(text.header)
        if position not in positions.values() and title.strip()
    ]
    if ignored:
        connection.execute(
            f"insert into {rows} (file, line, status, problems) values (?, 1, 'header', ?)",
            [file.name, ignored],
        )


def _refuse_mostly_rejected(
    connection: duckdb.DuckDBPyConnection, rows: str, max_share: float
) -> None:
    worst = connection.execute(
        f"""
        select file, count(*) filter (status = 'rejected') as rejected, count(*) as total
        from {rows} where status <> 'header'
        group by file having rejected > ? * total order by file limit 1
        """,
        [max_share],
    ).fetchall()
    for file, rejected, total in worst:
        examples = _commonest_problems(connection, rows, file, "status = 'rejected'")
        raise InputError(f"{file}: {rejected} of {total} rows cannot be used. {examples}")


def _refuse_unreadable_columns(
    connection: duckdb.DuckDBPyConnection, rows: str, max_share: float
) -> None:
    """A column in the wrong form or sign would otherwise pass as data that was never given."""
    bad_cells = connection.execute(f"""
        select file, problem.column_name, count(*) as bad
        from (select file, unnest(problems) as problem from {rows} where problems is not null)
        where problem.scope = 'cell'
        group by all having bad >= {MIN_CELLS_TO_JUDGE_COLUMN} order by all
    """).fetchall()
    for file, column, bad in bad_cells:
        query = f"select count({column}) from {rows} where file = ?"
        total = bad + connection.execute(query, [file]).fetchall()[0][0]
        if bad > max_share * total:
            examples = _commonest_problems(connection, rows, file, f"column_name = '{column}'")
            raise InputError(
                f"{file}: {bad} of {total} cells in {column} cannot be used. {examples}"
            )


def _commonest_problems(
    connection: duckdb.DuckDBPyConnection, rows: str, file: str, condition: str
) -> str:
    problems = connection.execute(
        f"""
        select min(line) as first, column_name, arg_min_null(value, line), arg_min(reason, line)
        from (select line, status, unnest(problems, recursive := true) from {rows} where file = ?)
        where {condition}
        group by column_name, split_part(reason, ';', 1)
        order by count(*) desc, first, column_name limit 3
        """,
        [file],
    ).fetchall()
    return " ".join(
        f"Line {line}: {column or 'the row'}{f' {value[:60]!r}' if value else ''} {reason}."
        for line, column, value, reason in problems
    )
