"""`credit-spreads check`: reads a data folder as a build would, and says what it understood."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

import duckdb

from credit_spreads.inputs.cells import UNMATCHED
from credit_spreads.inputs.folder import InputFile, list_files
from credit_spreads.inputs.loading import Loaded, load_table
from credit_spreads.inputs.schema import TABLES, Table

MAX_LISTED = 10


@dataclass
class Checked:
    connection: duckdb.DuckDBPyConnection
    files: list[InputFile]
    tables: dict[str, Loaded] = field(default_factory=dict)

    @property
    def error_count(self) -> int:
        return sum(len(loaded.errors) for loaded in self.tables.values())


def check_folder(folder: Path, rating_scale: Path, max_rejected_share: float) -> Checked:
    checked = Checked(duckdb.connect(), list_files(folder))
    with rating_scale.open(encoding="utf-8") as stream:
        symbols = [line.split(",")[0] for line in stream][1:]
    loaded = {
        "rating_scale": checked.connection.sql("select unnest(?) as symbol", params=[symbols])
    }
    for table in TABLES.values():
        files = [file for file in checked.files if file.table == table.name]
        needs = {"firms", *(column.refers_to for column in table.columns.values())}
        referenced = {name: rows for name, rows in loaded.items() if name in needs}
        result = load_table(checked.connection, table.name, files, referenced, max_rejected_share)
        checked.tables[table.name], loaded[table.name] = result, result.rows
    return checked


def report(checked: Checked) -> Iterator[str]:
    empty = []
    for name, loaded in checked.tables.items():
        yield from _report_table(checked.connection, TABLES[name], loaded)
        yield from (f"ERROR {error}" for error in loaded.errors.values())
        if (
            TABLES[name].needed_for
            and not loaded.rows.filter("status = 'used'").limit(1).fetchall()
        ):
            empty.append(f"No {name} input, which is needed for {TABLES[name].needed_for}")
    if ignored := [file.name for file in checked.files if file.table is None]:
        yield f"Ignored, as no input table has this name or file type: {_some(ignored)}"
    yield from empty
    errors = checked.error_count
    yield f"Files that would stop a build: {errors}" if errors else "Every file can be read."


def _report_table(
    connection: duckdb.DuckDBPyConnection, table: Table, loaded: Loaded
) -> Iterator[str]:
    connection.register("checked_rows", loaded.rows)
    dated = next((c.name for c in table.columns.values() if c.type == "date"), "null")
    files = connection.execute(
        f"""
        select
            file, sheet,
            count(*) filter (status <> 'file'),
            count(*) filter (status = 'used'),
            count(*) filter (status = 'duplicate'),
            count(*) filter (status in ('rejected', 'skipped')),
            min({dated}) filter (status in ('used', 'duplicate')),
            max({dated}) filter (status in ('used', 'duplicate')),
            flatten(list(problems) filter (status = 'file'))
        from checked_rows group by all order by all
        """,
    ).fetchall()
    problems: dict[tuple[str, str], list[str]] = {}
    for file, sheet, count, line, column, reason, values in connection.execute(
        """
        select
            file, sheet, count(*), min(line), column_name, split_part(reason, ';', 1) as cause,
            list(distinct value order by value) filter (value is not null)
        from (select *, unnest(problems, recursive := true) from (
            select file, sheet, line, problems from checked_rows where status <> 'file'))
        group by all order by count(*) desc, min(line), column_name, cause
        """,
    ).fetchall():
        shown = _some(values or [], MAX_LISTED if reason.startswith(UNMATCHED) else 3)
        text = f"{count:,} x {column or 'the row'} {reason}, first on line {line}"
        problems.setdefault((file, sheet), []).append(f"{text}: {shown}" if shown else text)

    for file, sheet, read, used, merged, refused, first, last, about in files:
        texts = {
            scope: [p for p in about or [] if p["scope"] == scope]
            for scope in ("layout", "note", "column")
        }
        layout = "".join(problem["reason"] for problem in texts["layout"])
        yield f"{file}{f', sheet {sheet}' if sheet else ''}: {table.name}, layout {layout}"
        dates = f"; {dated} from {first} to {last}" if first else ""
        yield f"  {read:,} rows read: {used:,} used, {merged:,} merged, {refused:,} refused{dates}"
        yield from (f"  {text}" for text in problems.get((file, sheet), [])[:MAX_LISTED])
        if ignored := [f"{p['column_name']} {p['reason']}" for p in texts["column"]]:
            yield f"  Ignored columns: {_some(ignored, 3)}"
        yield from (f"  Note: {problem['reason']}" for problem in texts["note"][:MAX_LISTED])
        if len(texts["note"]) > MAX_LISTED:
            yield f"  ... and {len(texts['note']) - MAX_LISTED} more notes"


def _some(items: list[str], most: int = MAX_LISTED) -> str:
    rest = f", and {len(items) - most:,} more" if len(items) > most else ""
    return "; ".join(item[:120] for item in items[:most]) + rest
