"""An interval for a ratio of sums over a panel, whose errors persist in firms and in time."""

from functools import lru_cache
from math import ceil, sqrt

import numpy as np
from scipy.special import ndtr, stdtrit

from credit_spreads.pricing.arrays import Floats, quiet


@quiet
def ratio_interval(
    numerators: Floats, denominators: Floats, level: float, draws: int, seed: int
) -> tuple[float, float]:
    """Both arrays are sums by firm (rows) and month (columns).

    Firms, and circular blocks of months, are resampled independently: Owen's (2007) pigeonhole
    bootstrap. Its percentiles are too close when either is few, so they are widened as by
    Hesterberg (2015). Draws without a positive denominator are left out.
    """
    firm_count, month_count = numerators.shape
    firms = _weights(firm_count, 1, draws, seed, stream=0)
    block = ceil(sqrt(month_count))
    months = _weights(month_count, block, draws, seed, stream=1)
    top, bottom = (np.einsum("ij,ij->i", firms @ own, months) for own in (numerators, denominators))
    ratios = (top / bottom)[bottom > 0]
    if not ratios.size:
        return np.nan, np.nan
    units = min(firm_count, month_count / block)
    tail = ndtr(sqrt(units / (units - 1)) * stdtrit(units - 1, (1 - level) / 2))
    low, high = np.interp([tail, 1 - tail], np.linspace(0, 1, ratios.size), np.sort(ratios))
    return float(low), float(high)


@lru_cache(maxsize=32)
def _weights(size: int, block: int, draws: int, seed: int, stream: int) -> Floats:
    """How often each draw takes each position."""
    starts = np.random.default_rng([seed, stream]).integers(
        size, size=(draws, ceil(size / block), 1)
    )
    taken = (starts + np.arange(block)).reshape(draws, -1)[:, :size] % size
    cells = taken + size * np.arange(draws)[:, None]
    return (
        np.bincount(cells.ravel(), minlength=draws * size).reshape(draws, size).astype(np.float64)
    )
