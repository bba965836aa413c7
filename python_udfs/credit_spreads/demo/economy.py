"""What all demo firms share: the calendar, the stock market, interest and exchange rates."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.signal import lfilter

from credit_spreads.demo.truth import CRISES, TRADING_DAYS
from credit_spreads.pricing.arrays import Dates, Floats, Integers, Mask

# One table's name and a batch of its rows, by column. A scalar fills its column.
Rows = tuple[str, dict[str, Any]]

# Shares trade for two years before the first spread, so that volatilities have a history.
FIRST_PRICE_DAY = np.datetime64("2001-01-02")
FIRST_SPREAD_DAY = np.datetime64("2003-01-02")
END = np.datetime64("2023-01-01")

INDEX_ID = "DEMO_INDEX"
TENORS = {"government": (0.25, 1, 2, 5, 10), "swap": (2, 5, 10), "interbank": (0.25, 0.5)}
SHORT_RATE_YEARS = (2001, 2004, 2006, 2008.7, 2009.4, 2011.5, 2015, 2019.9, 2020.4, 2021.8, 2023)
SHORT_RATES_PCT = {
    "EUR": (4.5, 2.0, 2.5, 4.2, 0.8, 1.3, -0.2, -0.5, -0.6, -0.6, 2.0),
    "NOK": (7.0, 2.0, 2.6, 5.8, 1.5, 2.3, 1.0, 1.4, 0.1, 0.4, 3.0),
}


@dataclass(frozen=True)
class Economy:
    days: Dates
    in_crisis: Mask
    turbulence: Floats  # multiplies every volatility; 1 in calm times
    market_returns: Floats
    rates_pct: dict[tuple[str, str, float], Floats]  # by currency, curve and tenor
    nok_per_eur: Floats

    def swap_rate_pct(self, currency: str, day: Integers, years: Floats) -> Floats:
        """The swap curve, with interbank rates as its short end, on each day at each maturity."""
        knots = [(curve, tenor) for curve in ("interbank", "swap") for tenor in TENORS[curve]]
        tenors = [tenor for _, tenor in knots]
        weights = np.array([np.interp(years, tenors, unit) for unit in np.eye(len(knots))])
        rates = np.array([self.rates_pct[currency, *knot][day] for knot in knots])
        return np.asarray((weights * rates).sum(axis=0))


def simulate_economy(rng: np.random.Generator) -> Economy:
    calendar = np.arange(FIRST_PRICE_DAY, END)
    holidays = [f"{year}-{day}" for year in range(2001, 2023) for day in ("01-01", "12-25")]
    days = calendar[np.is_busday(calendar, holidays=np.array(holidays, dtype="datetime64[D]"))]
    in_crisis = np.zeros(days.size, dtype=bool)
    crash = np.zeros(days.size)
    for start, end in CRISES:
        inside = (days >= np.datetime64(start)) & (days <= np.datetime64(end))
        in_crisis |= inside
        first, length = inside.argmax(), inside.sum()
        crash[first : first + length // 3] -= 0.45 / (length // 3)
        crash[first + length // 2 : first + 2 * length] += 0.35 / (1.5 * length)
    stress = _smooth(in_crisis.astype(float), 0.95)
    turbulence = 1 + 1.1 * stress

    shocks = 0.13 / np.sqrt(TRADING_DAYS) * turbulence * rng.standard_normal(days.size)
    # Slow drift is taken out of the noise, so that the two crises are the market's only crashes.
    market_returns = 0.07 / TRADING_DAYS + crash + shocks - _smooth(shocks, 0.99)
    fx = 8.0 * np.exp(np.linspace(0, 0.22, days.size) + 0.1 * stress + _wander(rng, days, 0.03))
    return Economy(
        days, in_crisis, turbulence, market_returns, _rates(rng, days, stress), fx.round(4)
    )


def economy_rows(economy: Economy) -> Iterator[Rows]:
    for (currency, curve, tenor), rates in economy.rates_pct.items():
        terms = {"currency": currency, "curve": curve, "date": economy.days, "tenor_years": tenor}
        yield "rates", terms | {"rate_pct": rates}
    pair = {"from_currency": "EUR", "to_currency": "NOK"}
    yield "fx_rates", pair | {"date": economy.days, "rate": economy.nok_per_eur}


def _rates(
    rng: np.random.Generator, days: Dates, stress: Floats
) -> dict[tuple[str, str, float], Floats]:
    years = 1970 + days.astype(float) / 365.25
    over_government = {"government": 0, "swap": 0.3 + 0.3 * stress, "interbank": 0.2 + 0.9 * stress}
    rates = {}
    for currency, path in SHORT_RATES_PCT.items():
        short = np.interp(years, SHORT_RATE_YEARS, path) + _wander(rng, days, 0.08)
        long = 0.9 + 0.85 * (short[0] + _smooth(short - short[0], 0.997)) + _wander(rng, days, 0.25)
        for curve, tenors in TENORS.items():
            for tenor in tenors:
                government = long + (short - long) * np.exp(-tenor / 4)
                rates[currency, curve, tenor] = (government + over_government[curve]).round(3)
    return rates


def _smooth(values: Floats, memory: float) -> Floats:
    return np.asarray(lfilter([1 - memory], [1, -memory], values))


def _wander(rng: np.random.Generator, days: Dates, deviation: float) -> Floats:
    memory = 0.99
    unit_variance = float(np.sqrt((1 + memory) / (1 - memory)))
    return deviation * unit_variance * _smooth(rng.standard_normal(days.size), memory)
