"""Asset value and volatility implied by equity: the two-equation Merton model."""

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import log_ndtr, ndtr, ndtri

from credit_spreads.pricing.arrays import Floats, as_floats, keep_valid, quiet

MAX_STEPS = 200
TOLERANCE = 1e-11
NEWTON_TOLERANCE = 1e-7  # on a step; the error left after it is about its square
LOG_SQRT_2PI = 0.5 * np.log(2 * np.pi)
MAX_CALL_STEPS = 100


@quiet
def merton_assets(
    equity: ArrayLike, equity_vol: ArrayLike, debt: ArrayLike, rate: ArrayLike, years: ArrayLike
) -> tuple[Floats, Floats]:
    """Solve E = V N(d1) - D e^(-rT) N(d2) and sE E = N(d1) s V for V and s.

    Money is scaled by the discounted debt, so its unit cannot matter. With no debt, V = E.
    """
    cap, vol, face, r, t = as_floats(equity, equity_vol, debt, rate, years)
    discounted_debt = face * np.exp(-r * t)
    in_domain = (cap > 0) & (vol > 0) & (discounted_debt >= 0) & (t > 0)
    levered = in_domain & (discounted_debt > 0)

    scaled_equity = cap[levered] / discounted_debt[levered]
    total_vol = vol[levered] * np.sqrt(t[levered])
    d2 = _solve_d2(scaled_equity, total_vol)
    hedged_assets = scaled_equity + ndtr(d2)  # V N(d1), in units of discounted debt
    equity_share = scaled_equity / hedged_assets

    asset_value, asset_vol = cap.copy(), vol.copy()
    delta = ndtr(d2 + total_vol * equity_share)
    asset_value[levered] = discounted_debt[levered] * hedged_assets / delta
    asset_vol[levered] *= equity_share
    solved = in_domain & np.isfinite(asset_value)
    return keep_valid(asset_value, solved), keep_valid(asset_vol, solved)


def _solve_d2(equity: Floats, equity_vol: Floats) -> Floats:
    """Newton's method inside a bracket, falling back to bisection; NaN if it does not settle.

    With debt 1, V lies between E and E + 1 and N(d1) exceeds E / (E + 1), which bounds d2.
    """
    least_vol = equity_vol * equity / (1 + equity)
    high = np.log1p(equity) / least_vol
    low = ndtri(np.minimum(equity / (1 + equity), 0.5)) - equity_vol
    d2 = np.maximum(high - least_vol / 2, low)

    roots: Floats = np.full_like(d2, np.nan)
    rows = np.arange(d2.size)
    for _ in range(MAX_STEPS):
        if rows.size == 0:
            break
        gap, slope = _gap_and_slope(d2, equity, equity_vol)
        low, high = np.where(gap > 0, d2, low), np.where(gap < 0, d2, high)
        newton = d2 - gap / slope
        tolerance = TOLERANCE * (1 + np.abs(d2))
        converged = np.abs(newton - d2) <= np.maximum(tolerance, NEWTON_TOLERANCE)
        d2 = np.where(converged | ((newton > low) & (newton < high)), newton, (low + high) / 2)
        done = converged | (high - low <= tolerance)
        roots[rows] = np.where(done, d2, np.nan)
        going = np.flatnonzero(~done)
        rows, d2, low, high, equity, equity_vol = (
            values[going] for values in (rows, d2, low, high, equity, equity_vol)
        )
    return roots


def _gap_and_slope(d2: Floats, equity: Floats, equity_vol: Floats) -> tuple[Floats, Floats]:
    """ln V from the two equations less ln V from the definition of d2, and its derivative."""
    tail = ndtr(-np.abs(d2))
    hedged_assets = equity + np.where(d2 > 0, 1 - tail, tail)
    # log1p keeps the digits of a thin equity cushion beside N(d2) close to 1.
    log_hedged = np.where(d2 > 0, np.log1p(equity - tail), np.log(hedged_assets))
    vol = equity_vol * equity / hedged_assets
    d1 = d2 + vol
    log_delta = log_ndtr(d1)
    gap = log_hedged - log_delta - vol * (d2 + vol / 2)

    hedged_slope = np.exp(-(d2**2) / 2 - LOG_SQRT_2PI) / hedged_assets
    vol_slope = -vol * hedged_slope
    delta_slope = np.exp(-(d1**2) / 2 - LOG_SQRT_2PI - log_delta)
    return gap, hedged_slope - delta_slope * (1 + vol_slope) - vol - vol_slope * d1


@quiet
def merton_asset_value(
    equity: ArrayLike, asset_vol: ArrayLike, debt: ArrayLike, rate: ArrayLike, years: ArrayLike
) -> Floats:
    """The assets on which equity is a call, where their volatility is already known."""
    e, vol, d, r, t = as_floats(equity, asset_vol, debt, rate, years)
    strike, total_vol = d * np.exp(-r * t), vol * np.sqrt(t)
    calls = (e / strike)[:, None]
    assets = strike * invert_calls(calls, total_vol[:, None], calls + 1)[:, 0]
    return keep_valid(np.where(strike == 0, e, assets), (e > 0) & (total_vol > 0) & (d >= 0))


def invert_calls(calls: Floats, total_vol: Floats, assets: Floats) -> Floats:
    """The assets behind rows of calls, in units of the discounted strike, from a first guess.

    A call is convex and rising in the assets, which lie below call + 1, so Newton is safe.
    """
    rows = np.arange(len(calls))
    for _ in range(MAX_CALL_STEPS):
        guess, vol = assets[rows], total_vol[rows]
        d1 = np.log(guess) / vol + vol / 2
        assets[rows] = np.minimum((calls[rows] + ndtr(d1 - vol)) / ndtr(d1), calls[rows] + 1)
        # The error left after a step is about the square of its size.
        rows = rows[(np.abs(assets[rows] / guess - 1) > 1e-5 * vol).any(axis=1)]
        if not rows.size:
            break
    return assets
