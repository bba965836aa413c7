"""The naive model of Bharath and Shumway (2008), which solves no equation."""

import numpy as np
from numpy.typing import ArrayLike

from credit_spreads.pricing.arrays import Floats, as_floats, keep_valid, quiet
from credit_spreads.pricing.merton import distance_to_default


@quiet
def naive_asset_vol(equity: ArrayLike, equity_vol: ArrayLike, debt: ArrayLike) -> Floats:
    """The weighted mean of equity's volatility and debt's, which is 5% plus a quarter of it."""
    e, vol, d = as_floats(equity, equity_vol, debt)
    return keep_valid((e * vol + d * (0.05 + vol / 4)) / (e + d), (e > 0) & (vol > 0) & (d >= 0))


@quiet
def naive_distance_to_default(
    equity: ArrayLike,
    equity_vol: ArrayLike,
    debt: ArrayLike,
    past_return: ArrayLike,
    years: ArrayLike,
) -> Floats:
    """Assets are equity plus debt, and drift at the share's return over the past year."""
    e, vol, d, drift, t = as_floats(equity, equity_vol, debt, past_return, years)
    distance = distance_to_default(
        d / (e + d), naive_asset_vol(e, vol, d), drift, np.zeros_like(t), t
    )
    return keep_valid(distance, d > 0)
