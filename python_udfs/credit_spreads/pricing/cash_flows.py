"""A bond's remaining payments one by one, with odd periods, ex-coupon days and early redemption.

Time is counted in coupon periods along the regular cycle, as ICMA's rule does. Under ACT/360
and ACT/365, payments and times are then converted to actual days.
"""

from typing import NamedTuple

import numpy as np

from credit_spreads.pricing.arrays import Dates, Floats, Integers, Mask, keep_valid
from credit_spreads.pricing.schedule import DayCount, coupon_period, day_at

FACE = 100.0
ROLL_DAYS = 4  # a stated coupon date this near the cycle was only moved off a holiday
MAX_STEPS = 100


class Bonds(NamedTuple):
    """Live bonds with valid terms. An unknown date is NaT."""

    settlement: Dates
    maturity: Dates
    coupon: Floats
    frequency: Integers
    day_count: Integers
    issue: Dates
    first_coupon: Dates
    last_coupon: Dates
    ex_coupon_days: Floats

    def where(self, rows: Mask | Integers) -> "Bonds":
        return Bonds._make(column[rows] for column in self)

    def days_per_year(self) -> Floats:
        """NaN where every regular coupon is the same, whatever its days."""
        counts = [self.day_count == own.value for own in (DayCount.ACT_360, DayCount.ACT_365)]
        return np.select(counts, [360, 365], np.nan)


class Flows(NamedTuple):
    """By payment, each bond's together, and then by bond."""

    bond: Integers
    periods: Floats
    amount: Floats
    starts: Integers
    accrued: Floats
    is_odd: Mask

    def value(self, per_period: Floats) -> Floats:
        """At a rate for each payment."""
        return np.add.reduceat(
            self.amount * np.exp(-self.periods * np.log1p(per_period)), self.starts
        )

    def margin(self, dirty: Floats, base: Floats | float, guess: Floats) -> Floats:
        """What must be added to each payment's `base` rate, per period, to give the price."""
        margin, step = guess, np.zeros_like(dirty)
        for _ in range(MAX_STEPS):
            growth = 1 + base + margin[self.bond]
            values = self.amount * np.exp(-self.periods * np.log(growth))
            value = np.add.reduceat(values, self.starts)
            duration = np.add.reduceat(values * self.periods / growth, self.starts) / value
            step = np.log(value / dirty) / duration
            margin = margin + np.maximum(step, -(1 + margin) / 2)
            if not (np.abs(step) > 1e-7).any():
                break
        return keep_valid(margin, np.abs(step) <= 1e-7)

    def yield_per_period(self, dirty: Floats) -> Floats:
        """With simple interest where one payment is left."""
        is_last = np.diff(self.starts, append=self.bond.size) == 1
        simple = (self.amount[self.starts] / dirty - 1) / self.periods[self.starts]
        found = self.margin(np.where(is_last, np.nan, dirty), 0, np.zeros_like(dirty))
        return keep_valid(np.where(is_last, simple, found), dirty > 0)

    def dirty_price(self, per_period: Floats) -> Floats:
        is_last = np.diff(self.starts, append=self.bond.size) == 1
        simple = self.amount[self.starts] / (1 + per_period * self.periods[self.starts])
        return np.where(is_last, simple, self.value(per_period[self.bond]))


def cash_flows(
    bonds: Bonds, redeemed_on: Dates | None = None, redemption: Floats | float = FACE
) -> Flows:
    year = bonds.days_per_year()
    bonds = bonds._replace(day_count=np.where(year > 0, DayCount.ACT_ACT.value, bonds.day_count))
    anchor, is_last_stated = _cycle(bonds)
    end = bonds.maturity if redeemed_on is None else redeemed_on

    def place(dates: Dates) -> Floats:
        """Periods since the anchor."""
        places = np.where(np.isnat(dates), np.nan, 0)
        if (rows := np.flatnonzero(~np.isnat(dates) & (dates != anchor))).size:
            own = coupon_period(
                dates[rows], anchor[rows], bonds.frequency[rows], bonds.day_count[rows]
            )
            places[rows] = np.minimum(own.accrued_share, 1) - own.coupons_left
        return places

    period = coupon_period(bonds.settlement, anchor, bonds.frequency, bonds.day_count)
    today, finish = period.accrued_share - period.coupons_left, place(end)
    last = np.where(is_last_stated, np.minimum(np.ceil(finish) - 1, 0), np.ceil(finish) - 1)
    is_first = (bonds.settlement < bonds.first_coupon) & (bonds.issue < bonds.first_coupon)
    no_date = np.datetime64("NaT", "D")
    first = np.round(place(np.where(is_first, bonds.first_coupon, no_date)))
    is_first &= first > -period.coupons_left
    following = np.where(is_first, first, 1 - period.coupons_left)
    begun = np.minimum(following - 1, last)
    begun = np.where(is_first, place(np.where(is_first, bonds.issue, no_date)), begun)

    counts = np.maximum(last - following + 2, 1).astype(np.int64)
    bond, starts = np.repeat(np.arange(counts.size), counts), counts.cumsum() - counts
    ends = starts + counts - 1
    when = (following - starts)[bond] + np.arange(bond.size)
    when[ends] = finish
    earned = np.diff(when, prepend=0)
    earned[starts] = when[starts] - begun

    paid_on = np.where(counts == 1, end, np.where(is_first, bonds.first_coupon, period.end))
    is_ex = (paid_on - bonds.settlement).astype(np.int64) <= bonds.ex_coupon_days
    is_odd = is_ex | (anchor != bonds.maturity) | (earned[starts] != 1)
    accrued = np.where(is_ex, today - when[starts], np.maximum(today - begun, 0))
    earned[starts[is_ex]] = 0
    periods = when - today[bond]
    if (year > 0).any():

        def by_days(spans: Floats, until: Floats, owners: Integers) -> Floats:
            rows = np.flatnonzero(year[owners] > 0)
            own, converted = owners[rows], spans.copy()
            cycle = (anchor[own], bonds.frequency[own])
            days = day_at(until[rows], *cycle) - day_at((until - spans)[rows], *cycle)
            converted[rows] = days / year[own] * bonds.frequency[own]
            return converted

        earned, periods = by_days(earned, when, bond), by_days(periods, when, bond)
        accrued = by_days(accrued, today, np.arange(counts.size))
    coupon = FACE * bonds.coupon / bonds.frequency
    amount = coupon[bond] * earned
    amount[ends] += redemption
    return Flows(bond, periods, amount, starts, coupon * accrued, is_odd)


def _cycle(bonds: Bonds) -> tuple[Dates, Mask]:
    """A date on the coupon cycle, and whether it is the stated last coupon before an odd period."""
    anchor, is_odd = bonds.maturity.copy(), np.zeros(bonds.maturity.shape, bool)
    for stated, is_last in ((bonds.first_coupon, False), (bonds.last_coupon, True)):
        rows = np.flatnonzero((stated < bonds.maturity) & (bonds.coupon > 0))
        dates, maturity = stated[rows], bonds.maturity[rows]
        period = coupon_period(dates, maturity, bonds.frequency[rows], bonds.day_count[rows])
        since, until = (gap.astype(np.int64) for gap in (dates - period.start, period.end - dates))
        is_off = np.minimum(since, until) > ROLL_DAYS
        if is_last:
            is_odd[rows] = is_off = is_off | (period.coupons_left - (until < since) > 1)
        anchor[rows] = np.where(is_off, dates, maturity)
    return anchor, is_odd
