"""Stata data sets. The variables' names count as line 0, so a line is an observation's number."""

import struct
import warnings
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.formats import limits
from credit_spreads.inputs.formats.grid import Grid, Row, cell_text

CHUNK_ROWS = 5_000
# What pandas raises on a damaged file.
_DAMAGE = (
    ValueError,
    struct.error,
    LookupError,
    OverflowError,
    MemoryError,
    TypeError,
    StopIteration,
)


def stata_grid(path: Path) -> Grid:
    limits.enforce("size in bytes", path.stat().st_size, limits.MAX_DATA_BYTES)
    return Grid(partial(_rows, path))


def _rows(path: Path) -> Iterator[Row]:
    import pandas as pd  # slow to load, and few folders need it

    line = 0
    try:
        with pd.read_stata(path, chunksize=CHUNK_ROWS) as reader:
            while (chunk := _next_chunk(reader)) is not None:
                if not line:
                    yield Row(0, list(map(str, chunk.columns)))
                for name in chunk.select_dtypes("float32"):  # 4.3 is stored as 4.30000019
                    chunk[name] = chunk[name].astype(str).astype(float)
                for cells in chunk.astype(object).where(chunk.notna(), "").to_numpy():
                    line += 1
                    yield Row(line, [cell_text(cell) for cell in cells])
    except _DAMAGE as error:
        raise InputError(f"cannot be read as a Stata file: {str(error)[:100]}") from None


def _next_chunk(reader: Any) -> Any:
    with warnings.catch_warnings(action="ignore"):  # about value labels that a chunk lacks
        chunk = next(reader, None)
    return None if chunk is None or chunk.empty else chunk
