"""CreditGrades (Finger and others 2002): driftless assets and a barrier of uncertain height.

`leverage` is the mean barrier over the assets, which are equity plus that barrier.
"""

import numpy as np
from numpy.typing import ArrayLike

from credit_spreads.pricing.arrays import Floats, as_floats, keep_valid, quiet
from credit_spreads.pricing.first_passage import discounted_integral, hitting_probability
from credit_spreads.pricing.merton import is_fraction


@quiet
def credit_grades_default_probability(
    leverage: ArrayLike, asset_vol: ArrayLike, years: ArrayLike, barrier_deviation: ArrayLike
) -> Floats:
    """Above zero even at once, since the barrier may already lie above the assets."""
    lev, vol, t, deviation = as_floats(leverage, asset_vol, years, barrier_deviation)
    total_vol = np.sqrt(vol**2 * t + deviation**2)
    probability = hitting_probability((np.log(lev) - deviation**2) / total_vol, -total_vol / 2)
    return keep_valid(probability, (vol > 0) & (t > 0) & (deviation >= 0))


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

    def defaulted(time: Floats) -> Floats:
        return credit_grades_default_probability(lev, vol, time, deviation)

    missed = discounted_integral(defaulted, r, t)
    protection = defaulted(t) * np.exp(-r * t) + r * missed
    annuity = discounted_integral(np.ones_like, r, t) - missed
    return keep_valid((1 - kept) * protection / annuity, is_fraction(kept))
