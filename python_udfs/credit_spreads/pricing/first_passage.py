"""Black and Cox (1976) with a constant barrier: default comes when the assets first touch it."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import log_ndtr, ndtr

from credit_spreads.pricing.arrays import Floats, as_floats, keep_valid, quiet
from credit_spreads.pricing.merton import is_fraction
from credit_spreads.pricing.model import Claims, Model

_GAUSS = np.polynomial.legendre.leggauss(24)
_NODES = (_GAUSS[0][:, None] + 1) / 2
_WEIGHTS = _GAUSS[1][:, None] * _NODES


def hitting_probability(gap: Floats, growth: Floats) -> Floats:
    """With v = s sqrt(T), `gap` is ln(barrier / assets) / v and `growth` is log drift x T / v."""
    exponent, mirrored = 2 * gap * growth, gap + growth
    reflected = np.exp(exponent) * ndtr(mirrored)
    # Beyond this the first factor overflows while the second underflows.
    if (extreme := ~(np.abs(exponent) < 300)).any():
        in_logs = np.exp(exponent[extreme] + log_ndtr(mirrored[extreme]))
        reflected[extreme] = np.where(gap[extreme] == -np.inf, 0, in_logs)
    probability = np.minimum(ndtr(gap - growth) + reflected, 1)
    probability[(gap >= 0) & np.isfinite(growth)] = 1
    return np.asarray(probability)


class Passage(NamedTuple):
    """ln(barrier / assets) and the assets' yearly log drift, each over their volatility."""

    gap: Floats
    growth: Floats

    @classmethod
    def of(cls, leverage: Floats, asset_vol: Floats, drift: Floats, payout: Floats) -> "Passage":
        vol = np.where(asset_vol > 0, asset_vol, np.nan)
        return cls(np.log(leverage) / vol, (drift - payout) / vol - vol / 2)

    def defaulted(self, years: Floats) -> Floats:
        root = np.sqrt(years)
        return hitting_probability(self.gap / root, self.growth * root)

    def missed(self, rate: Floats, years: Floats, start: Floats | None = None) -> Floats:
        """The integral of e^(-rt) defaulted(start + t) up to `years`.

        Discounting the time of default gives that of another drift (Rubinstein and Reiner 1991).
        Where this has no real value, or no digits left, the integral is taken numerically.
        """
        drift = np.copysign(np.sqrt(self.growth**2 + 2 * rate), self.growth)
        discounted = Passage(self.gap, drift)
        begin = np.zeros_like(years) if start is None else start
        paid, edges = discounted.defaulted(begin + years), self.defaulted(begin + years)
        edges *= -np.exp(-rate * years)
        if start is not None:
            paid -= discounted.defaulted(start)
            edges += self.defaulted(start)
        scale = np.minimum(self.gap, 0) * (self.growth - drift) + rate * begin
        paid *= np.where(paid == 0, 0, np.exp(scale))
        missed = (edges + paid) / rate
        is_exact = (np.abs(rate) > 1e-5) & (np.abs(rate * begin) < 5) & np.isfinite(missed)
        if (rows := np.flatnonzero(~is_exact)).size:
            time = years[rows] * _NODES**2  # crowded near 0, where the curve bends
            curve = Passage(self.gap[rows], self.growth[rows]).defaulted(begin[rows] + time)
            missed[rows] = (_WEIGHTS * np.exp(-rate[rows] * time) * curve).sum(axis=0) * years[rows]
        return np.asarray(missed)


@quiet
def black_cox_default_probability(
    leverage: ArrayLike, asset_vol: ArrayLike, drift: ArrayLike, payout: ArrayLike, years: ArrayLike
) -> Floats:
    """The probability of touching the barrier by `years`; 1 at a leverage of 1 or more."""
    lev, vol, mu, q, t = as_floats(leverage, asset_vol, drift, payout, years)
    return keep_valid(Passage.of(lev, vol, mu, q).defaulted(t), t > 0)


@quiet
def black_cox_spread(
    leverage: ArrayLike,
    asset_vol: ArrayLike,
    rate: ArrayLike,
    payout: ArrayLike,
    years: ArrayLike,
    recovery: ArrayLike,
) -> Floats:
    """-ln(1 - (1 - R) Q) / T, as in Feldhütter and Schaefer (2018)."""
    lev, vol, r, q, t, kept = as_floats(leverage, asset_vol, rate, payout, years, recovery)
    loss = (1 - kept) * Passage.of(lev, vol, r, q).defaulted(t)
    return keep_valid(-np.log1p(-loss) / t, is_fraction(kept))


def default_on_touch(claims: Claims) -> Floats:
    return black_cox_default_probability(*claims.terms[:5])


MODELS = [
    Model(
        "black_cox",
        lambda claims: black_cox_spread(*claims.terms),
        default_on_touch,
        calibration="first_passage",
    )
]
