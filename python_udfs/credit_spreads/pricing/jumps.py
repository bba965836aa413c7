"""Merton (1976) jumps in the assets, with default at maturity only."""

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import ndtr

from credit_spreads.pricing.arrays import Floats, as_floats, keep_valid, quiet
from credit_spreads.pricing.merton import is_fraction
from credit_spreads.pricing.model import Claims, Model

MAX_EXPECTED_JUMPS = 10_000


@quiet
def jump_default_probability(*inputs: ArrayLike) -> Floats:
    """The arguments are those of `jump_merton_spread`, without the recovery."""
    lev, vol, r, q, t, rate, mean, size = as_floats(*inputs)
    gap = np.log(lev) - (r - q - rate * np.expm1(mean + size**2 / 2) - vol**2 / 2) * t
    expected = rate * t
    valid = (vol > 0) & (t > 0) & (rate >= 0) & (size >= 0) & (expected < MAX_EXPECTED_JUMPS)
    valid &= ~np.isnan(gap)
    expected = np.where(valid, expected, 0)
    total, log_weight, log_expected = np.zeros(t.shape), -expected, np.log(expected)
    variance, jump_variance, jumps, is_open = vol**2 * t, size**2, 0, valid
    weight, term = np.exp(log_weight), np.empty(t.shape)
    while is_open.any():
        np.divide(gap, np.sqrt(variance, out=term), out=term)
        weight *= ndtr(term, out=term)
        np.add(total, weight, out=total, where=is_open)
        jumps += 1
        gap -= mean
        variance += jump_variance
        log_weight += log_expected - np.log(jumps)
        np.exp(log_weight, out=weight)
        # Past twice the expected number, the Poisson tail is under twice the next weight.
        is_open = is_open & ((expected > jumps / 2) | (weight > 1e-10 * total + 1e-30))
    return keep_valid(np.minimum(total, 1), valid)


@quiet
def jump_merton_spread(
    leverage: ArrayLike,
    diffusion_vol: ArrayLike,
    rate: ArrayLike,
    payout: ArrayLike,
    years: ArrayLike,
    recovery: ArrayLike,
    jump_rate: ArrayLike,
    jump_mean: ArrayLike,
    jump_vol: ArrayLike,
) -> Floats:
    """Jumps come at `jump_rate` a year, and each adds a normal draw to the log of the assets."""
    *firm, t, kept, often, mean, size = as_floats(
        leverage, diffusion_vol, rate, payout, years, recovery, jump_rate, jump_mean, jump_vol
    )
    loss = (1 - kept) * jump_default_probability(*firm, t, often, mean, size)
    return keep_valid(-np.log1p(-loss) / t, is_fraction(kept))


def _probability(claims: Claims) -> Floats:
    """Jumps are sized in units of the asset volatility, and the diffusion has what they leave."""
    vol = claims.asset_vol
    share = claims.jump_rate * (claims.jump_mean**2 + claims.jump_vol**2)
    firm = (claims.barrier, vol * np.sqrt(1 - share), claims.rate, claims.payout, claims.years)
    jumps = (claims.jump_rate, claims.jump_mean * vol, claims.jump_vol * vol)
    return jump_default_probability(*firm, *jumps)


def _spread(claims: Claims) -> Floats:
    spread = -np.log1p(-(1 - claims.recovery) * _probability(claims)) / claims.years
    return keep_valid(spread, is_fraction(claims.recovery))


MODELS = [Model("merton_jumps", _spread, _probability, calibration=None)]
