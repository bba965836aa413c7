"""Loads all the sheets of one input table, and accounts for every row."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

import duckdb
import pyarrow as pa

from credit_spreads.inputs.cells import PROBLEMS_TYPE, SQL_TYPES, UNMATCHED, checked_rows_sql
from credit_spreads.inputs.clean_files import read_clean_file
from credit_spreads.inputs.conventions import with_conventions
from credit_spreads.inputs.duplicates import has_repeated_keys, merge_duplicates, reject_conflicts
from credit_spreads.inputs.errors import InputError, OpenFact
from credit_spreads.inputs.formats.content import decoding_errors
from credit_spreads.inputs.layouts.plan import Plan
from credit_spreads.inputs.layouts.reshaping import reshape
from credit_spreads.inputs.linking.registry import Registry
from credit_spreads.inputs.linking.relabelling import relabel
from credit_spreads.inputs.parsing import parsed_rows_sql
from credit_spreads.inputs.refusals import find_refusals
from credit_spreads.inputs.row_rules import apply_row_rules
from credit_spreads.inputs.schema import TABLES, Table
from credit_spreads.inputs.wrds.statement_dates import link_by_date

Referenced = Mapping[str, duckdb.DuckDBPyRelation]


class Loaded(NamedTuple):
    """`rows` has file, sheet, line, the typed cells, status and problems.

    `status` is used, duplicate, rejected (faulty) or skipped (sound, but not wanted). One more row
    per sheet, with status `file`, lists as problems its layout, notes, ignored columns, and the
    question or fault for which it was left unread.
    """

    rows: duckdb.DuckDBPyRelation
    errors: dict[str, InputError]  # by file; any one stops a build


def load_plans(
    connection: duckdb.DuckDBPyConnection,
    table: Table,
    plans: list[Plan],
    registry: Registry,
    referenced: Referenced,
    max_rejected_share: float,
    progress: Callable[[str], None] = lambda _: None,
) -> Loaded:
    """A fault stops the build only in a file whose table is stated. Any other is left unread."""
    rows = f"loaded_{table.name}"
    cells = ", ".join(f"{c.name} {SQL_TYPES[c.type]}" for c in table.columns.values())
    connection.execute(f"""
        create or replace temp table {rows} (
            part integer, line bigint, {cells}, status varchar,
            problems {PROBLEMS_TYPE}, rank bigint
        )
    """)
    if not plans:
        empty = f"select '' as file, '' as sheet, * exclude (part, rank) from {rows}"
        return Loaded(connection.sql(empty), {})
    known, currencies = _register_known_keys(connection, referenced)
    clean, faults = [], {}
    for part, plan in enumerate(plans):
        progress(f"Reading {table.name}, sheet {part + 1} of {len(plans)}")
        try:
            with decoding_errors():
                query = (
                    None
                    if registry.links.all
                    else read_clean_file(connection, plan, f"{rows}_{part}", known)
                )
                if query:
                    clean.append(
                        f"select *, {part} as part, 'used' as status, 0 as rank from ({query})"
                    )
                else:
                    _append_rows(connection, plan, part, rows, known, registry, currencies)
        except InputError as error:
            faults[part] = error

    _register_parts(connection, rows, plans)
    everything = " union all by name ".join([f"from {rows}", *clean])
    has_repeats = has_repeated_keys(connection, table, f"({everything})")
    if has_repeats:
        for query in clean:
            connection.execute(f"insert into {rows} by name {query}")
        clean, everything = [], f"from {rows}"
    if table.name == "fundamentals":
        link_by_date(connection, rows, registry)
    apply_row_rules(connection, table, rows, plans, "firms" in known)
    if has_repeats := has_repeats or (not clean and has_repeated_keys(connection, table, rows)):
        reject_conflicts(connection, table, rows)
    _excuse_orphans(connection, rows, referenced)
    _excuse_gaps(connection, rows)
    max_rows = 0 if table.settings else max_rejected_share
    faults = (
        find_refusals(connection, rows, plans, max_rows, max_rejected_share, bool(clean)) | faults
    )
    _leave_unread(connection, rows, [part for part in faults if not plans[part].reading.is_stated])
    if has_repeats:
        merge_duplicates(connection, table, rows)
    _append_descriptions(connection, rows, plans, faults)

    errors = {
        plans[part].reading.file.name: InputError(f"{plans[part].reading.file.name}: {error}")
        for part, error in sorted(faults.items())
        if plans[part].reading.is_stated
    }
    named = (
        f"select parts.file, parts.sheet, rows.* exclude (part, rank) from ({everything}) as rows"
    )
    return Loaded(connection.sql(f"{named} join {rows}_parts as parts using (part)"), errors)


def _register_parts(connection: duckdb.DuckDBPyConnection, rows: str, plans: list[Plan]) -> None:
    readings = [plan.reading for plan in plans]
    columns = {
        "part": pa.array(range(len(plans)), pa.int32()),
        "file": pa.array([reading.file.name for reading in readings], pa.string()),
        "sheet": pa.array([reading.grid.sheet for reading in readings], pa.string()),
        "priority": pa.array([int(r.file.source.priority or 0) for r in readings], pa.int32()),
        "is_stated": pa.array([reading.is_stated for reading in readings], pa.bool_()),
        "prefers_first_row": pa.array([plan.prefers_first_row for plan in plans], pa.bool_()),
    }
    connection.register("new_parts", pa.table(columns))
    connection.execute(f"create or replace temp table {rows}_parts as from new_parts")


def _register_known_keys(
    connection: duckdb.DuckDBPyConnection, referenced: Referenced
) -> tuple[set[str], dict[str, str]]:
    """An absent table is left out: its lack is reported once, not on every row that cites it."""
    known, currencies = set(), {}
    for name, relation in referenced.items():
        if name in TABLES:
            keys = relation.filter("status = 'used'").project(
                f"{TABLES[name].key[0]} as id, currency"
            )
        else:
            keys = relation.project("symbol as id")
        if (ids := keys.to_arrow_table()).num_rows:
            connection.register(f"known_{name}", ids)
            known.add(name)
        if name == "firms":
            currencies = dict(zip(ids["id"].to_pylist(), ids["currency"].to_pylist(), strict=True))
    return known, currencies


def _excuse_orphans(
    connection: duckdb.DuckDBPyConnection, rows: str, referenced: Referenced
) -> None:
    """The rows of a rejected firm or bond are not their own file's fault."""
    for name in referenced.keys() & TABLES.keys():
        refused = referenced[name].filter("status in ('rejected', 'skipped')")
        connection.register(
            "refused", refused.project(f"{TABLES[name].key[0]} as id").to_arrow_table()
        )
        connection.execute(
            f"""
            update {rows} set status = 'skipped'
            where status = 'rejected'
                and list_filter(problems, lambda p: p.reason = ?)[1].value
                    in (from refused where id is not null)
            """,
            [UNMATCHED + name],
        )


def _excuse_gaps(connection: duckdb.DuckDBPyConnection, rows: str) -> None:
    """A vendor's list has a row for every security and date, whether or not it has a price."""
    connection.execute(f"""
        update {rows} set status = 'skipped'
        where status = 'rejected' and len(problems) = 1
            and (starts_with(problems[1].reason, 'has no ') or problems[1].reason = 'is empty')
            and part in (select part from {rows}_parts where not is_stated)
    """)


def _append_rows(
    connection: duckdb.DuckDBPyConnection,
    plan: Plan,
    part: int,
    rows: str,
    known: set[str],
    registry: Registry,
    currencies: dict[str, str],
) -> None:
    names = relabel(connection, plan, reshape(connection, plan), registry, currencies)
    parsed, names = with_conventions(
        connection, plan, parsed_rows_sql(connection, plan, names), names, registry
    )
    checked = checked_rows_sql(plan.reading.table, parsed, names, known)
    connection.execute(f"insert into {rows} by name select {part} as part, * from ({checked})")
    connection.execute("drop table text_rows")


def _leave_unread(connection: duckdb.DuckDBPyConnection, rows: str, parts: list[int]) -> None:
    if parts:
        reason = "is in a sheet too faulty to use"
        problem = (
            f"struct_pack(column_name := null, value := null, reason := '{reason}', scope := 'row')"
        )
        connection.execute(
            f"update {rows} set status = 'skipped', problems = list_append(problems, {problem}) "
            "where status in ('used', 'duplicate') and list_contains(?, part)",
            [parts],
        )


def _append_descriptions(
    connection: duckdb.DuckDBPyConnection,
    rows: str,
    plans: list[Plan],
    faults: dict[int, InputError],
) -> None:
    described = []
    for part, plan in enumerate(plans):
        grid = plan.reading.grid
        entries: list[tuple[str | None, str | None, str, str]] = [
            (None, None, plan.preset.name, "layout"),
            *((None, None, note, "note") for note in dict.fromkeys(grid.notes + plan.notes)),
            *((title, None, reason, "column") for title, reason in dict.fromkeys(plan.ignored)),
        ]
        if isinstance(fault := faults.get(part), OpenFact):
            entries.append((None, fault.setting, fault.question, "question"))
        elif fault and not plan.reading.is_stated:
            entries.append((None, None, str(fault), "unread"))
        problems = [
            dict(zip(("column_name", "value", "reason", "scope"), e, strict=True)) for e in entries
        ]
        described.append(
            {"part": part, "line": grid.head[plan.header_rows - 1].line, "problems": problems}
        )
    if described:
        connection.register("described", pa.Table.from_pylist(described))
        connection.execute(f"insert into {rows} by name select *, 'file' as status from described")
