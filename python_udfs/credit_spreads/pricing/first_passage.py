"""Black and Cox (1976) with a constant barrier: default comes when the assets first touch it."""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import log_ndtr, ndtr

from credit_spreads.pricing.arrays import Floats, as_floats, keep_valid, quiet
from credit_spreads.pricing.merton import is_fraction

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(24)


def hitting_probability(gap: Floats, growth: Floats) -> Floats:
    """With v = s sqrt(T), `gap` is ln(barrier / assets) / v and `growth` is log drift x T / v."""
    reflected = np.exp(2 * gap * growth + log_ndtr(gap + growth))
    probability = np.minimum(ndtr(gap - growth) + np.where(gap == -np.inf, 0, reflected), 1)
    return np.where((gap >= 0) & np.isfinite(growth), 1, probability)


def discounted_integral(curve: Callable[[Floats], Floats], rate: Floats, years: Floats) -> Floats:
    """The integral of e^(-rt) curve(t) up to `years`. Nodes crowd near 0, where curves bend."""
    total = np.zeros(years.shape)
    for node, weight in zip((_NODES + 1) / 2, _WEIGHTS, strict=True):
        time = years * node**2
        total += weight * node * np.exp(-rate * time) * curve(time)
    return total * years


@quiet
def black_cox_default_probability(
    leverage: ArrayLike, asset_vol: ArrayLike, drift: ArrayLike, payout: ArrayLike, years: ArrayLike
) -> Floats:
    """The probability of touching the barrier by `years`; 1 at a leverage of 1 or more."""
    lev, vol, mu, q, t = as_floats(leverage, asset_vol, drift, payout, years)
    total_vol = vol * np.sqrt(t)
    probability = hitting_probability(
        np.log(lev) / total_vol, (mu - q - vol**2 / 2) * t / total_vol
    )
    return keep_valid(probability, total_vol > 0)


@quiet
def black_cox_spread(
    leverage: ArrayLike,
    asset_vol: ArrayLike,
    rate: ArrayLike,
    payout: ArrayLike,
    years: ArrayLike,
    recovery: ArrayLike,
) -> Floats:
    """-ln(1 - (1 - R) Q) / T, as in Feldhütter and Schaefer (2018)."""
    lev, vol, r, q, t, kept = as_floats(leverage, asset_vol, rate, payout, years, recovery)
    loss = (1 - kept) * black_cox_default_probability(lev, vol, r, q, t)
    return keep_valid(-np.log1p(-loss) / t, is_fraction(kept))
