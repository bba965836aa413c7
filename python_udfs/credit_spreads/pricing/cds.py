"""A CDS with quarterly premiums on ACT/360. Default falls mid-period, and pays what has accrued."""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from credit_spreads.pricing.arrays import Floats, Rows, as_floats, as_rows, keep_valid, quiet
from credit_spreads.pricing.credit_grades import credit_grades_default_probability
from credit_spreads.pricing.first_passage import black_cox_default_probability
from credit_spreads.pricing.merton import is_fraction, merton_default_probability

SURVIVAL_CURVE_NAMES = ("MERTON", "BLACK_COX", "CREDIT_GRADES")
PREMIUM_YEARS_PER_YEAR = 365.25 / 360
MAX_YEARS = 100
MAX_HAZARD_STEPS = 100


def par_spread(
    defaulted: Callable[[Rows, Floats], Floats], rate: Floats, years: Floats, recovery: Floats
) -> Floats:
    """`defaulted(rows, times)` gives those rows' cumulative default probabilities.

    A curve that falls, as Merton's can, is held at its highest value so far.
    """
    valid = (years > 0) & (years <= MAX_YEARS) & is_fraction(recovery)
    quarters = np.where(valid, np.ceil(4 * years), 0)
    protection, annuity, before, start = np.zeros((4, years.size))
    for quarters_left in range(int(quarters.max(initial=0)) - 1, -1, -1):
        rows = as_rows(quarters > quarters_left)
        end = years[rows] - quarters_left / 4
        after = np.maximum(defaulted(rows, end), before[rows])
        on_default = (after - before[rows]) * np.exp(-rate[rows] * (start[rows] + end) / 2)
        protection[rows] += on_default
        annuity[rows] += (end - start[rows]) * (
            (1 - after) * np.exp(-rate[rows] * end) + on_default / 2
        )
        before[rows], start[rows] = after, end
    return keep_valid((1 - recovery) * protection / (annuity * PREMIUM_YEARS_PER_YEAR), valid)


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
    curves: list[Callable[[Rows, Floats], Floats]] = [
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
    hazard = np.where(s >= 0, s * PREMIUM_YEARS_PER_YEAR / (1 - kept), np.nan)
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
