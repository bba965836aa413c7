"""Discount factors from quoted curves, one curve for each row."""

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from credit_spreads.pricing.arrays import Floats, Integers

ROW_YEARS = 1000.0  # rows' tenors are laid end to end this far apart, for one interpolation


class RateType(IntEnum):
    PAR = 0
    ZERO = 1
    ZERO_CONTINUOUS = 2


RATE_TYPE_NAMES = tuple(kind.name for kind in RateType)


@dataclass(frozen=True)
class Curves:
    """Row i has the rising `tenors` and the `rates` from `offsets[i]` up to `offsets[i + 1]`."""

    offsets: Integers
    tenors: Floats
    rates: Floats
    frequency: Floats  # coupons a year of a par bond, and the compounding of a zero rate
    rate_type: Floats

    def log_discounts(self, rows: Integers, years: Floats) -> Floats:
        """NaN for a row without a curve."""
        if not (self.tenors.size and rows.size):
            return np.full(years.shape, np.nan)
        logs = self._bootstrapped(rows, years)
        if (self.rate_type > RateType.PAR).any():
            quoted, kind = self._quoted(rows, years), self.rate_type[rows]
            compounded = self.frequency[rows] * np.log1p(quoted / self.frequency[rows])
            zero = np.where(kind == RateType.ZERO, compounded, quoted)
            logs = np.where(kind == RateType.PAR, logs, -zero * years)
        return logs

    def _quoted(self, rows: Integers, years: Floats) -> Floats:
        """Linear in tenor, and flat beyond the ends."""
        counts = np.diff(self.offsets)
        first = np.minimum(self.offsets[:-1], self.tenors.size - 1)
        within = np.clip(years, self.tenors[first][rows], self.tenors[self.offsets[1:] - 1][rows])
        laid_out = self.tenors + ROW_YEARS * np.repeat(np.arange(counts.size), counts)
        found = np.interp(within + ROW_YEARS * rows, laid_out, self.rates)
        return np.where(counts[rows] > 0, found, np.nan)

    def _bootstrapped(self, rows: Integers, years: Floats) -> Floats:
        """A par bond matures at each coupon date. Log discount factors are linear between them."""
        frequency = np.nan_to_num(self.frequency, nan=1)[:, None]
        periods = np.maximum(years * frequency[rows, 0], 0)
        dates = np.arange(1, int(periods.max()) + 2)
        coupons = self._quoted(np.arange(len(frequency))[:, None], dates / frequency) / frequency
        factors, annuity = np.ones((dates.size + 1, len(frequency))), np.zeros(len(frequency))
        for date, coupon in enumerate(coupons.T, 1):
            factors[date] = (1 - coupon * annuity) / (1 + coupon)
            annuity += factors[date]
        logs, before = np.log(factors), periods.astype(np.int64)
        low = logs[before, rows]
        return np.asarray(low + (logs[before + 1, rows] - low) * (periods - before))
