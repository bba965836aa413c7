"""Black-Scholes prices of European options."""

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import ndtr

from credit_spreads.pricing.arrays import Floats, as_floats, keep_valid, quiet
from credit_spreads.pricing.merton import distance_to_default


@quiet
def put_price(
    spot: ArrayLike,
    strike: ArrayLike,
    vol: ArrayLike,
    rate: ArrayLike,
    dividend_yield: ArrayLike,
    years: ArrayLike,
) -> Floats:
    """K e^(-rT) N(-d2) - S e^(-qT) N(-d1), with continuously compounded rates."""
    s, k, sigma, r, q, t = as_floats(spot, strike, vol, rate, dividend_yield, years)
    d2 = distance_to_default(k / s, sigma, r, q, t)
    price = k * np.exp(-r * t) * ndtr(-d2) - s * np.exp(-q * t) * ndtr(-d2 - sigma * np.sqrt(t))
    return keep_valid(np.maximum(price, 0), s > 0)
