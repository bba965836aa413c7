"""Hands Python results back to DuckDB."""

import math
from collections.abc import Iterable, Mapping
from typing import Any

import duckdb
import pyarrow as pa

BATCH_ROWS = 50_000  # what a model that streams takes at a time


def as_relation(
    session: duckdb.DuckDBPyConnection, rows: Iterable[Mapping[str, Any]], **types: pa.DataType
) -> duckdb.DuckDBPyRelation:
    """A column that a row lacks, a NaN and an infinity all become NULL."""
    cleaned = [
        {
            name: value
            for name, value in row.items()
            if not isinstance(value, float) or math.isfinite(value)
        }
        for row in rows
    ]
    return session.from_arrow(pa.Table.from_pylist(cleaned, pa.schema(types)))


def from_batches(
    session: duckdb.DuckDBPyConnection, batches: list[pa.Table], schema: pa.Schema
) -> duckdb.DuckDBPyRelation:
    return session.from_arrow(pa.concat_tables([schema.empty_table(), *batches]))
