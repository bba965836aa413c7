"""Lists and loads the input files, for `models/raw`."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path

import duckdb
import pyarrow as pa

from credit_spreads import __version__
from credit_spreads.demo.market import write_demo_market
from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.folder import SYNTHETIC_MARKER, list_files, sha256
from credit_spreads.inputs.loading import load_table
from credit_spreads.inputs.schema import TABLES
from credit_spreads.inputs.sources import SOURCES_FILE
from credit_spreads.locations import data_folder, work_folder

Relation = duckdb.DuckDBPyRelation

FILES_SCHEMA = pa.schema(
    [(name, pa.string()) for name in ("table_name", "file", "sha256", "needed_for", "folder")]
    + [("is_demo", pa.bool_()), ("max_rejected_share", pa.float64()), ("version", pa.string())]
)


def list_input_files(session: duckdb.DuckDBPyConnection, settings: Relation) -> Relation:
    """One row per file and table, and one without a file per table. Writes the demo if needed."""
    firms, seed, has_premia, max_rejected_share = settings.project(
        "demo_firms, demo_seed, demo_premia, max_rejected_share"
    ).fetchall()[0]
    with _without_traceback():
        if (folder := data_folder()) is None:
            folder = work_folder(session) / "demo_market"
            write_demo_market(folder, firms, seed, has_premia)
        hashed = cache(sha256)
        found = {(f.table, f.name, f.table and hashed(f.path), None) for f in list_files(folder)}
        if (folder / SOURCES_FILE).is_file():
            found.add((None, SOURCES_FILE, sha256(folder / SOURCES_FILE), None))
    tables = [(table.name, None, None, table.needed_for) for table in TABLES.values()]
    build = (str(folder), (folder / SYNTHETIC_MARKER).exists(), max_rejected_share, __version__)
    rows = [dict(zip(FILES_SCHEMA.names, row + build, strict=True)) for row in [*found, *tables]]
    return session.from_arrow(pa.Table.from_pylist(rows, FILES_SCHEMA))


def read_input(
    session: duckdb.DuckDBPyConnection, table: str, input_files: Relation, **referenced: Relation
) -> Relation:
    folder, max_rejected_share = input_files.project("folder, max_rejected_share").fetchall()[0]
    with _without_traceback():
        files = [file for file in list_files(Path(folder)) if file.table == table]
        rows, errors = load_table(session, table, files, referenced, max_rejected_share)
        if errors:
            more = f" ({len(errors)} files of {table} fail; `credit-spreads check` lists them)"
            raise InputError(f"{next(iter(errors.values()))}{more if len(errors) > 1 else ''}")
    return rows


@contextmanager
def _without_traceback() -> Iterator[None]:
    """dbt prints a model's whole traceback; a problem in a user's file needs only its message."""
    try:
        yield
    except InputError as error:
        raise InputError(str(error)) from None
