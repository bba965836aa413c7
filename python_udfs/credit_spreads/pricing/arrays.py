"""Array types and helpers shared by the formulas."""

from collections.abc import Iterable

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.float64]
Integers = NDArray[np.int64]
Mask = NDArray[np.bool_]
Dates = NDArray[np.datetime64]
Rows = Mask | Integers | slice

# Out-of-domain rows are computed with the rest and masked afterwards, so their warnings are noise.
quiet = np.errstate(all="ignore")


def as_floats(*values: ArrayLike) -> tuple[Floats, ...]:
    """Broadcast the values to float arrays of one shape, with infinities turned to NaN."""
    arrays = [np.array(value, np.float64, copy=None, ndmin=1) for value in values]
    arrays = [
        np.where(np.isinf(a), np.nan, a) if np.count_nonzero(np.isinf(a)) else a for a in arrays
    ]
    is_aligned = all(array.shape == arrays[0].shape for array in arrays)
    return tuple(arrays if is_aligned else np.broadcast_arrays(*arrays))


def keep_valid(result: Floats, in_domain: Mask) -> Floats:
    """Return NaN where a row is out of domain or not finite. Adding zero clears a -0.0."""
    valid = in_domain & np.isfinite(result)
    return result + 0.0 if valid.all() else np.where(valid, result + 0.0, np.nan)


def as_rows(mask: Mask) -> Rows:
    """An index that copies nothing where it takes every row."""
    return slice(None) if mask.all() else mask


def is_among(values: Floats, options: Iterable[int]) -> Mask:
    """As np.isin, whose overhead is felt on batches as small as DuckDB's."""
    return np.asarray((values == np.array(list(options), dtype=float)[:, None]).any(axis=0))


def annuity(rate: Floats, years: Floats | float) -> Floats:
    """The integral of e^(-rt) up to `years`. It is several times as quick as scipy's exprel."""
    rate = np.where(np.abs(rate) < 1e-100, 1e-100, rate)
    return np.asarray(-np.expm1(-rate * years) / rate)
