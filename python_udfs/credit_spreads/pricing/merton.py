"""Merton (1974) with payout and a fixed recovery, as in Feldhütter and Schaefer's 2015 draft.

Rates are continuously compounded decimals. `leverage` is the default point over the asset value;
it may exceed 1, and 0 means no debt.
"""

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import log_ndtr, ndtr

from credit_spreads.pricing.arrays import Floats, Mask, as_floats, keep_valid, quiet
from credit_spreads.pricing.model import Claims, Model


def distance_to_default(
    leverage: Floats, asset_vol: Floats, drift: Floats, payout: Floats, years: Floats
) -> Floats:
    """d2 = (-ln L + (drift - payout - s^2 / 2) T) / (s sqrt T); NaN outside the domain."""
    d2 = (drift - payout - asset_vol**2 / 2) * years
    d2 -= np.log(leverage)
    d2 /= asset_vol * np.sqrt(years)
    if (asset_vol > 0).all() and (years > 0).all():
        return np.asarray(d2)
    return np.where((asset_vol > 0) & (years > 0), d2, np.nan)


def is_fraction(value: Floats) -> Mask:
    return (value >= 0) & (value <= 1)


def fixed_recovery_spread(d2: Floats, recovery: Floats, years: Floats) -> Floats:
    """-ln(1 - (1 - R) Q) / T with Q = N(-d2), accurate for Q near 0 and near 1."""
    expected_loss = (1 - recovery) * ndtr(-d2)
    log_payoff = np.log1p(-expected_loss)
    distressed = expected_loss > 0.5
    if distressed.any():
        kept = recovery[distressed]
        log_payoff[distressed] = np.logaddexp(
            np.log(kept), np.log1p(-kept) + log_ndtr(d2[distressed])
        )
    return np.asarray(-log_payoff / years)


@quiet
def merton_default_probability(
    leverage: ArrayLike, asset_vol: ArrayLike, drift: ArrayLike, payout: ArrayLike, years: ArrayLike
) -> Floats:
    """N(-d2). Risk-neutral when `drift` is the risk-free rate."""
    d2 = distance_to_default(*as_floats(leverage, asset_vol, drift, payout, years))
    return np.asarray(ndtr(-d2))


@quiet
def merton_spread(
    leverage: ArrayLike,
    asset_vol: ArrayLike,
    rate: ArrayLike,
    payout: ArrayLike,
    years: ArrayLike,
    recovery: ArrayLike,
) -> Floats:
    """Spread of a zero-coupon bond that pays `recovery` of its face at maturity on default."""
    lev, vol, r, q, t, kept = as_floats(leverage, asset_vol, rate, payout, years, recovery)
    d2 = distance_to_default(lev, vol, r, q, t)
    return keep_valid(fixed_recovery_spread(d2, kept, t), is_fraction(kept))


def default_at_maturity(claims: Claims) -> Floats:
    return np.asarray(ndtr(-distance_to_default(*claims.terms[:5])))


MODELS = [Model("merton", lambda claims: merton_spread(*claims.terms), default_at_maturity)]
