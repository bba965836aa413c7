"""Agency ratings that follow a demo firm's leverage, late and in steps."""

import numpy as np

from credit_spreads.demo.economy import END, Rows
from credit_spreads.demo.profiles import Profile
from credit_spreads.pricing.arrays import Dates, Floats, Integers

AGENCY_SCALES = {
    "Synthetic Letters": "AAA AA+ AA AA- A+ A A- BBB+ BBB BBB- BB+ BB BB- B+ B B- CCC+ CCC CCC-",
    "Synthetic Numbers": (
        "Aaa Aa1 Aa2 Aa3 A1 A2 A3 Baa1 Baa2 Baa3 Ba1 Ba2 Ba3 B1 B2 B3 Caa1 Caa2 Caa3"
    ),
}
WORST_NOTCH = 19
REVIEW_EVERY_DAYS = 63
NOTCHES_PER_LOG_ODDS = 3.0


def simulate_notches(
    rng: np.random.Generator, profile: Profile, dates: Dates, leverage: Floats
) -> Integers:
    """Each agency's notch on each day, a row per agency; 0 where it gives no rating."""
    usual_odds = profile.usual_leverage / (1 - profile.usual_leverage)
    drift = NOTCHES_PER_LOG_ODDS * np.log(leverage / (1 - leverage) / usual_odds)
    deserved = np.clip(profile.usual_notch + drift, 1, WORST_NOTCH)
    notches = np.zeros((len(AGENCY_SCALES), dates.size), dtype=np.int64)
    for history in notches[: profile.agencies]:
        history[:] = profile.usual_notch
        for day in range(rng.integers(20, 80), dates.size, REVIEW_EVERY_DAYS):
            if abs(gap := deserved[day] - history[day]) >= 1:
                history[day:] += int(np.clip(gap, -1, 3))
    notches[:, dates >= (profile.rating_withdrawn_on or END)] = 0
    return notches


def rating_rows(profile: Profile, dates: Dates, notches: Integers) -> list[Rows]:
    rows: list[Rows] = []
    for (agency, scale), history in zip(AGENCY_SCALES.items(), notches, strict=True):
        changes = np.flatnonzero(np.diff(history, prepend=0))
        symbols = np.array(["NR", *scale.split()])[history[changes]]
        actions = [(dates[changes], symbols)]
        if profile.defaults_on and history[-1]:
            actions.append((np.array([profile.defaults_on]), np.array(["D"])))
        rows += [
            (
                "ratings",
                {"firm_id": profile.firm_id, "date": day, "agency": agency, "rating": symbol},
            )
            for day, symbol in actions
        ]
    return rows
