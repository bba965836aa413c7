"""Asset volatility from past equity values, by the iteration of Vassalou and Xing (2004)."""

from typing import NamedTuple

import numpy as np

from credit_spreads.pricing.arrays import Floats, Integers, Mask, quiet
from credit_spreads.pricing.assets import invert_calls

HORIZON_YEARS = 1.0
MAX_ITERATIONS = 200
TOLERANCE = 1e-6  # relative, on the volatility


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
        assets[rows] = invert_calls(calls[rows], total_vol, assets[rows])
        previous, vol[rows] = vol[rows], _annual_vol(assets[rows], days_per_year)
        iterations[rows] += 1
        converged[rows] = np.abs(vol[rows] - previous) <= TOLERANCE * previous
        rows = rows[~converged[rows] & (vol[rows] > 0)]
    drift = np.nanmean(np.diff(np.log(assets)), axis=1) * days_per_year
    return AssetEstimates(assets[:, -1] * strike[:, 0], vol, drift, iterations, converged)


def _annual_vol(values: Floats, days_per_year: float) -> Floats:
    return np.asarray(np.nanstd(np.diff(np.log(values)), axis=1, ddof=1) * np.sqrt(days_per_year))
