"""How often an asset has fallen far enough to default a pseudo bond, judged on its past alone."""

import warnings
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np

from credit_spreads.pricing.arrays import Dates, Floats, Integers
from credit_spreads.slow_imports import library

MIN_GARCH_RETURNS = 500
MAX_PERSISTENCE = 0.9999


@dataclass(frozen=True)
class _Garch:
    long_run_variance: float
    persistence: float
    next_variance: Floats  # on each day, the forecast for the next

    def vol_over(self, days: float) -> Floats:
        """On each day, the forecast deviation of the return over the next `days` trading days."""
        memory = (1 - self.persistence**days) / (1 - self.persistence)
        excess = self.next_variance - self.long_run_variance
        return np.asarray(np.sqrt(days * self.long_run_variance + memory * excess))


class PriceHistory:
    def __init__(
        self, dates: Dates, prices: Floats, min_returns: int, days_per_year: float
    ) -> None:
        self._dates, self._log_prices = dates, np.log(prices)
        self._min_returns, self._days_per_year = min_returns, days_per_year
        self._garch = lru_cache(maxsize=None)(self._fit_garch)

    def default_frequencies(
        self, dates: Dates, years: Floats, leverage: Floats
    ) -> tuple[Floats, Floats]:
        """The share of past returns over `years`, completed by each date, below ln(leverage).

        The second estimate first standardises each return by the GARCH(1,1) forecast at its start,
        as Culp, Nozawa and Veronesi (2018) do. Either is NaN with too little history.
        """
        plain, standardised = np.full((2, dates.size), np.nan)
        threshold = np.log(leverage)
        for horizon, of_horizon in _groups(
            np.maximum(np.round(years * 365.25), 1).astype(np.int64)
        ):
            ends = self._dates + np.timedelta64(horizon, "D")
            returns = self._log_prices[self._last_day(ends)] - self._log_prices
            for date, members in _groups(dates[of_horizon]):
                rows, past = (
                    of_horizon[members],
                    returns[: np.searchsorted(ends, date, side="right")],
                )
                if past.size < self._min_returns:
                    continue
                plain[rows] = _share_below(past, threshold[rows])
                if garch := self._garch(date.astype("datetime64[Y]")):
                    vol = garch.vol_over(horizon / 365.25 * self._days_per_year)
                    shocks = (past - past.mean()) / vol[: past.size]
                    limit = (threshold[rows] - past.mean()) / vol[self._last_day(date)]
                    standardised[rows] = _share_below(shocks, limit)
        return plain, standardised

    def _last_day(self, dates: Dates) -> Integers:
        return np.searchsorted(self._dates, dates, side="right") - 1

    def _fit_garch(self, year: np.datetime64) -> _Garch | None:
        """Fitted on the daily returns before the year starts, then run forward through it."""
        returns = np.diff(self._log_prices)
        known = returns[self._dates[1:] < year]
        if known.size < MIN_GARCH_RETURNS or not known.std():
            return None
        if (self._dates[known.size] - self._dates[0]).astype(int) > 4 * known.size:  # not daily
            return None

        arch_model, lfilter = library("arch").arch_model, library("scipy.signal").lfilter
        scale = known.std()
        with warnings.catch_warnings(action="ignore"):
            fit = arch_model(known / scale, mean="zero", rescale=False).fit(
                disp="off", show_warning=False
            )
        omega, alpha, beta = fit.params
        if fit.convergence_flag or omega <= 0:
            return None
        persistence = min(alpha + beta, MAX_PERSISTENCE)
        later = lfilter([1], [1, -beta], omega + alpha * (returns / scale) ** 2, zi=[beta])[0]
        return _Garch(omega / (1 - persistence) * scale**2, persistence, np.r_[1, later] * scale**2)


def _share_below(values: Floats, limits: Floats) -> Floats:
    return np.asarray((values < limits[:, None]).mean(axis=1))


def _groups(keys: Integers | Dates) -> Iterator[tuple[Any, Integers]]:
    order = np.argsort(keys, kind="stable")
    distinct, starts = np.unique(keys[order], return_index=True)
    yield from zip(distinct, np.split(order, starts[1:]), strict=False)
