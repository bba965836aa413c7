"""Matches a file's header to the columns of its table."""

import difflib
import re

from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.schema import Table


def match_header(table: Table, file_name: str, header: list[str]) -> dict[str, int]:
    """The position of each of the table's columns that the file has."""
    positions: dict[str, int] = {}
    for position, title in enumerate(header):
        name = _normalise(title)
        if name in positions:
            raise InputError(f"{file_name}: the column {name} appears twice")
        if name in table.columns:
            positions[name] = position
        elif name and table.settings:
            raise InputError(
                f"{file_name}: the column {title!r} {unknown_column_reason(table, title)}. "
                f"Valid columns: {', '.join(table.columns)}"
            )

    missing = [c.name for c in table.columns.values() if c.required and c.name not in positions]
    if table.one_of and not positions.keys() & table.one_of:
        missing.append(" or ".join(table.one_of))
    if missing:
        raise InputError(
            f"{file_name}: lacks the required column {', '.join(missing)}. "
            f"Its header has: {', '.join(header)[:300]}"
        )
    return positions


def unknown_column_reason(table: Table, title: str) -> str:
    close = difflib.get_close_matches(_normalise(title), table.columns, n=1, cutoff=0.75)
    return f"is not a column of {table.name}" + "".join(f" (is it {name}?)" for name in close)


def _normalise(title: str) -> str:
    return re.sub(r"[\s_-]+", "_", title.strip().lower())
