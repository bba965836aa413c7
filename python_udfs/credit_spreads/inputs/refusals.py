"""When so much of a file is unusable that going on without it would mislead."""

import duckdb

from credit_spreads.inputs.errors import InputError

# Fewer bad cells than this say too little about the column they are in.
MIN_CELLS_TO_JUDGE_COLUMN = 10


def find_refusals(
    connection: duckdb.DuckDBPyConnection, rows: str, max_rows: float, max_cells: float
) -> dict[str, InputError]:
    """The files in which more than these shares of the rows, or of one column's cells, are bad."""
    refusals = {}
    # A column in the wrong form or sign would otherwise pass as data that was never given.
    bad_cells = connection.execute(f"""
        select file, problem.column_name, count(*) as bad
        from (select file, unnest(problems) as problem from {rows} where problems is not null)
        where problem.scope = 'cell'
        group by all having bad >= {MIN_CELLS_TO_JUDGE_COLUMN} order by all
    """).fetchall()
    for file, column, bad in bad_cells:
        query = f"select count({column}) from {rows} where file = ?"
        total = bad + connection.execute(query, [file]).fetchall()[0][0]
        if bad > max_cells * total:
            examples = _commonest_problems(connection, rows, file, f"column_name = '{column}'")
            message = f"{bad} of {total} cells in {column} cannot be used. {examples}"
            refusals[file] = InputError(f"{file}: {message}")

    bad_rows = connection.execute(
        f"""
        select file, count(*) filter (status = 'rejected') as rejected, count(*) as total
        from {rows} where status not in ('file', 'skipped')
        group by file having rejected > ? * total order by file
        """,
        [max_rows],
    ).fetchall()
    for file, rejected, total in bad_rows:
        examples = _commonest_problems(connection, rows, file, "status = 'rejected'")
        refusals[file] = InputError(
            f"{file}: {rejected} of {total} rows cannot be used. {examples}"
        )
    return refusals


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
