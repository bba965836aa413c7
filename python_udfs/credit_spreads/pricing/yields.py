"""Yield to maturity from a clean price, and back, as Excel's YIELD and PRICE.

Coupons and yields are annual decimals, prices are per 100 of face. The yield compounds at the
coupon frequency, with simple interest in the last period.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from credit_spreads.pricing.arrays import (
    Dates,
    Floats,
    Mask,
    as_floats,
    is_among,
    keep_valid,
    quiet,
)
from credit_spreads.pricing.cash_flows import FACE
from credit_spreads.pricing.schedule import (
    COUPON_FREQUENCIES,
    FIRST_DAY,
    LAST_DAY,
    DayCount,
    coupon_period,
)

MAX_STEPS = 100
TOLERANCE = 1e-7  # on a step; the error left after it is about its square


class _CashFlows(NamedTuple):
    coupon: Floats  # per period, per 100
    payments: Floats
    first_wait: Floats  # periods until the next coupon
    accrued: Floats
    frequency: Floats
    in_domain: Mask


@quiet
def bond_yield(
    settlement: Dates,
    maturity: Dates,
    coupon: ArrayLike,
    clean_price: ArrayLike,
    frequency: ArrayLike,
    day_count: ArrayLike,
) -> Floats:
    """The yield at which the remaining cash flows are worth the clean price plus accrued."""
    flows = _cash_flows(settlement, maturity, coupon, frequency, day_count)
    (price,) = as_floats(clean_price)
    dirty = price + flows.accrued
    in_domain = flows.in_domain & (price > 0)
    compounds = in_domain & (flows.payments > 1)

    # ln(price) is convex and falling in ln(1 + y / f), so Newton's method needs no bracket.
    periods = flows.payments - 1 + flows.first_wait
    approximate = (flows.coupon + (FACE - price) / periods) / (0.4 * FACE + 0.6 * price)
    log_growth = np.log1p(np.clip(approximate, -0.1, 1))
    step = np.zeros_like(log_growth)
    for _ in range(MAX_STEPS):
        value, duration = _value_and_duration(flows, log_growth)
        step = np.where(compounds, np.log(value / dirty) / duration, 0.0)
        log_growth = log_growth + step
        if not (np.abs(step) > TOLERANCE).any():
            break

    simple = ((FACE + flows.coupon) / dirty - 1) / flows.first_wait
    per_period = np.where(compounds, np.expm1(log_growth), simple)
    return keep_valid(per_period * flows.frequency, in_domain & (np.abs(step) <= TOLERANCE))


@quiet
def bond_clean_price(
    settlement: Dates,
    maturity: Dates,
    coupon: ArrayLike,
    yield_rate: ArrayLike,
    frequency: ArrayLike,
    day_count: ArrayLike,
) -> Floats:
    """The inverse of `bond_yield`."""
    flows = _cash_flows(settlement, maturity, coupon, frequency, day_count)
    per_period = as_floats(yield_rate)[0] / flows.frequency
    compounded, _ = _value_and_duration(flows, np.log1p(per_period))
    simple = (FACE + flows.coupon) / (1 + per_period * flows.first_wait)
    dirty = np.where(flows.payments > 1, compounded, simple)
    return keep_valid(dirty - flows.accrued, flows.in_domain)


@quiet
def accrued_interest(
    settlement: Dates,
    maturity: Dates,
    coupon: ArrayLike,
    frequency: ArrayLike,
    day_count: ArrayLike,
) -> Floats:
    """What a dirty price holds beyond the clean one."""
    flows = _cash_flows(settlement, maturity, coupon, frequency, day_count, as_excel=False)
    return keep_valid(flows.accrued, flows.in_domain)


def _cash_flows(
    settlement: Dates,
    maturity: Dates,
    coupon: ArrayLike,
    frequency: ArrayLike,
    day_count: ArrayLike,
    as_excel: bool = True,
) -> _CashFlows:
    alive = (settlement >= FIRST_DAY) & (settlement < maturity) & (maturity <= LAST_DAY)
    rate, per_year, basis, _ = as_floats(coupon, frequency, day_count, alive)
    in_domain = alive & (rate >= 0) & is_among(per_year, COUPON_FREQUENCIES)
    in_domain &= is_among(basis, range(len(DayCount)))
    # Any valid bond stands in for the rows that are masked at the end.
    often = per_year
    if not in_domain.all():
        settlement = np.where(in_domain, settlement, np.datetime64("2000-01-01"))
        maturity = np.where(in_domain, maturity, np.datetime64("2001-01-01"))
        often, basis = np.where(in_domain, per_year, 1), np.where(in_domain, basis, 0)
    period = coupon_period(settlement, maturity, often.astype(np.int64), basis.astype(np.int64))
    payment = FACE * rate / per_year
    # In the last period, Excel counts actual days for ACT/360 and ACT/365 too.
    share = period.accrued_share
    if as_excel and (is_last := period.coupons_left == 1).any():
        is_actual = is_last & is_among(basis, (DayCount.ACT_360, DayCount.ACT_365))
        share = np.where(is_actual, period.elapsed_share, share)
    first_wait = 1 - share
    return _CashFlows(
        coupon=payment,
        payments=period.coupons_left.astype(np.float64),
        first_wait=first_wait,
        accrued=payment * share,
        frequency=per_year,
        # A 360-day year can use up the last period a few days early, leaving no time to earn in.
        in_domain=in_domain & ((period.coupons_left > 1) | (first_wait > 0)),
    )


def _value_and_duration(flows: _CashFlows, log_growth: Floats) -> tuple[Floats, Floats]:
    """Dirty price and Macaulay duration in periods, from the closed form of the annuity."""
    n = flows.payments
    growth, fall = np.expm1(log_growth), np.expm1(-n * log_growth)
    last_discount = np.exp((1 - n) * log_growth)
    annuity = -fall * (1 + growth) / growth
    annuity_wait = 1 / growth + n * (1 + fall) / fall
    if (flat := np.abs(log_growth) < 1e-7).any():
        annuity = np.where(log_growth == 0, n, annuity)
        annuity_wait = np.where(flat, (n - 1) / 2, annuity_wait)
    coupons, principal = flows.coupon * annuity, FACE * last_discount
    at_next_coupon = coupons + principal
    duration = flows.first_wait + (coupons * annuity_wait + principal * (n - 1)) / at_next_coupon
    return at_next_coupon * np.exp(-flows.first_wait * log_growth), duration
