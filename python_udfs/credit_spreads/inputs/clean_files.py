"""The short way in for a large file that is already in the table's own form.

DuckDB reads it straight into typed columns, and one query confirms that no cell needs a reason.
Any other file takes the long way, which gives the same rows.
"""

import duckdb

from credit_spreads.inputs.cells import NEGLIGIBLE, SQL_TYPES, limits
from credit_spreads.inputs.layouts.plan import Plan
from credit_spreads.inputs.schema import Column
from credit_spreads.inputs.sources import Source
from credit_spreads.inputs.values import currencies, words

MIN_BYTES = 1 << 20


def read_clean_file(
    connection: duckdb.DuckDBPyConnection, plan: Plan, name: str, known: set[str]
) -> str | None:
    """SQL for the file's rows (line and every column), kept in the temporary table `name`."""
    reading, table = plan.reading, plan.reading.table
    is_plain = (
        plan.preset.name == "long"
        and reading.file.source == Source(files=reading.file.source.files, table=table.name)
        and all(isinstance(cell, int) for cell in plan.groups[0].values())
        and not any(spec.unit for spec in plan.fields.values())
        and not (table.name == "equity_prices" and plan.columns & {"currency", "share_class"})
        and not (table.name == "bonds" or len(plan.firm_keys) + len(plan.bond_keys) > 1)
        and reading.grid.separator in (",", "\t")
        and reading.grid.size >= MIN_BYTES
    )
    if not is_plain or reading.grid.bulk is None:
        return None
    columns = {int(position): table.columns[column] for column, position in plan.groups[0].items()}
    # Whole numbers are read as doubles, since a cast to integer would round.
    types = [
        "varchar" if c is None else "double" if c.is_numeric else SQL_TYPES[c.type]
        for c in map(columns.get, range(plan.width))
    ]
    header_line = reading.grid.head[plan.header_rows - 1].line
    if not reading.grid.bulk(connection, name, header_line + 1, types):
        return None

    sources = {column.name: f"c{position}" for position, column in columns.items()}
    cells = ", ".join(
        f"{sources.get(c.name, 'null')}::{SQL_TYPES[c.type]} as {c.name}"
        for c in table.columns.values()
    )
    faults = [rule.when for rule in table.rules]
    faults += [f"coalesce({', '.join(table.one_of)}) is null"] if table.one_of else []
    for position, column in columns.items():
        cell = f"c{position}"
        faults += [f"{cell} is null"] if column.required else []
        faults += [f"{cell} < 0"] if column.is_outflow else []
        faults += [f"({cell} <> 0 and abs({cell}) < {NEGLIGIBLE})"] if column.is_numeric else []
        if SQL_TYPES[column.type] != "varchar":
            faults += [test for test, _ in limits(column, cell, known)]
    query = f"from (select *, {cells} from {name}) where {' or '.join(faults)} limit 1"
    try:
        is_clean = not connection.execute(query).fetchall() and all(
            _are_clean_words(
                connection, column, f"select distinct c{position} as word from {name}", known
            )
            for position, column in columns.items()
            if SQL_TYPES[column.type] == "varchar"
        )
    except duckdb.ConversionException:
        is_clean = False
    if is_clean:
        return f"select row_number() over () + {header_line} as line, {cells} from {name}"
    connection.execute(f"drop table {name}")
    return None


def _are_clean_words(
    connection: duckdb.DuckDBPyConnection, column: Column, distinct: str, known: set[str]
) -> bool:
    tests = " or ".join(test for test, _ in limits(column, "word", known)) or "false"
    found = connection.execute(
        f"select word, {tests} from ({distinct}) where word is not null"
    ).fetchall()
    return not any(
        is_faulty
        or word != words.tidy(word)
        or words.is_missing(word)
        or (column.type == "currency" and currencies.currency(word) != word)
        or (column.type == "rating" and column.refers_to not in known)
        for word, is_faulty in found
    )
