"""What the demo's spreads are made of, for tests to recover.

An observed spread is the `feldhutter_schaefer` model spread plus these premia and noise. The model
is restated here, apart from the seeds and the SQL, so that the two can check each other.
"""

import numpy as np

from credit_spreads.pricing.arrays import Floats, Integers

RECOVERY_RATE = 0.378
VOL_WINDOW_DAYS = 756
TRADING_DAYS = 252

# By the rating on the day. An unrated firm pays that of the rating it would usually have.
RATING_PREMIUM_BPS = {"AAA": 15, "AA": 25, "A": 45, "BBB": 80, "BB": 130, "B": 180, "CCC": 220}
SECTOR_PREMIUM_BPS = {"utility": 0.0, "financial": 5.0, "other": 10.0, "industrial": 25.0}
UNRATED_PREMIUM_BPS = 50.0
BOND_PREMIUM_BPS = 20.0
CRISIS_PREMIUM_BPS = 60.0
NOISE_BPS = 3.0
RELATIVE_NOISE = 0.03  # in its place when the premia are off

# The market prices default at the full debt, but these are what the default history fits.
DEFAULT_BOUNDARIES = {"investment_grade": 0.85, "financial": 0.9}
ASSET_SHARPE_RATIO = 0.22
FIXED_COST_SHARE = 0.3  # of cash expense, at trend revenue
CRISES = (("2008-09-15", "2009-06-30"), ("2020-02-24", "2020-08-31"))


def bucket_number(notch: Integers) -> Integers:
    return np.searchsorted([1, 4, 7, 10, 13, 16], notch)


def rating_premium_bps(notch: Integers) -> Floats:
    return np.array(list(RATING_PREMIUM_BPS.values()), dtype=np.float64)[bucket_number(notch)]


def asset_vol(leverage: Floats, equity_vol: Floats) -> Floats:
    step = np.searchsorted([0.25, 0.35, 0.45, 0.55, 0.75], leverage)
    multiplier: Floats = np.array([1, 1.05, 1.1, 1.2, 1.4, 1.8])[step]
    return (1 - leverage) * equity_vol * multiplier
