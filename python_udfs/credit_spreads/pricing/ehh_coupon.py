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
LAST_STEP = 1e-9  # the error left after a step is about its square
PAYMENTS_AT_ONCE = 8_000  # few enough to stay in the processor's cache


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

    counts = np.where(valid & (yearly > 0), np.maximum(np.ceil(t * per_year - 1e-9), 1), 1)
    bonds = np.array([counts, lev, vol, r, q, t, kept, yearly / per_year, per_year])
    cuts = np.flatnonzero(np.diff(counts.cumsum() // PAYMENTS_AT_ONCE)) + 1
    spreads = [_yield_spreads(own) for own in np.split(bonds, cuts, axis=1)]
    return keep_valid(np.concatenate(spreads), valid)


def _yield_spreads(bonds: Floats) -> Floats:
    """All payments of all bonds lie in one flat array, each bond's last payment first."""
    counts = bonds[0].astype(np.int64)
    starts = counts.cumsum() - counts
    lev, vol, r, q, t, kept, amount, per_year = bonds[1:].repeat(counts, axis=1)
    when = t - (np.arange(t.size) - starts.repeat(counts)) / per_year
    amount[starts] += 1

    # Assets are below the face on default, so a claim above the face recovers no more than it.
    claim = np.minimum(kept * amount, 1)
    d2 = distance_to_default(lev, vol, r, q, when)
    covered, assets_paid = below_recovery(d2, vol * np.sqrt(when), claim)
    shortfall = np.maximum(claim * ndtr(-covered) - assets_paid, 0)
    discount = np.exp(-r * when)
    riskless = amount * discount
    loss = np.add.reduceat(discount * ((amount - claim) * ndtr(-d2) + shortfall), starts)
    total = np.add.reduceat(riskless, starts)
    log_price = np.log1p(-loss / total)

    spread = -log_price * total / np.add.reduceat(riskless * when, starts)
    for _ in range(MAX_STEPS):
        change = riskless * np.expm1((-spread).repeat(counts) * when)
        moved = np.add.reduceat(change, starts)
        duration = np.add.reduceat((riskless + change) * when, starts) / (total + moved)
        step = (np.log1p(moved / total) - log_price) / duration
        spread = spread + step
        if not (np.abs(step) > LAST_STEP).any():
            break
    return np.where(np.abs(step) <= LAST_STEP, spread, np.nan)


def _spread(claims: Claims) -> Floats:
    """A claim with no coupons of its own is priced as a zero-coupon bond."""
    if claims.is_bond.all():
        return ehh_coupon_spread(*claims.terms, claims.coupon, claims.frequency)
    spreads = ehh_spread(*claims.terms)
    if claims.is_bond.any():
        bonds = claims.where(claims.is_bond)
        spreads[claims.is_bond] = ehh_coupon_spread(*bonds.terms, bonds.coupon, bonds.frequency)
    return spreads


MODELS = [Model("ehh_coupon", _spread, default_at_maturity, coupon="bond")]
