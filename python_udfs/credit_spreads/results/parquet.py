"""Copies the published tables to Parquet files."""

from collections.abc import Iterator
from pathlib import Path

import duckdb

from credit_spreads.sql_text import identifier, literal


def export_parquet(connection: duckdb.DuckDBPyConnection, folder: Path) -> Iterator[Path]:
    """Yields each file once written. Its table's description goes into its metadata."""
    query = """select table_schema, table_name, table_comment from information_schema.tables
        where table_schema <> 'backing' order by 1, 2"""
    for schema, name, comment in connection.execute(query).fetchall():
        path = folder.absolute() / ("" if schema == "main" else schema) / f"{name}.parquet"
        path.parent.mkdir(parents=True, exist_ok=True)
        connection.execute(f"""
            copy {identifier(schema)}.{identifier(name)} to {literal(path)}
            (format parquet, kv_metadata {{description: {literal(comment or "")}}})
        """)
        yield path
