"""Merton with accrued dividends, interest and fixed costs: Rogstad and Berhane (2017)."""

from enum import IntEnum
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import ndtr

from credit_spreads.pricing.arrays import Floats, as_floats, keep_valid, quiet
from credit_spreads.slow_imports import library

NEWTON_STEPS = 40
TOLERANCE = 1e-11
VOL_RANGE = (1e-6, 20.0)


class Priority(IntEnum):
    """Whether fixed costs rank ahead of dividends and interest, or equally with them."""

    SENIOR = 0
    PARI_PASSU = 1


PRIORITY_NAMES = ("SENIOR", "PARI_PASSU")


class _Calls(NamedTuple):
    """Equity as three calls on the assets, a row each. Money is in units of the equity."""

    weights: Floats
    strikes: Floats  # discounted

    def take(self, rows: ArrayLike) -> "_Calls":
        index = np.asarray(rows, dtype=np.int64)
        return _Calls(self.weights[:, index], self.strikes[:, index])

    def value_and_delta(self, assets: Floats, total_vol: Floats) -> tuple[Floats, Floats, Floats]:
        """Also returns d1, which is capped so that a strike of zero stays finite."""
        d1 = np.minimum(np.log(assets / self.strikes) / total_vol + total_vol / 2, 1e6)
        delta = (self.weights * ndtr(d1)).sum(axis=0)
        owed = (self.weights * self.strikes * ndtr(d1 - total_vol)).sum(axis=0)
        return assets * delta - owed, delta, d1


@quiet
def accrued_payments(
    payment: ArrayLike, growth: ArrayLike, rate: ArrayLike, years: ArrayLike
) -> Floats:
    """The value at `years` of a yearly payment that grows from today's and earns `rate`.

    Payments fall at the end of each year, and a last one pro rata at `years`.
    """
    amount, g, r, t = as_floats(payment, growth, rate, years)
    whole, excess = np.floor(t), np.log1p(g) - r
    annuity = np.where(
        excess == 0, whole, np.exp(excess) * np.expm1(whole * excess) / np.expm1(excess)
    )
    value = amount * (annuity * np.exp(r * t) + (t - whole) * (1 + g) ** t)
    return keep_valid(value, (amount >= 0) & (g > -1) & (t > 0))


@quiet
def operating_leverage_assets(
    equity: ArrayLike,
    equity_vol: ArrayLike,
    liabilities: ArrayLike,
    dividends: ArrayLike,
    interest: ArrayLike,
    fixed_costs: ArrayLike,
    rate: ArrayLike,
    years: ArrayLike,
    priority: ArrayLike,
) -> tuple[Floats, Floats]:
    """Asset value and volatility, with the three payments D, I and F accrued to maturity.

    With C(K) a call on the assets, equity is C(L + D + I + F) plus
    D / (D + I) x (C(F) - C(D + I + F)) if fixed costs are senior, or
    D / (D + I + F) x (V - C(D + I + F)) if they are pari passu.
    """
    cap, vol, owed, paid_out, coupons, costs, r, t, rank = as_floats(
        equity, equity_vol, liabilities, dividends, interest, fixed_costs, rate, years, priority
    )
    claims = np.array([owed, paid_out, coupons, costs])
    valid = (cap > 0) & (vol > 0) & (t > 0) & (claims >= 0).all(axis=0) & np.isfinite(r)
    valid &= np.isin(rank, list(Priority))

    ahead = np.where(rank == Priority.SENIOR, costs, 0)
    interim = paid_out + coupons + costs
    share = np.where(paid_out > 0, paid_out / (interim - ahead), 0)
    strikes = np.array([owed + interim, ahead, interim]) * np.exp(-r * t) / cap
    calls = _Calls(np.array([np.ones_like(share), share, -share]), strikes).take(
        np.flatnonzero(valid)
    )
    target = (vol * np.sqrt(t))[valid]

    assets, total_vol = _newton(calls, target)
    if (hard := np.flatnonzero(np.isnan(assets))).size:
        assets[hard], total_vol[hard] = _bracketed(calls.take(hard), target[hard])
    value, asset_vol = np.full((2, cap.size), np.nan)
    value[valid], asset_vol[valid] = assets * cap[valid], total_vol / np.sqrt(t[valid])
    solved = np.isfinite(value + asset_vol)
    return keep_valid(value, solved), keep_valid(asset_vol, solved)


def _newton(calls: _Calls, equity_vol: Floats) -> tuple[Floats, Floats]:
    """Both equations at once, in logs. Quick, but it can stray in distress: NaN there."""
    solutions = np.full((2, equity_vol.size), np.nan)
    rows = np.arange(equity_vol.size)
    assets = 1 + calls.strikes[0] - calls.weights[1] * (calls.strikes[2] - calls.strikes[1])
    vol = equity_vol / assets
    for _ in range(NEWTON_STEPS):
        value, delta, d1 = calls.value_and_delta(assets, vol)
        value_gap, vol_gap = np.log(value), np.log(vol * assets * delta / equity_vol)
        done = np.maximum(np.abs(value_gap), np.abs(vol_gap)) < TOLERANCE
        solutions[:, rows[done]] = assets[done], vol[done]

        density = calls.weights * np.exp(-(d1**2) / 2) / np.sqrt(2 * np.pi)
        a, b = assets * delta / value, assets * vol * density.sum(axis=0) / value
        c = 1 + density.sum(axis=0) / (vol * delta)
        d = 1 - (density * (d1 - vol)).sum(axis=0) / delta
        steps = np.array([b * vol_gap - d * value_gap, c * value_gap - a * vol_gap]) / (
            a * d - b * c
        )
        steps /= np.maximum(1, np.abs(steps).max(axis=0))
        going = np.flatnonzero(~done & np.isfinite(steps[0]))
        if not going.size:
            break
        assets, vol = (np.array([assets, vol]) * np.exp(steps))[:, going]
        rows, equity_vol, calls = rows[going], equity_vol[going], calls.take(going)
    return solutions[0], solutions[1]


def _bracketed(calls: _Calls, equity_vol: Floats) -> tuple[Floats, Floats]:
    """Equity rises with assets, so each trial volatility has one asset value. Slow but sure."""
    find_root = library("scipy.optimize.elementwise").find_root

    def assets_at(vol: Floats, rows: Floats) -> Floats:
        def gap(assets: Floats, vol: Floats, rows: Floats) -> Floats:
            return calls.take(rows).value_and_delta(assets, vol)[0] - 1

        bracket = (np.full_like(vol, 0.5), 2 + calls.take(rows).strikes[0])
        return np.asarray(find_root(gap, bracket, args=(vol, rows)).x)

    def vol_gap(log_vol: Floats, rows: Floats, target: Floats) -> Floats:
        vol = np.exp(log_vol)
        assets = assets_at(vol, rows)
        return vol * assets * calls.take(rows).value_and_delta(assets, vol)[1] / target - 1

    rows = np.arange(equity_vol.size, dtype=np.float64)
    bracket = tuple(np.full_like(rows, np.log(bound)) for bound in VOL_RANGE)
    found = find_root(vol_gap, bracket, args=(rows, equity_vol), tolerances={"xatol": 1e-13})
    vol = np.where(found.success & (np.abs(found.f_x) < 1e-8), np.exp(found.x), np.nan)
    return assets_at(vol, rows), vol
