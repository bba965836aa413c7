"""Hands Python results back to DuckDB."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import groupby
from operator import itemgetter
from typing import Any

import duckdb
import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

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


def in_groups(
    rows: duckdb.DuckDBPyRelation, key: str, order: str
) -> Iterator[tuple[Any, pa.Table]]:
    """Streams the rows with each value of the expression `key`, which `order` keeps together."""

    def pieces() -> Iterator[tuple[Any, pa.RecordBatch]]:
        for batch in rows.project(f"*, {key} as key").order(order).to_arrow_reader(BATCH_ROWS):
            runs, start = pc.run_end_encode(batch["key"]), 0
            for value, end in zip(runs.values.to_pylist(), runs.run_ends.to_pylist(), strict=True):
                yield value, batch.slice(start, end - start)
                start = end

    for value, own in groupby(pieces(), itemgetter(0)):
        yield value, pa.Table.from_batches([batch for _, batch in own]).combine_chunks()


def by_month(rows: duckdb.DuckDBPyRelation) -> Iterator[tuple[int, pa.Table]]:
    """In order of `date`, each month with its number since 1970."""
    return in_groups(rows, "date_diff('month', date '1970-01-01', date)", "date")


def as_matrix(table: pa.Table, names: Sequence[str]) -> Floats:
    """NULL becomes NaN."""
    return np.array([table[name].to_numpy() for name in names], dtype=float).T
