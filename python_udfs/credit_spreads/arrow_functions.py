"""Passes DuckDB's batches of rows to a numpy function, and its results back."""

import inspect
import threading
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, nullcontext
from typing import Any

import duckdb
import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from duckdb.func import FunctionNullHandling, PythonUDFType

_turn = threading.Lock()


@contextmanager
def _one_at_a_time() -> Iterator[None]:
    """Two threads in numpy would hand the GIL back and forth at every small step, which is slower.

    So would a waiting thread that woke after each batch. It looks in now and then instead.
    """
    while not _turn.acquire(blocking=False):
        time.sleep(0.002)
    try:
        yield
    finally:
        _turn.release()


def create_function(
    connection: duckdb.DuckDBPyConnection,
    name: str,
    function: Callable[..., Any],
    types: Mapping[str, str],
    fields: Sequence[str] = (),
    is_costly: bool = False,
) -> None:
    """`function` gets Arrow arrays. It returns doubles, or an array of them for each of `fields`.

    NaN becomes NULL. DuckDB may repeat a call to test a filter early, unless it `is_costly`.
    A costly one spends long enough outside the GIL for two threads to gain by calling it at once.
    """

    def call(*columns: pa.ChunkedArray) -> pa.Array:
        arrays = [c.chunk(0) if c.num_chunks == 1 else c.combine_chunks() for c in columns]
        with nullcontext() if is_costly else _one_at_a_time():
            result = function(*arrays)
        if not fields:
            return pa.array(result, from_pandas=True)
        parts = [pa.array(part, from_pandas=True) for part in result]
        return pa.StructArray.from_arrays(parts, fields, mask=pa.array(np.isnan(result[0])))

    # DuckDB counts a function's arguments from its signature.
    parameters = [inspect.Parameter(own, inspect.Parameter.POSITIONAL_ONLY) for own in types]
    call.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
    struct = ", ".join(f"{field} DOUBLE" for field in fields)
    connection.create_function(
        name,
        call,
        list(map(duckdb.sqltype, types.values())),
        duckdb.sqltype(f"STRUCT({struct})" if fields else "DOUBLE"),
        type=PythonUDFType.ARROW,
        null_handling=FunctionNullHandling.SPECIAL,
        side_effects=is_costly,
    )


def to_numpy(column: pa.Array) -> Any:
    """NULL becomes NaN or NaT."""
    return column.to_numpy(zero_copy_only=False)


def is_constant(column: pa.Array) -> bool:
    """Most batches have one model or day count, and this is far quicker than a look-up."""
    return bool(column[1:].equals(column[:-1]))


def to_positions(column: pa.Array, names: Sequence[str]) -> Any:
    """Each text's place among upper-case `names`, or NaN."""
    if len(column) and is_constant(column) and (text := column[0].as_py()) in names:
        return np.full(len(column), names.index(text))
    options = pa.array(names)
    positions = pc.index_in(column, value_set=options)
    if positions.null_count > column.null_count:
        positions = pc.index_in(pc.ascii_upper(pc.ascii_trim_whitespace(column)), options)
    return to_numpy(positions)
