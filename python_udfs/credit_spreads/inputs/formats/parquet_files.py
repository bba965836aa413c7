"""Parquet files. The column names count as line 0, so a line is a row's number."""

import glob
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import duckdb
import pyarrow as pa
import pyarrow.parquet as pq

from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.formats import limits
from credit_spreads.inputs.formats.grid import LIKE_THOUSANDS, WITHOUT_MARK, Grid, Row
from credit_spreads.sql_text import literal


def parquet_grid(path: Path) -> Grid:
    with path.open("rb") as stream:
        metadata = pq.read_metadata(stream)
    groups = (metadata.row_group(number) for number in range(metadata.num_row_groups))
    unpacked = sum(group.total_byte_size for group in groups)
    limits.enforce("decompressed size in bytes", unpacked, limits.MAX_DATA_BYTES)
    limits.enforce("number of rows", metadata.num_rows, limits.MAX_PARQUET_ROWS)
    limits.enforce("number of columns", metadata.num_columns, limits.MAX_COLUMNS)
    schema = metadata.schema.to_arrow_schema()
    if not schema.names:
        raise InputError("is empty")
    bulk = partial(_read_in_bulk, path, schema)
    scan = partial(_scan_sql, path)
    return Grid(partial(_rows, path, schema), bulk=bulk, size=path.stat().st_size, scan=scan)


def _scan_sql(path: Path, header: Row) -> str:
    width = len(header.cells)
    cells = ", ".join(f"nullif(#{place + 1}::varchar, '') as c{place}" for place in range(width))
    file = literal(glob.escape(str(path)))
    return f"select {cells} from read_parquet({file}, hive_partitioning = false)"


def _as_text(path: Path, schema: pa.Schema) -> tuple[str, dict[str, str]]:
    parameters = {"path": glob.escape(str(path))}
    cells = []
    for position, column in enumerate(schema):
        cell = f"#{position + 1}"
        if pa.types.is_timestamp(column.type) and column.type.tz:
            # The date is the one in the column's own zone, wherever the build runs.
            offset = column.type.tz.startswith(("+", "-"))
            parameters[f"zone{position}"] = column.type.tz.removeprefix("+")
            cell = (
                f"(timezone('UTC', {cell}) + $zone{position}::interval)"
                if offset
                else f"timezone($zone{position}, {cell})"
            )
        text = f"{cell}::varchar"
        if pa.types.is_floating(column.type):
            text = f"if(ends_with({text}, '.0'), left({text}, -2), {text})"  # pandas' identifiers
        if pa.types.is_floating(column.type) or pa.types.is_decimal(column.type):
            text = f"regexp_replace({text}, '{LIKE_THOUSANDS}', '{WITHOUT_MARK}')"
        cells.append(f"{text} as c{position}")
    query = f"select {', '.join(cells)} from read_parquet($path, hive_partitioning = false)"
    return query, parameters


def _rows(path: Path, schema: pa.Schema) -> Iterator[Row]:
    yield Row(0, schema.names)
    with duckdb.connect() as connection:
        result = connection.execute(*_as_text(path, schema))
        for line, cells in enumerate(iter(result.fetchone, None), start=1):
            yield Row(line, [cell or "" for cell in cells])


def _read_in_bulk(
    path: Path,
    schema: pa.Schema,
    connection: duckdb.DuckDBPyConnection,
    table: str,
    first_line: int,
    types: list[str],
) -> bool:
    if len(types) != len(schema) or set(types) - {"varchar", ""}:
        return False
    query, parameters = _as_text(path, schema)
    wanted = ", ".join(f"c{position}" for position, kind in enumerate(types) if kind)
    query = f"select {wanted} from ({query})"
    rows = f"{query} offset {first_line - 1}" if first_line > 1 else query
    connection.execute(f"create or replace temp table {table} as {rows}", parameters)
    return True
