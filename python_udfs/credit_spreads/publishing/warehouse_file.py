"""Writes the published file and swaps it into place atomically."""

import errno
import mmap
import os
import re
import shutil
import tempfile
import time
from collections.abc import Iterator
from contextlib import suppress
from itertools import count
from pathlib import Path

import duckdb

from credit_spreads.locations import work_folder
from credit_spreads.publishing.sql_macros import macro_definitions
from credit_spreads.sql_text import identifier, literal

# DuckDB 2's own format is refused by 1.x clients, and so by most BI drivers.
WRITABLE = "storage_version 'v1.2.0'"
# Windows neither replaces nor deletes an open file, under any of its names.
IS_WINDOWS = os.name == "nt"
RETRY_SECONDS = (0.2, 0.5, 1, 2)  # a virus scanner lets go by itself
SYNTHETIC_NOTICE = "SYNTHETIC demo data. "
# In the order of their making, so that a view comes after those that it reads.
RELATIONS = """
    select schema_name, name, kind, sql, coalesce(comment, ''), comments
    from (
        select *, table_name as name, table_oid as oid, 'table' as kind from duckdb_tables()
        union all by name
        select *, view_name as name, view_oid as oid, 'view' as kind from duckdb_views()
    )
    left join (
        select table_oid as oid, list((column_name, comment)) as comments
        from duckdb_columns() where comment is not null group by all
    ) using (oid)
    where database_name = 'marts' and not internal
    order by oid
"""


class PublishError(Exception):
    pass


def check_destination(destination: Path, work: Path) -> None:
    """Refuse, before any work is done, a path that cannot or must not be replaced."""
    if destination.parent == work.resolve() and destination.stem in ("work", "marts", "publishing"):
        raise PublishError(f"{destination} is one of the build's private files. Name another.")
    folder = next(parent for parent in destination.parents if parent.exists())
    if not folder.is_dir() or not os.access(folder, os.W_OK):
        raise PublishError(f"Cannot write {destination}: {folder} is not a writable folder.")
    try:
        _require_replaceable(destination)
    except PermissionError:  # held by a client, which may let go before the build ends
        if not IS_WINDOWS:
            raise PublishError(f"Cannot read {destination}, so it is left alone.") from None


def _require_replaceable(destination: Path) -> None:
    if destination.exists() and not _is_replaceable(destination):
        raise PublishError(
            f"{destination} exists and is not a credit-spreads warehouse, so it is left alone. "
            "Move it, or set CREDIT_SPREADS_DB to another file."
        )


def attach_marts(connection: duckdb.DuckDBPyConnection) -> None:
    """Once published, the file has two names. It is then only read, until a run takes a copy."""
    path = _marts_path(connection)
    is_published = path.exists() and path.stat().st_nlink > 1
    try:
        _attach(connection, "read_only" if is_published else WRITABLE)
    except duckdb.IOException:  # a client holds it under its other name
        _take_copy(path)
        _attach(connection, WRITABLE)


def open_marts_for_writing(
    connection: duckdb.DuckDBPyConnection, schemas: list[str], is_full_build: bool
) -> None:
    """A full build starts a new file, as a dropped table's bytes must not be published."""
    path = _marts_path(connection)
    connection.execute("detach marts")
    if is_full_build:
        _remove_database(path)
    elif path.stat().st_nlink > 1:
        _take_copy(path)
    _attach(connection, WRITABLE)
    for schema in schemas:
        connection.execute(f"create schema if not exists marts.{identifier(schema)}")


def publish(connection: duckdb.DuckDBPyConnection, destination: Path) -> None:
    """The marts are built in the published format, so their file needs only a second name."""
    marts, staged = _marts_path(connection), work_folder(connection) / "publishing.duckdb"
    statements = [*_finishing_statements(connection), *macro_definitions("marts")]
    connection.execute(";".join(["begin", *statements, "commit"]))
    connection.execute("checkpoint marts; detach marts")
    try:
        staged.unlink(missing_ok=True)
        if not IS_WINDOWS:
            with suppress(OSError):  # some file systems have no links
                staged.hardlink_to(marts)
        if not staged.exists():
            shutil.copyfile(marts, staged)
        destination.parent.mkdir(parents=True, exist_ok=True)
        _replace_or_keep(staged, destination)
    finally:
        staged.unlink(missing_ok=True)
        attach_marts(connection)


def _attach(connection: duckdb.DuckDBPyConnection, options: str) -> None:
    connection.execute(f"attach {literal(_marts_path(connection))} as marts ({options})")


def _take_copy(path: Path) -> None:
    shutil.copyfile(path, path.with_suffix(".copy")).replace(path)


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


def _finishing_statements(connection: duckdb.DuckDBPyConnection) -> Iterator[str]:
    """Frees the views from the name of the private file, and marks the demo's tables."""
    (is_demo,) = connection.execute("select is_demo from marts.build_info").fetchall()[0]
    for schema, name, kind, definition, about, comments in connection.execute(RELATIONS).fetchall():
        relation = f"marts.{identifier(schema)}.{identifier(name)}"
        if kind == "view":
            query = re.sub(r"\bmarts\.", "", definition.partition(" AS ")[2]).rstrip("; \n")
            yield f"create or replace view {relation} as {query}"
            for column, text in comments or ():
                yield f"comment on column {relation}.{identifier(column)} is {literal(text)}"
        is_synthetic = is_demo and schema != "reference" and "real figures" not in about.lower()
        if is_synthetic or kind == "view":
            text = SYNTHETIC_NOTICE + about if is_synthetic else about
            yield f"comment on {kind} {relation} is {literal(text)}"


def _replace_or_keep(staged: Path, destination: Path) -> None:
    for pause in RETRY_SECONDS:
        try:
            if IS_WINDOWS:
                _require_replaceable(destination)
            return _replace(staged, destination)
        except PermissionError:
            if not (destination.exists() and staged.exists()):
                raise
            time.sleep(pause)
    names = (destination.with_stem(f"{destination.stem}_new{n or ''}") for n in count())
    kept = next(name for name in names if not name.exists())
    _replace(staged, kept)
    raise PublishError(
        f"Another program holds it. The finished build is kept as {kept}. Close the BI tool, SQL "
        f"client or notebook that has {destination.name} open, then rename the new file to that."
    )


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
