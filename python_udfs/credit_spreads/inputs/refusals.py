"""When so much of a sheet is unusable that going on without it would mislead."""

import duckdb

from credit_spreads.inputs.cells import UNMATCHED
from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.layouts.plan import Plan

# Fewer bad cells than this say too little about the column they are in.
MIN_CELLS_TO_JUDGE_COLUMN = 10


def find_refusals(
    connection: duckdb.DuckDBPyConnection,
    rows: str,
    plans: list[Plan],
    max_rows: float,
    max_cells: float,
    has_other_rows: bool,
) -> dict[int, InputError]:
    """The parts in which more than these shares of the rows, or of one column's cells, are bad."""
    refusals = {}
    # A column in the wrong form would otherwise pass as data that was never given.
    bad_cells = connection.execute(f"""
        select part, problem.column_name, count(*) as bad
        from (select part, unnest(problems) as problem from {rows} where problems is not null)
        where problem.scope = 'cell'
        group by all having bad >= {MIN_CELLS_TO_JUDGE_COLUMN} order by all
    """).fetchall()
    for part, column, bad in bad_cells:
        total = (
            bad
            + connection.execute(
                f"select count({column}) from {rows} where part = {part}"
            ).fetchall()[0][0]
        )
        if bad > max_cells * total:
            examples = _commonest_problems(connection, rows, part, f"column_name = '{column}'")
            message = f"{bad} of {total} cells in {column} cannot be used. {examples}"
            if plans[part].reading.is_stated:
                refusals[part] = InputError(message)
            else:
                plans[part].notes.append(message)

    # A file may well cover more firms than the study, unless no row of the table has a match.
    is_unmatched = f"list_bool_or(list_transform(problems, lambda p: p.reason like '{UNMATCHED}%'))"
    has_match = (
        has_other_rows
        or connection.execute(f"from {rows} where status = 'used' limit 1").fetchall()
    )
    bad_rows = connection.execute(
        f"""
        select part, count(*) filter (status = 'rejected') as rejected, count(*) as total
        from {rows} join {rows}_parts using (part)
        where status <> 'skipped' and not (coalesce({is_unmatched}, false) and (? or not is_stated))
        group by part having rejected > ? * total order by part
        """,
        [bool(has_match), max_rows],
    ).fetchall()
    for part, rejected, total in bad_rows:
        if plans[part].reading.file.content:  # and not a table of our own making
            examples = _commonest_problems(connection, rows, part, "status = 'rejected'")
            refusals[part] = InputError(f"{rejected} of {total} rows cannot be used. {examples}")
    return refusals


def _commonest_problems(
    connection: duckdb.DuckDBPyConnection, rows: str, part: int, condition: str
) -> str:
    problems = connection.execute(
        f"""
        select min(line) as first, column_name, arg_min_null(value, line), arg_min(reason, line)
        from (select line, status, unnest(problems, recursive := true) from {rows} where part = ?)
        where {condition}
        group by column_name, split_part(reason, ';', 1)
        order by count(*) desc, first, column_name limit 3
        """,
        [part],
    ).fetchall()
    return " ".join(
        f"Line {line}: {column or 'the row'}{f' {value[:60]!r}' if value else ''} {reason}."
        for line, column, value, reason in problems
    )
