"""CreditGrades (Finger and others 2002): driftless assets and a barrier of uncertain height.

`leverage` is the mean barrier over the assets, which are equity plus that barrier.
"""

import numpy as np
from numpy.typing import ArrayLike

from credit_spreads.pricing.arrays import Floats, annuity, as_floats, keep_valid, quiet
from credit_spreads.pricing.first_passage import Passage
from credit_spreads.pricing.merton import is_fraction
from credit_spreads.pricing.model import Model


@quiet
def credit_grades_default_probability(
    leverage: ArrayLike, asset_vol: ArrayLike, years: ArrayLike, barrier_deviation: ArrayLike
) -> Floats:
    """Above zero even at once, since the barrier may already lie above the assets."""
    lev, vol, t, deviation = as_floats(leverage, asset_vol, years, barrier_deviation)
    passage, head_start = _passage(lev, vol, deviation)
    return keep_valid(passage.defaulted(head_start + t), t > 0)


def _passage(leverage: Floats, vol: Floats, deviation: Floats) -> tuple[Passage, Floats]:
    """The barrier's uncertainty acts as if the assets had set out some years before."""
    log_gap = np.where((vol > 0) & (deviation >= 0), np.log(leverage) - deviation**2, np.nan)
    return Passage(log_gap / vol, -vol / 2), (deviation / vol) ** 2


@quiet
def credit_grades_spread(
    leverage: ArrayLike,
    asset_vol: ArrayLike,
    rate: ArrayLike,
    years: ArrayLike,
    recovery: ArrayLike,
    barrier_deviation: ArrayLike,
) -> Floats:
    """The par spread with a continuous premium."""
    lev, vol, r, t, kept, deviation = as_floats(
        leverage, asset_vol, rate, years, recovery, barrier_deviation
    )
    passage, head_start = _passage(lev, vol, deviation)
    missed = passage.missed(r, t, head_start)
    protection = passage.defaulted(head_start + t) * np.exp(-r * t) + r * missed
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
