"""Coupon dates and day counts, by the conventions of Excel's YIELD."""

from enum import IntEnum
from typing import NamedTuple

import numpy as np

from credit_spreads.pricing.arrays import Dates, Floats, Integers, Mask

COUPON_FREQUENCIES = (1, 2, 3, 4, 6, 12)


class DayCount(IntEnum):
    """Numbered as Excel's `basis` argument."""

    THIRTY_360 = 0
    ACT_ACT = 1
    ACT_360 = 2
    ACT_365 = 3
    THIRTY_E_360 = 4


DAY_COUNT_NAMES = ("30/360", "ACT/ACT", "ACT/360", "ACT/365", "30E/360")


class CouponPeriod(NamedTuple):
    start: Dates
    end: Dates
    coupons_left: Integers
    accrued_share: Floats


class _Day(NamedTuple):
    month: Integers  # since January 1970
    day: Integers
    is_month_end: Mask


def coupon_period(
    settlement: Dates, maturity: Dates, frequency: Integers, day_count: Integers
) -> CouponPeriod:
    """The coupon period that holds the settlement date, rolled back from maturity.

    A bond that matures on a month's last day pays every coupon on a month's last day.
    """
    settles, matures = _split(settlement), _split(maturity)
    step = 12 // frequency
    coupons_left = (matures.month - settles.month) // step
    coupons_left += _coupon_date(matures, coupons_left * step) > settlement
    start = _coupon_date(matures, coupons_left * step)
    end = _coupon_date(matures, (coupons_left - 1) * step)

    accrued_days = np.where(
        (day_count == DayCount.THIRTY_360) | (day_count == DayCount.THIRTY_E_360),
        _days_360(_split(start), settles, day_count == DayCount.THIRTY_E_360),
        (settlement - start).astype(np.int64),
    )
    period_days = np.where(
        day_count == DayCount.ACT_ACT,
        (end - start).astype(np.int64),
        np.where(day_count == DayCount.ACT_365, 365, 360) / frequency,
    )
    return CouponPeriod(start, end, coupons_left, accrued_days / period_days)


def _month_start(month: Integers) -> Dates:
    return month.astype("datetime64[M]").astype("datetime64[D]")


def _split(dates: Dates) -> _Day:
    month = dates.astype("datetime64[M]").astype(np.int64)
    day = (dates - _month_start(month)).astype(np.int64) + 1
    return _Day(month, day, dates + 1 == _month_start(month + 1))


def _coupon_date(maturity: _Day, months_back: Integers) -> Dates:
    month = maturity.month - months_back
    last_day = _month_start(month + 1) - 1
    same_day = np.minimum(_month_start(month) + (maturity.day - 1), last_day)
    return np.where(maturity.is_month_end, last_day, same_day)


def _days_360(start: _Day, end: _Day, european: Mask) -> Integers:
    starts_february_end = ~european & start.is_month_end & (start.month % 12 == 1)
    ends_february_end = end.is_month_end & (end.month % 12 == 1)
    start_day = np.where(starts_february_end, 30, np.minimum(start.day, 30))
    end_day = np.where(european | (start.day >= 30), np.minimum(end.day, 30), end.day)
    end_day = np.where(starts_february_end & ends_february_end, 30, end_day)
    return 30 * (end.month - start.month) + end_day - start_day
