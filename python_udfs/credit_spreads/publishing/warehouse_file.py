"""Writes the published file and swaps it into place atomically."""

import errno
import mmap
import os
import shutil
import tempfile
from pathlib import Path

import duckdb

from credit_spreads.locations import work_folder
from credit_spreads.sql_text import identifier, literal

# DuckDB 2's own format is refused by 1.x clients, and so by most BI drivers.
STORAGE_VERSION = "v1.2.0"
SYNTHETIC_NOTICE = "SYNTHETIC demo data. "


class PublishError(Exception):
    pass


def check_destination(destination: Path, work: Path) -> None:
    """Refuse, before any work is done, a path that cannot or must not be replaced."""
    if destination.parent == work.resolve() and destination.stem in ("work", "marts", "publishing"):
        raise PublishError(f"{destination} is one of the build's private files. Name another.")
    folder = next(parent for parent in destination.parents if parent.exists())
    if not folder.is_dir() or not os.access(folder, os.W_OK):
        raise PublishError(f"Cannot write {destination}: {folder} is not a writable folder.")
    if destination.exists() and not _is_replaceable(destination):
        raise PublishError(
            f"{destination} exists and is not a credit-spreads warehouse, so it is left alone. "
            "Move it, or set CREDIT_SPREADS_DB to another file."
        )


def attach_marts(connection: duckdb.DuckDBPyConnection) -> None:
    """The marts are built in the published format, so that publishing is a plain file copy."""
    path = literal(_marts_path(connection))
    connection.execute(f"attach {path} as marts (storage_version '{STORAGE_VERSION}')")


def empty_marts(connection: duckdb.DuckDBPyConnection) -> None:
    """A dropped table's bytes stay in the file, and must not be published with other data."""
    connection.execute("detach marts")
    _remove_database(_marts_path(connection))
    attach_marts(connection)


def publish(
    connection: duckdb.DuckDBPyConnection, other_tables: list[list[str]], destination: Path
) -> None:
    staged = work_folder(connection) / "publishing.duckdb"
    _remove_database(staged)
    try:
        connection.execute("checkpoint marts")
        shutil.copyfile(_marts_path(connection), staged)
        connection.execute(f"attach {literal(staged)} as published")
        try:
            for schema, name in other_tables:
                _copy_table(connection, schema, name)
            _mark_if_synthetic(connection)
            connection.execute("checkpoint published")
        finally:
            connection.execute("detach published")
        destination.parent.mkdir(parents=True, exist_ok=True)
        _replace(staged, destination)
    finally:
        _remove_database(staged)


def is_duckdb_file(path: Path) -> bool:
    with path.open("rb") as stream:
        return stream.read(12)[8:] == b"DUCK"


def _is_replaceable(path: Path) -> bool:
    if not path.is_file():
        return False
    if not is_duckdb_file(path):
        return not path.stat().st_size
    try:
        with duckdb.connect(path, read_only=True) as existing:
            names = existing.execute("select table_name from duckdb_tables()").fetchall()
    except duckdb.Error:
        # Locked by a read-write client, or damaged. The catalogue's names are plain bytes.
        with path.open("rb") as stream, mmap.mmap(stream.fileno(), 0, access=mmap.ACCESS_READ) as m:
            return m.find(b"fct_model_spreads") >= 0 or m.find(b"excluded_observations") >= 0
    return not names or ("build_info",) in names


def _marts_path(connection: duckdb.DuckDBPyConnection) -> Path:
    return work_folder(connection) / "marts.duckdb"


def _copy_table(connection: duckdb.DuckDBPyConnection, schema: str, name: str) -> None:
    table = f"{identifier(schema)}.{identifier(name)}"
    statements = [
        f"create schema if not exists published.{identifier(schema)}",
        f"create table published.{table} as from {table}",
    ]
    this_table = "database_name = current_database() and schema_name = ? and table_name = ?"
    query = f"select comment from duckdb_tables() where {this_table}"
    about = connection.execute(query, [schema, name]).fetchall()[0][0] or ""
    statements.append(f"comment on table published.{table} is {literal(about)}")
    query = f"select column_name, comment from duckdb_columns() where {this_table}"
    statements += [
        f"comment on column published.{table}.{identifier(column)} is {literal(comment)}"
        for column, comment in connection.execute(query, [schema, name]).fetchall()
        if comment
    ]
    connection.execute(";".join(statements))


def _mark_if_synthetic(connection: duckdb.DuckDBPyConnection) -> None:
    tables = connection.execute("""
        select table_name, coalesce(comment, '') as about from duckdb_tables()
        where database_name = 'published' and schema_name = 'main'
            and about not ilike '%real figures%' and (select is_demo from marts.build_info)
    """).fetchall()
    for name, about in tables:
        notice = literal(SYNTHETIC_NOTICE + about)
        connection.execute(f"comment on table published.{identifier(name)} is {notice}")


def _replace(staged: Path, destination: Path) -> None:
    with staged.open("rb+") as stream:
        os.fsync(stream.fileno())
    if destination.exists():
        shutil.copymode(destination, staged)
    try:
        staged.replace(destination)
    except OSError as error:
        if error.errno != errno.EXDEV:
            raise
        # A rename is atomic only within one file system.
        with tempfile.TemporaryDirectory(dir=destination.parent, prefix=".publishing-") as folder:
            _replace(Path(shutil.copy(staged, folder)), destination)
    # A log left by a read-write client of the old file must not be replayed into the new one.
    _write_ahead_log(destination).unlink(missing_ok=True)


def _write_ahead_log(database: Path) -> Path:
    return database.with_name(database.name + ".wal")


def _remove_database(path: Path) -> None:
    path.unlink(missing_ok=True)
    _write_ahead_log(path).unlink(missing_ok=True)
