"""Loads all the files of one input table, and accounts for every row."""

from collections import Counter
from collections.abc import Mapping
from typing import NamedTuple

import duckdb
import pyarrow as pa

from credit_spreads.inputs.cells import PROBLEMS_TYPE, SQL_TYPES, UNMATCHED, checked_rows_sql
from credit_spreads.inputs.clean_files import read_clean_file
from credit_spreads.inputs.duplicates import has_repeated_keys, settle_duplicates
from credit_spreads.inputs.errors import InputError, naming
from credit_spreads.inputs.folder import InputFile
from credit_spreads.inputs.layouts.identifiers import Identifiers
from credit_spreads.inputs.layouts.plan import Plan
from credit_spreads.inputs.layouts.recognition import decoding_errors, plan_file
from credit_spreads.inputs.layouts.reshaping import reshape
from credit_spreads.inputs.parsing import parsed_rows_sql
from credit_spreads.inputs.refusals import find_refusals
from credit_spreads.inputs.schema import TABLES, Table
from credit_spreads.inputs.values.words import name_key

Referenced = Mapping[str, duckdb.DuckDBPyRelation]
FOREIGN_CURRENCY_RANK = 10**9


class Loaded(NamedTuple):
    """`rows` has file, sheet, line, the typed cells, status and problems.

    `status` is used, duplicate, rejected (faulty) or skipped (sound, but not wanted). One more row
    per file or sheet, with status `file`, lists its layout, notes and ignored columns as problems.
    """

    rows: duckdb.DuckDBPyRelation
    errors: dict[str, InputError]  # by file; any one stops a build


def load_table(
    connection: duckdb.DuckDBPyConnection,
    table_name: str,
    files: list[InputFile],
    referenced: Referenced,
    max_rejected_share: float,
) -> Loaded:
    """`referenced` holds the loaded tables, and the rating scale, that this table refers to."""
    table = TABLES[table_name]
    rows = f"loaded_{table.name}"
    cells = ", ".join(f"{c.name} {SQL_TYPES[c.type]}" for c in table.columns.values())
    connection.execute(f"""
        create or replace temp table {rows} (
            file varchar, sheet varchar, line bigint, {cells},
            status varchar, problems {PROBLEMS_TYPE}, rank bigint
        )
    """)
    known = _register_known_keys(connection, referenced)
    known_ids, by_name = _own_identifiers(table, referenced)

    clean, errors = [], {}
    for number, file in enumerate(files):
        try:
            with naming(file.name), decoding_errors():
                identifiers = Identifiers(known_ids, by_name, file.source.identifiers)
                for plan in plan_file(file, table, identifiers):
                    part = f"{rows}_{number}"
                    if query := read_clean_file(connection, plan, part, known):
                        connection.register(f"{part}_file", pa.table({"file": [file.name]}))
                        clean.append(
                            f"select *, (from {part}_file) as file, 'used' as status, "
                            f"0 as rank from ({query})"
                        )
                    else:
                        _append_rows(connection, plan, rows, known)
                    _append_description(connection, plan, rows)
        except InputError as error:
            errors[file.name] = error

    everything = " union all by name ".join([f"from {rows}", *clean])
    if has_repeated_keys(connection, table, f"({everything})"):
        for query in clean:
            connection.execute(f"insert into {rows} by name {query}")
        everything = f"from {rows}"
        if table.prefers_firm_currency and "firms" in known:
            connection.execute(f"""
                update {rows} as rows set rank = rank + {FOREIGN_CURRENCY_RANK} from known_firms
                where rows.firm_id = known_firms.id and rows.currency <> known_firms.currency
            """)
        settle_duplicates(connection, table, rows)
    _excuse_orphans(connection, rows, referenced)
    max_rows = 0 if table.settings else max_rejected_share
    errors = find_refusals(connection, rows, max_rows, max_rejected_share) | errors
    return Loaded(connection.sql(f"select * exclude (rank) from ({everything})"), errors)


def _register_known_keys(connection: duckdb.DuckDBPyConnection, referenced: Referenced) -> set[str]:
    """An absent table is left out: its lack is reported once, not on every row that cites it."""
    known = set()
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
    return known


def _excuse_orphans(
    connection: duckdb.DuckDBPyConnection, rows: str, referenced: Referenced
) -> None:
    """The rows of a rejected firm or bond are not their own file's fault."""
    for name in referenced.keys() & TABLES.keys():
        refused = referenced[name].filter("status in ('rejected', 'skipped')")
        if ids := [identifier for (identifier,) in refused.project(TABLES[name].key[0]).fetchall()]:
            connection.execute(
                f"""
                update {rows} set status = 'skipped'
                where status = 'rejected' and list_bool_or(list_transform(
                    problems, lambda p: p.reason = ? and list_contains(?::varchar[], p.value)))
                """,
                [UNMATCHED + name, ids],
            )


def _own_identifiers(table: Table, referenced: Referenced) -> tuple[frozenset[str], dict[str, str]]:
    """The identifiers that the table's first key column should match, and firms' by their names."""
    column = table.key[0]
    owner = referenced.get("bonds" if column == "bond_id" else "firms")
    if owner is None or column not in owner.columns:
        return frozenset(), {}
    name = "name" if column == "firm_id" else "null"
    pairs = (
        owner.filter(f"status = 'used' and {column} is not null")
        .project(f"{column}, {name}")
        .fetchall()
    )
    names = [(name_key(name), identifier) for identifier, name in pairs if name]
    uses = Counter(key for key, _ in names)
    return frozenset(pair[0] for pair in pairs), {key: own for key, own in names if uses[key] == 1}


def _append_rows(
    connection: duckdb.DuckDBPyConnection, plan: Plan, rows: str, known: set[str]
) -> None:
    names = reshape(connection, plan)
    checked = checked_rows_sql(
        plan.reading.table, parsed_rows_sql(connection, plan, names), names, known
    )
    connection.execute(
        f"insert into {rows} by name select ? as file, ? as sheet, * from ({checked})",
        [plan.reading.file.name, plan.reading.grid.sheet],
    )
    connection.execute("drop table text_rows")


def _append_description(connection: duckdb.DuckDBPyConnection, plan: Plan, rows: str) -> None:
    grid = plan.reading.grid
    entries = [
        (None, plan.preset.name, "layout"),
        *((None, note, "note") for note in dict.fromkeys(grid.notes + plan.notes)),
        *((title, reason, "column") for title, reason in plan.ignored),
    ]
    problems = [
        {"column_name": title, "value": None, "reason": text, "scope": scope}
        for title, text, scope in entries
    ]
    connection.execute(
        f"insert into {rows} (file, sheet, line, status, problems) values (?, ?, ?, 'file', ?)",
        [plan.reading.file.name, grid.sheet, grid.head[plan.header_rows - 1].line, problems],
    )
