"""Black and Cox (1976) with a constant barrier: default comes when the assets first touch it."""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import log_ndtr, ndtr

from credit_spreads.pricing.arrays import Floats, as_floats, keep_valid, quiet
from credit_spreads.pricing.merton import is_fraction
from credit_spreads.pricing.model import Claims, Model

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(24)


def hitting_probability(gap: Floats, growth: Floats) -> Floats:
    """With v = s sqrt(T), `gap` is ln(barrier / assets) / v and `growth` is log drift x T / v."""
    exponent, mirrored = 2 * gap * growth, gap + growth
    reflected = np.exp(exponent) * ndtr(mirrored)
    # Beyond this the first factor overflows while the second underflows.
    if (extreme := ~(np.abs(exponent) < 300)).any():
        in_logs = np.exp(exponent[extreme] + log_ndtr(mirrored[extreme]))
        reflected[extreme] = np.where(gap[extreme] == -np.inf, 0, in_logs)
    probability = np.minimum(ndtr(gap - growth) + reflected, 1)
    probability[(gap >= 0) & np.isfinite(growth)] = 1
    return np.asarray(probability)


def hitting_curve(
    leverage: Floats, asset_vol: Floats, drift: Floats, payout: Floats
) -> Callable[[Floats], Floats]:
    """The default probability as a function of time, for callers that need it at many."""
    vol = np.where(asset_vol > 0, asset_vol, np.nan)
    gap, growth = np.log(leverage) / vol, (drift - payout) / vol - vol / 2

    def defaulted(years: Floats) -> Floats:
        root = np.sqrt(years)
        return hitting_probability(gap / root, growth * root)

    return defaulted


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
    return keep_valid(hitting_curve(lev, vol, mu, q)(t), t > 0)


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
    loss = (1 - kept) * hitting_curve(lev, vol, r, q)(t)
    return keep_valid(-np.log1p(-loss) / t, is_fraction(kept))


def default_on_touch(claims: Claims) -> Floats:
    return black_cox_default_probability(*claims.terms[:5])


MODELS = [
    Model(
        "black_cox",
        lambda claims: black_cox_spread(*claims.terms),
        default_on_touch,
        calibration="first_passage",
    )
]
