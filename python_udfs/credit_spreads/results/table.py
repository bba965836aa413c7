"""A query's result, and the same rounded and labelled for reading."""

import re
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

import duckdb

UNITS = {"bps": "(bp)", "pct": "(%)", "years": "(years)"}
ACRONYMS = {"cds", "eur", "garch", "id", "mae", "mape", "me", "mpe", "sd", "se"}
CONTROL_CHARACTERS = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029]")


@dataclass(frozen=True)
class Table:
    name: str
    title: str
    columns: list[str]
    rows: list[tuple[Any, ...]]
    notes: list[str] = field(default_factory=list)

    def records(self) -> list[dict[str, Any]]:
        return [dict(zip(self.columns, row, strict=True)) for row in self.rows]


@dataclass(frozen=True)
class Display:
    title: str
    header: list[str]
    rows: list[list[str]]
    is_number: list[bool]
    notes: list[str]


def fetch(
    result: duckdb.DuckDBPyConnection, name: str, title: str = "", limit: int | None = None
) -> Table:
    columns = [column[0] for column in result.description]
    return Table(name, title, columns, result.fetchmany(limit) if limit else result.fetchall())


def verbatim(table: Table) -> Display:
    rows = [["" if cell is None else str(cell) for cell in row] for row in table.rows]
    return Display(table.title, table.columns, rows, _number_columns(table), table.notes)


def rounded(table: Table) -> Display:
    """A text column with one value throughout becomes a note, and an empty column is dropped."""
    notes, kept = [], []
    for position, column in enumerate(table.columns):
        values = {row[position] for row in table.rows}
        if len(values) == 1 and isinstance(only := next(iter(values)), str):
            notes.append(f"{label(column)}: {only}.")
        elif values != {None} or not column.endswith("_reason"):
            kept.append(position)
    is_number = _number_columns(table)
    return Display(
        table.title,
        [label(table.columns[position]) for position in kept],
        [[show(row[position], table.columns[position]) for position in kept] for row in table.rows],
        [is_number[position] for position in kept],
        notes + table.notes,
    )


def label(column: str) -> str:
    *words, last = column.split("_")
    words = [word.upper() if word in ACRONYMS else word for word in [*words, UNITS.get(last, last)]]
    text = " ".join(words)
    return text if text[1:2] == " " and text[0] in "pt" else text[:1].upper() + text[1:]


def show(cell: object, column: str = "") -> str:
    if cell is None:
        return ""
    if isinstance(cell, bool):
        return "yes" if cell else "no"
    if isinstance(cell, int) and column.endswith("count"):
        return f"{cell:,}"
    if isinstance(cell, float | Decimal):
        decimals = (
            2 if column.endswith("_bps") else 1 if column.endswith(("_pct", "_millions")) else 3
        )
        return f"{cell:z,.{decimals}f}"
    return str(cell)


def one_line(text: str) -> str:
    """Text from users' files can neither break a row nor steer the terminal."""
    return CONTROL_CHARACTERS.sub(" ", text)


def _number_columns(table: Table) -> list[bool]:
    return [
        any(type(row[position]) in (int, float, Decimal) for row in table.rows)
        for position in range(len(table.columns))
    ]
