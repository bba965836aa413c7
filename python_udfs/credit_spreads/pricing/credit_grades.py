"""CreditGrades (Finger and others 2002): driftless assets and a barrier of uncertain height.

`leverage` is the mean barrier over the assets, which are equity plus that barrier.
"""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from credit_spreads.pricing.arrays import Floats, annuity, as_floats, keep_valid, quiet
from credit_spreads.pricing.first_passage import discounted_integral, hitting_probability
from credit_spreads.pricing.merton import is_fraction
from credit_spreads.pricing.model import Model


@quiet
def credit_grades_default_probability(
    leverage: ArrayLike, asset_vol: ArrayLike, years: ArrayLike, barrier_deviation: ArrayLike
) -> Floats:
    """Above zero even at once, since the barrier may already lie above the assets."""
    lev, vol, t, deviation = as_floats(leverage, asset_vol, years, barrier_deviation)
    return keep_valid(_default_curve(lev, vol, deviation)(t), t > 0)


def _default_curve(leverage: Floats, vol: Floats, deviation: Floats) -> Callable[[Floats], Floats]:
    log_gap = np.where((vol > 0) & (deviation >= 0), np.log(leverage) - deviation**2, np.nan)

    def defaulted(years: Floats) -> Floats:
        total_vol = np.sqrt(vol**2 * years + deviation**2)
        return hitting_probability(log_gap / total_vol, -total_vol / 2)

    return defaulted


@quiet
def credit_grades_spread(
    leverage: ArrayLike,
    asset_vol: ArrayLike,
    rate: ArrayLike,
    years: ArrayLike,
    recovery: ArrayLike,
    barrier_deviation: ArrayLike,
) -> Floats:
    """The par spread with a continuous premium.

    It is integrated numerically, as the closed form fails at rates of zero or less.
    """
    lev, vol, r, t, kept, deviation = as_floats(
        leverage, asset_vol, rate, years, recovery, barrier_deviation
    )
    defaulted = _default_curve(lev, vol, deviation)
    missed = discounted_integral(defaulted, r, t)
    protection = defaulted(t) * np.exp(-r * t) + r * missed
    premiums = annuity(r, t) - missed
    return keep_valid((1 - kept) * protection / premiums, is_fraction(kept) & (t > 0))


MODELS = [
    Model(
        "credit_grades",
        lambda c: credit_grades_spread(
            c.barrier, c.asset_vol, c.rate, c.years, c.recovery, c.barrier_deviation
        ),
        lambda c: credit_grades_default_probability(
            c.barrier, c.asset_vol, c.years, c.barrier_deviation
        ),
        calibration=None,
        has_drift=False,
    )
]
