"""Hands Python results back to DuckDB."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

import duckdb
import numpy as np
import pyarrow as pa

from credit_spreads.pricing.arrays import Floats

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


def by_month(rows: duckdb.DuckDBPyRelation) -> Iterator[tuple[int, pa.Table]]:
    """Streams the rows in order of `date`, a month at a time, each with its number since 1970."""
    held: list[pa.RecordBatch] = []
    current = 0
    for batch in rows.order("date").to_arrow_reader(BATCH_ROWS):
        months = batch["date"].to_numpy(zero_copy_only=False).astype("M8[M]").astype(np.int64)
        for month, start, count in zip(
            *np.unique(months, return_index=True, return_counts=True), strict=True
        ):
            if held and month != current:
                yield current, pa.Table.from_batches(held).combine_chunks()
                held = []
            held.append(batch.slice(start, count))
            current = int(month)
    if held:
        yield current, pa.Table.from_batches(held).combine_chunks()


def as_matrix(table: pa.Table, names: Sequence[str]) -> Floats:
    """NULL becomes NaN."""
    return np.array([table[name].to_numpy() for name in names], dtype=float).T
