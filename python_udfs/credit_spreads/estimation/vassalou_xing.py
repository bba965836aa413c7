"""Asset volatility from past equity values, by the iteration of Vassalou and Xing (2004)."""

from typing import NamedTuple

import numpy as np
from scipy.special import ndtr

from credit_spreads.pricing.arrays import Floats, Integers, Mask, quiet

HORIZON_YEARS = 1.0
MAX_ITERATIONS = 200
TOLERANCE = 1e-6  # relative, on the volatility
MAX_NEWTON_STEPS = 100


class AssetEstimates(NamedTuple):
    value: Floats  # on the last day
    vol: Floats
    drift: Floats  # mean log return, annualised
    iterations: Integers
    converged: Mask


@quiet
def estimate_assets(
    equity: Floats, default_point: Floats, rate: Floats, days_per_year: float
) -> AssetEstimates:
    """`equity` has a window of daily values in each row, padded on the left with NaN.

    Each day's equity is read as a one-year call on the assets. The volatility of the asset values
    so found gives the next round, until it settles. Money is scaled by the default point.
    """
    strike = (default_point * np.exp(-rate * HORIZON_YEARS))[:, None]
    calls = equity / strike
    assets = calls + 1
    vol = _annual_vol(assets, days_per_year)
    iterations = np.zeros(vol.size, dtype=np.int64)
    converged = np.zeros(vol.size, dtype=bool)
    rows = np.flatnonzero(vol > 0)
    while rows.size and iterations[rows[0]] < MAX_ITERATIONS:
        total_vol = vol[rows, None] * np.sqrt(HORIZON_YEARS)
        assets[rows] = _invert_calls(calls[rows], total_vol, assets[rows])
        previous, vol[rows] = vol[rows], _annual_vol(assets[rows], days_per_year)
        iterations[rows] += 1
        converged[rows] = np.abs(vol[rows] - previous) <= TOLERANCE * previous
        rows = rows[~converged[rows] & (vol[rows] > 0)]
    drift = np.nanmean(np.diff(np.log(assets)), axis=1) * days_per_year
    return AssetEstimates(assets[:, -1] * strike[:, 0], vol, drift, iterations, converged)


def _annual_vol(values: Floats, days_per_year: float) -> Floats:
    return np.asarray(np.nanstd(np.diff(np.log(values)), axis=1, ddof=1) * np.sqrt(days_per_year))


def _invert_calls(calls: Floats, total_vol: Floats, assets: Floats) -> Floats:
    """A call is convex and rising in the assets, which lie below call + 1, so Newton is safe."""
    rows = np.arange(len(calls))
    for _ in range(MAX_NEWTON_STEPS):
        guess, vol = assets[rows], total_vol[rows]
        d1 = np.log(guess) / vol + vol / 2
        assets[rows] = np.minimum((calls[rows] + ndtr(d1 - vol)) / ndtr(d1), calls[rows] + 1)
        # The error left after a step is about the square of its size.
        rows = rows[(np.abs(assets[rows] / guess - 1) > 1e-5 * vol).any(axis=1)]
        if not rows.size:
            break
    return assets
