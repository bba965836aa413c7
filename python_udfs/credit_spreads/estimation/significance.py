"""Tail probabilities for test statistics."""

from numpy.typing import ArrayLike
from scipy.special import stdtr

from credit_spreads.pricing.arrays import Floats, as_floats, keep_valid, quiet


@quiet
def t_test_p_value(statistic: ArrayLike, degrees_of_freedom: ArrayLike) -> Floats:
    """Two-sided, from Student's t."""
    t, freedom = as_floats(statistic, degrees_of_freedom)
    return keep_valid(2 * stdtr(freedom, -abs(t)), freedom > 0)
