"""Eom, Helwege and Huang (2004) for a coupon bond, as a portfolio of its payments."""

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import ndtr

from credit_spreads.pricing.arrays import Floats, as_floats, is_among, keep_valid, quiet
from credit_spreads.pricing.ehh import below_recovery, ehh_spread
from credit_spreads.pricing.merton import (
    default_at_maturity,
    distance_to_default,
    is_fraction,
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
    valid &= is_among(per_year, COUPON_FREQUENCIES)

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
    d2 = distance_to_default(lev[bond], vol[bond], r[bond], q[bond], when)
    covered, assets_paid = below_recovery(d2, vol[bond] * np.sqrt(when), claim)
    shortfall = np.maximum(claim * ndtr(-covered) - assets_paid, 0)
    discount = np.exp(-r[bond] * when)
    riskless = amount * discount
    loss = np.add.reduceat(discount * ((amount - claim) * ndtr(-d2) + shortfall), starts)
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
