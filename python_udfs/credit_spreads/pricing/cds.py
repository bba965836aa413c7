"""A CDS with quarterly premiums on ACT/360. Default falls mid-period, and pays what has accrued."""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from credit_spreads.pricing.arrays import Floats, Integers, annuity, as_floats, keep_valid, quiet
from credit_spreads.pricing.credit_grades import credit_grades_default_probability
from credit_spreads.pricing.first_passage import black_cox_default_probability
from credit_spreads.pricing.merton import is_fraction, merton_default_probability

SURVIVAL_CURVE_NAMES = ("MERTON", "BLACK_COX", "CREDIT_GRADES")
PREMIUM_YEARS_PER_YEAR = 365.25 / 360
MAX_YEARS = 100
MAX_HAZARD_STEPS = 100
PAYMENTS_AT_ONCE = 50_000  # few enough to stay in the processor's cache

# Given some rows, and for each a column of times, their cumulative default probabilities.
Curves = Callable[[Integers, Floats], Floats]


def par_spread(defaulted: Curves, rate: Floats, years: Floats, recovery: Floats) -> Floats:
    """A curve that falls, as Merton's can, is held at its highest value so far."""
    valid = (years > 0) & (years <= MAX_YEARS) & is_fraction(recovery)
    quarters = np.where(valid, np.ceil(4 * years), 0).astype(np.int64)
    per_loss = np.full(years.shape, np.nan)
    for count in np.flatnonzero(np.bincount(quarters)[1:]) + 1:
        alike, most = np.flatnonzero(quarters == count), PAYMENTS_AT_ONCE // count
        for rows in (alike[start : start + most] for start in range(0, alike.size, most)):
            ends = years[rows] - np.arange(count)[::-1, None] / 4
            per_loss[rows] = _protection_over_annuity(defaulted(rows, ends), rate[rows], ends[0])
    return keep_valid((1 - recovery) * per_loss / PREMIUM_YEARS_PER_YEAR, valid)


def _protection_over_annuity(curve: Floats, rate: Floats, first_years: Floats) -> Floats:
    """Only the first period can be short. All is valued at the end of the last one."""
    before, growth = np.maximum(curve[0], 0), np.exp(rate / 4)
    first_default = before * np.exp(rate * first_years / 2)
    first_premium = first_years * (1 - before + first_default / 2)
    # Both legs follow from one sum: that of the curve, compounded to the end.
    last, total = before.copy(), np.zeros(rate.size)
    for value in curve[1:]:
        total *= growth
        total += np.maximum(value, last, out=last)
    years = (len(curve) - 1) / 4
    later = np.exp(rate * years)
    survivals = later * annuity(rate, years) / annuity(-rate, 0.25) - total
    defaults = (last - before * later + np.expm1(rate / 4) * total) / np.sqrt(growth)
    premiums = first_premium * later + (survivals + defaults / 2) / 4
    return np.asarray((first_default * later + defaults) / premiums)


@quiet
def cds_par_spread(
    survival_curve: ArrayLike,
    leverage: ArrayLike,
    asset_vol: ArrayLike,
    rate: ArrayLike,
    payout: ArrayLike,
    years: ArrayLike,
    recovery: ArrayLike,
    barrier_deviation: ArrayLike,
) -> Floats:
    """`survival_curve` is a position in SURVIVAL_CURVE_NAMES. Only CreditGrades has a deviation."""
    kind, lev, vol, r, q, t, kept, deviation = as_floats(
        survival_curve, leverage, asset_vol, rate, payout, years, recovery, barrier_deviation
    )
    curves: list[Curves] = [
        lambda i, time: merton_default_probability(lev[i], vol[i], r[i], q[i], time),
        lambda i, time: black_cox_default_probability(lev[i], vol[i], r[i], q[i], time),
        lambda i, time: credit_grades_default_probability(lev[i], vol[i], time, deviation[i]),
    ]
    spreads = np.full(t.shape, np.nan)
    for position, curve in enumerate(curves):
        if (chosen := kind == position).any():
            spreads[chosen] = par_spread(curve, r, np.where(chosen, t, np.nan), kept)[chosen]
    return spreads


@quiet
def cds_implied_default_probability(
    spread: ArrayLike, rate: ArrayLike, years: ArrayLike, recovery: ArrayLike
) -> Floats:
    """The risk-neutral probability by `years`, at the flat hazard rate that gives the spread."""
    s, r, t, kept = as_floats(spread, rate, years, recovery)
    premium = np.where(s >= 0, s * PREMIUM_YEARS_PER_YEAR / (1 - kept) / 4, np.nan)
    # This is the answer where every period is a whole quarter.
    odds = premium * np.exp(-r / 8) / (1 - premium / 2)
    hazard = 4 * np.where(premium < 2, np.log1p(odds), premium)
    result, open_years = np.full(t.shape, np.nan), t.copy()
    for _ in range(MAX_HAZARD_STEPS):
        found = par_spread(lambda i, time: -np.expm1(-hazard[i] * time), r, open_years, kept)
        solved = np.abs(found - s) <= 1e-10 * s
        result[solved] = -np.expm1(-hazard * t)[solved]
        open_years[solved | np.isnan(found)] = np.nan
        if np.isnan(open_years).all():
            break
        # The spread is nearly proportional to the hazard.
        np.multiply(hazard, s / found, out=hazard)
    return result
