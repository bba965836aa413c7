"""Eom, Helwege and Huang (2004) for a coupon bond, as a portfolio of its payments."""

import numpy as np
from numpy.typing import ArrayLike

from credit_spreads.pricing.arrays import Floats, as_floats, keep_valid, quiet
from credit_spreads.pricing.ehh import ehh_spread
from credit_spreads.pricing.merton import (
    default_at_maturity,
    is_fraction,
    merton_default_probability,
)
from credit_spreads.pricing.model import Claims, Model
from credit_spreads.pricing.schedule import COUPON_FREQUENCIES

MAX_YEARS = 200
MAX_STEPS = 100
TOLERANCE = 1e-13


@quiet
def ehh_coupon_spread(
    leverage: ArrayLike,
    asset_vol: ArrayLike,
    rate: ArrayLike,
    payout: ArrayLike,
    years: ArrayLike,
    recovery: ArrayLike,
    coupon: ArrayLike,
    frequency: ArrayLike,
) -> Floats:
    """The continuously compounded yield spread when each payment is priced on its own date.

    A payment p per unit of face is made in full if assets exceed the face, and otherwise
    min(R p, assets / face) is paid. Coupon dates run back from maturity.
    """
    inputs = as_floats(leverage, asset_vol, rate, payout, years, recovery, coupon, frequency)
    lev, vol, r, q, t, kept, yearly, per_year = inputs
    valid = (t > 0) & (t <= MAX_YEARS) & (yearly >= 0) & is_fraction(kept)
    valid &= np.isin(per_year, COUPON_FREQUENCIES)

    # All payments of all bonds in one flat array, each bond's last payment first.
    counts = np.where(valid & (yearly > 0), np.maximum(np.ceil(t * per_year - 1e-9), 1), 1).astype(
        np.int64
    )
    bond = np.repeat(np.arange(t.size), counts)
    starts = counts.cumsum() - counts
    periods_back = np.arange(bond.size) - starts[bond]
    when = t[bond] - periods_back / per_year[bond]
    amount = (yearly / per_year)[bond] + (periods_back == 0)

    # Assets are below the face on default, so a claim above the face recovers no more than it.
    claim = np.minimum(kept[bond] * amount, 1)
    firm = (lev[bond], vol[bond], r[bond], q[bond], when)
    default_probability = merton_default_probability(*firm)
    zero_coupon_loss = -np.expm1(-ehh_spread(*firm, claim) * when)
    recovered = default_probability - zero_coupon_loss
    riskless = amount * np.exp(-r[bond] * when)
    loss = np.add.reduceat(riskless * (default_probability - recovered / amount), starts)
    total = np.add.reduceat(riskless, starts)

    spread, step = np.zeros_like(t), np.zeros_like(t)
    for _ in range(MAX_STEPS):
        given_up = riskless * -np.expm1(-spread[bond] * when)
        lost = np.add.reduceat(given_up, starts)
        duration = np.add.reduceat((riskless - given_up) * when, starts) / (total - lost)
        step = (np.log1p(-lost / total) - np.log1p(-loss / total)) / duration
        spread = spread + step
        if not (np.abs(step) > TOLERANCE).any():
            break
    return keep_valid(spread, valid & (np.abs(step) <= 1e-9))


def _spread(claims: Claims) -> Floats:
    """A claim with no coupons of its own is priced as a zero-coupon bond."""
    spreads = ehh_spread(*claims.terms)
    if claims.is_bond.any():
        bonds = claims.where(claims.is_bond)
        spreads[claims.is_bond] = ehh_coupon_spread(*bonds.terms, bonds.coupon, bonds.frequency)
    return spreads


MODELS = [Model("ehh_coupon", _spread, default_at_maturity, coupon="bond")]
