"""The asset volatility at which a model gives an observed spread."""

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import ndtri

from credit_spreads.pricing.arrays import Floats, as_floats, keep_valid, quiet
from credit_spreads.pricing.ehh import ehh_spread
from credit_spreads.slow_imports import library

VOL_RANGE = (1e-4, 5.0)
SCAN_POINTS = 200
SECANT_STEPS = 10


@quiet
def ehh_implied_asset_vol(
    leverage: ArrayLike,
    spread: ArrayLike,
    rate: ArrayLike,
    payout: ArrayLike,
    years: ArrayLike,
    recovery: ArrayLike,
) -> Floats:
    """The volatility, up to 500%, at which `ehh_spread` equals `spread`; NaN if there is none."""
    lev, target, *terms = as_floats(leverage, spread, rate, payout, years, recovery)
    vol = _from_mertons(lev, target, *terms)
    if (rows := np.flatnonzero(np.isnan(vol) & (target > 0))).size:
        vol[rows] = _bracketed(*(column[rows] for column in (lev, target, *terms)))
    return vol


def _from_mertons(lev: Floats, target: Floats, *terms: Floats) -> Floats:
    """Secant steps from Merton's implied volatility, which has a closed form. NaN if they stray."""
    rate, payout, years, recovery = terms
    d2 = -ndtri(-np.expm1(-target * years) / (1 - recovery))
    vol = (np.sqrt(d2**2 + 2 * ((rate - payout) * years - np.log(lev))) - d2) / np.sqrt(years)
    step, gap = -1e-3 * vol, _gap(vol, lev, target, *terms)
    found, rows = np.full_like(vol, np.nan), np.arange(vol.size)
    for _ in range(SECANT_STEPS):
        vol = vol + step
        before, gap = gap, _gap(vol, lev[rows], target[rows], *(term[rows] for term in terms))
        slope = (gap - before) / step
        step = -gap / slope
        found[rows] = np.where((np.abs(step) < 1e-9) & (slope > 0), vol + step, np.nan)
        if not (going := np.abs(step) >= 1e-9).any():
            break
        rows, vol, gap, step = rows[going], vol[going], gap[going], step[going]
    return keep_valid(found, (found > VOL_RANGE[0]) & (found < VOL_RANGE[1]))


def _bracketed(lev: Floats, target: Floats, *terms: Floats) -> Floats:
    low, high = (np.full_like(lev, bound) for bound in VOL_RANGE)
    # Where assets drift below the debt, the spread first falls with volatility and then rises.
    # Two volatilities may then fit, and the search starts from the trough to find the higher.
    if (sinking := np.flatnonzero(_gap(low, lev, target, *terms) > 0)).size:
        grid = np.geomspace(*VOL_RANGE, SCAN_POINTS)
        spreads = ehh_spread(lev[sinking], grid[:, None], *(term[sinking] for term in terms))
        low[sinking] = grid[np.nan_to_num(spreads, nan=np.inf).argmin(axis=0)]
    found = library("scipy.optimize.elementwise").find_root(
        _gap, (low, high), args=(lev, target, *terms), tolerances={"xatol": 1e-11}
    )
    return keep_valid(found.x, found.success)


def _gap(vol: Floats, leverage: Floats, target: Floats, *terms: Floats) -> Floats:
    """Spreads span many orders of magnitude, which a root of their ratio evens out."""
    return np.asarray((ehh_spread(leverage, vol, *terms) / target) ** 0.125 - 1)
