"""Coupon dates and day counts, by the conventions of Excel's YIELD."""

from enum import IntEnum
from typing import NamedTuple

import numpy as np

from credit_spreads.pricing.arrays import Dates, Floats, Integers, Mask

COUPON_FREQUENCIES = (1, 2, 3, 4, 6, 12)
FIRST_DAY, LAST_DAY = np.datetime64("0001-01-01"), np.datetime64("9999-12-31")
# Looking a month up is several times quicker than numpy's calendar.
MONTH_STARTS = np.arange("0000-01", "10001-01", dtype="M8[M]").astype("M8[D]").view(np.int64)
MONTH_LENGTHS = np.diff(MONTH_STARTS)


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
    elapsed_share: Floats  # of the period's actual days


class _Day(NamedTuple):
    number: Integers  # days since 1970
    month: Integers  # position in MONTH_STARTS
    day: Integers
    is_month_end: Mask


def coupon_period(
    settlement: Dates, maturity: Dates, frequency: Integers, day_count: Integers
) -> CouponPeriod:
    """The coupon period that holds the settlement date, rolled back from maturity.

    A bond that matures on a month's last day pays every coupon on a month's last day.
    """
    today = settlement.astype("datetime64[D]").view(np.int64)
    settles, matures = _split(today), _split(maturity.astype("datetime64[D]").view(np.int64))
    step = 12 // frequency
    coupons_left = (matures.month - settles.month) // step
    coupons_left += _coupon_date(matures, coupons_left * step).number > today
    start = _coupon_date(matures, coupons_left * step)
    end = _coupon_date(matures, (coupons_left - 1) * step)

    # numpy compares with a plain integer in a third of the time.
    is_european = day_count == DayCount.THIRTY_E_360.value
    accrued_days = np.where(
        (day_count == DayCount.THIRTY_360.value) | is_european,
        _days_360(start, settles, is_european),
        today - start.number,
    )
    period_days = np.where(
        day_count == DayCount.ACT_ACT.value,
        end.number - start.number,
        np.where(day_count == DayCount.ACT_365.value, 365, 360) / frequency,
    )
    return CouponPeriod(
        start.number.view("M8[D]"),
        end.number.view("M8[D]"),
        coupons_left,
        accrued_days / period_days,
        (today - start.number) / (end.number - start.number),
    )


def day_at(place: Floats, anchor: Dates, frequency: Integers) -> Floats:
    """The day number that lies `place` coupon periods after a coupon date, by actual days."""
    whole, origin = np.floor(place).astype(np.int64), _split(anchor.astype("M8[D]").view(np.int64))
    start, end = (
        _coupon_date(origin, -own * (12 // frequency)).number for own in (whole, whole + 1)
    )
    return np.asarray(start + (place - whole) * (end - start))


def _split(number: Integers) -> _Day:
    # An average month's length lands on the right month or the one before.
    month = ((number - MONTH_STARTS[0] - 3) / 30.436875).astype(np.int64)
    month += number >= MONTH_STARTS[month + 1]
    day = number - MONTH_STARTS[month] + 1
    return _Day(number, month, day, day == MONTH_LENGTHS[month])


def _coupon_date(maturity: _Day, months_back: Integers) -> _Day:
    month = maturity.month - months_back
    length = MONTH_LENGTHS[month]
    day = np.minimum(maturity.day + 3 * maturity.is_month_end, length)
    return _Day(MONTH_STARTS[month] + day - 1, month, day, day == length)


def _days_360(start: _Day, end: _Day, european: Mask) -> Integers:
    starts_february_end = ~european & start.is_month_end & (start.day < 30)
    ends_february_end = end.is_month_end & (end.day < 30)
    start_day = np.where(starts_february_end, 30, np.minimum(start.day, 30))
    end_day = np.where(european | (start.day >= 30), np.minimum(end.day, 30), end.day)
    end_day[starts_february_end & ends_february_end] = 30
    return 30 * (end.month - start.month) + end_day - start_day
