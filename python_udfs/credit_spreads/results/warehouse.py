"""Opens the published file, or says in a line why it cannot."""

from pathlib import Path

import duckdb

from credit_spreads.sql_functions import connect


class ResultError(Exception):
    """The message is for the user."""


def open_warehouse(path: Path) -> duckdb.DuckDBPyConnection:
    if not path.exists():
        raise ResultError(f"There is no {path}. Run `credit-spreads build`, or give --database.")
    try:
        connection = connect(path)
        connection.execute("select data_source from build_info")
    except duckdb.CatalogException:
        raise ResultError(f"{path} is not a credit-spreads warehouse.") from None
    except duckdb.Error as error:
        raise ResultError(f"Cannot open {path}: {error}") from None
    return connection


def is_synthetic(connection: duckdb.DuckDBPyConnection) -> bool:
    return bool(connection.execute("select is_demo from build_info").fetchall()[0][0])


def require_known(connection: duckdb.DuckDBPyConnection, kind: str, value: str, query: str) -> None:
    """`query` lists the valid values."""
    known = sorted(name for (name,) in connection.execute(query).fetchall())
    if value not in known:
        raise ResultError(f"There is no {kind} {value!r}. Choose from: {', '.join(known)}.")
