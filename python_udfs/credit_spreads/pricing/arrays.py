"""Array types and helpers shared by the formulas."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.float64]
Integers = NDArray[np.int64]
Mask = NDArray[np.bool_]
Dates = NDArray[np.datetime64]

# Out-of-domain rows are computed with the rest and masked afterwards, so their warnings are noise.
quiet = np.errstate(all="ignore")


def as_floats(*values: ArrayLike) -> tuple[Floats, ...]:
    """Broadcast the values to float arrays of one shape, with infinities turned to NaN."""
    arrays = (np.atleast_1d(np.asarray(value, dtype=np.float64)) for value in values)
    return tuple(np.broadcast_arrays(*(np.where(np.isinf(a), np.nan, a) for a in arrays)))


def keep_valid(result: Floats, in_domain: Mask) -> Floats:
    """Return NaN where a row is out of domain or not finite. Adding zero clears a -0.0."""
    return np.where(in_domain & np.isfinite(result), result + 0.0, np.nan)
