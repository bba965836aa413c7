"""Leland and Toft (1996): debt is rolled over, and shareholders choose when to default.

`leverage` is the principal over the assets, `coupon` the yearly coupon over the principal, and
`debt_years` the maturity at which new debt is issued.
"""

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import ndtr

from credit_spreads.pricing.arrays import Floats, annuity, as_floats, keep_valid, quiet
from credit_spreads.pricing.first_passage import Passage, default_on_touch
from credit_spreads.pricing.merton import is_fraction
from credit_spreads.pricing.model import Claims, Model

# The tax shield is a perpetuity, which has no value at a rate of zero or less.
MIN_BOUNDARY_RATE = 0.005
MAX_YIELD_STEPS = 60
LAST_STEP = 1e-9  # the error left after a step is about its square


@quiet
def leland_toft_boundary(
    asset_vol: ArrayLike,
    rate: ArrayLike,
    payout: ArrayLike,
    coupon: ArrayLike,
    debt_years: ArrayLike,
    tax_rate: ArrayLike,
    bankruptcy_cost: ArrayLike,
) -> Floats:
    """The asset value at which equity gives up, as a share of the principal."""
    vol, r, q, c, t, tax, cost = as_floats(
        asset_vol, rate, payout, coupon, debt_years, tax_rate, bankruptcy_cost
    )
    r, total_vol = np.maximum(r, MIN_BOUNDARY_RATE), vol * np.sqrt(t)
    a = (r - q) / vol**2 - 0.5
    z = np.sqrt(a**2 + 2 * r / vol**2)
    # The paper's two density terms in A cancel, since e^(-rT) n(a v) = n(z v).
    big_a = 2 * a * np.exp(-r * t) * ndtr(a * total_vol) - 2 * z * ndtr(z * total_vol) + z - a
    density = np.exp(-((z * total_vol) ** 2) / 2) / np.sqrt(2 * np.pi)
    big_b = (
        (z + 1 / (z * total_vol**2)) * (1 - 2 * ndtr(z * total_vol)) - 2 * density / total_vol - a
    )
    owed = c / r * (big_a / (r * t) - big_b) - big_a / (r * t) - tax * c * (a + z) / r
    boundary = owed / (1 + cost * (a + z) - (1 - cost) * big_b)
    in_domain = (total_vol > 0) & (c >= 0) & is_fraction(tax) & is_fraction(cost)
    return keep_valid(np.maximum(boundary, 0), in_domain)


@quiet
def leland_toft_spread(
    leverage: ArrayLike,
    asset_vol: ArrayLike,
    rate: ArrayLike,
    payout: ArrayLike,
    years: ArrayLike,
    coupon: ArrayLike,
    debt_years: ArrayLike,
    tax_rate: ArrayLike,
    bankruptcy_cost: ArrayLike,
) -> Floats:
    """The yield spread of a bond with a continuous coupon.

    On default it gets its share of what is left of the assets, up to its face.
    """
    lev, vol, r, q, t, c, debt_t, tax, cost = as_floats(
        leverage, asset_vol, rate, payout, years, coupon, debt_years, tax_rate, bankruptcy_cost
    )
    boundary = leland_toft_boundary(vol, r, q, c, debt_t, tax, cost)
    spread = _bond_spread(lev * boundary, vol, r, q, t, _recovery(lev, boundary, cost), c)
    return keep_valid(spread, lev >= 0)


def _recovery(leverage: Floats, boundary: Floats, bankruptcy_cost: Floats | float) -> Floats:
    return np.minimum((1 - bankruptcy_cost) * np.minimum(boundary, 1 / leverage), 1)


def _bond_spread(
    barrier: Floats, vol: Floats, r: Floats, q: Floats, t: Floats, recovery: Floats, c: Floats
) -> Floats:
    passage = Passage.of(barrier, vol, r, q)
    loss = (c - recovery * r) * passage.missed(r, t)
    loss += (1 - recovery) * passage.defaulted(t) * np.exp(-r * t)
    return keep_valid(_spread_of_loss(loss, c, r, t), barrier >= 0)


def _promised(coupon: Floats, rate: Floats, years: Floats) -> Floats:
    return np.asarray(coupon * annuity(rate, years) + np.exp(-rate * years))


def _value_and_duration(coupon: Floats, rate: Floats, years: Floats) -> tuple[Floats, Floats]:
    coupons, principal = annuity(rate, years), np.exp(-rate * years)
    is_flat = np.abs(rate * years) < 1e-6
    timed = np.where(is_flat, years**2 / 2, (coupons - years * principal) / rate)
    value = coupon * coupons + principal
    return value, (coupon * timed + years * principal) / value


def _spread_of_loss(loss: Floats, coupon: Floats, rate: Floats, years: Floats) -> Floats:
    """Newton's method on the log price, which is convex and falls with the yield."""
    price = _promised(coupon, rate, years) - loss
    spread, step = np.zeros(price.shape), np.ones(price.shape)
    for _ in range(MAX_YIELD_STEPS):
        value, duration = _value_and_duration(coupon, rate + spread, years)
        # A solved row stays put, so that its last bits do not depend on the other rows.
        step = np.where(np.abs(step) > LAST_STEP, np.log(value / price) / duration, 0)
        spread += step
        if not (np.abs(step) > LAST_STEP).any():
            break
    spread = np.where(np.abs(step) <= LAST_STEP, spread, np.nan)

    # A tiny loss drowns in the price's rounding, so divide it by the loss per unit of spread.
    middle, half = rate + spread / 2, np.maximum(np.abs(spread) / 2, 5e-5 / years)
    slope = _promised(coupon, middle - half, years) - _promised(coupon, middle + half, years)
    return np.where(np.abs(spread * years) < 1, loss * 2 * half / slope, spread)


def _settle(claims: Claims) -> Claims:
    debt = claims.coupon, claims.debt_years, claims.tax_rate, claims.bankruptcy_cost
    boundary = leland_toft_boundary(claims.asset_vol, claims.rate, claims.payout, *debt)
    recovery = _recovery(claims.leverage, boundary, claims.bankruptcy_cost)
    return claims._replace(boundary=boundary, recovery=recovery)


def _spread(c: Claims) -> Floats:
    return _bond_spread(*c.terms, c.coupon)


MODELS = [Model("leland_toft", _spread, default_on_touch, _settle, coupon="firm", calibration=None)]
