"""The demo's stock index with its options and pseudo bonds, and its credit indices."""

from collections.abc import Iterator

import numpy as np

from credit_spreads.demo import truth
from credit_spreads.demo.economy import FIRST_SPREAD_DAY, INDEX_ID, SHORT_RATES_PCT, Economy, Rows
from credit_spreads.pricing.options import put_price

# What default risk adds to each credit index in calm times.
CALM_MODEL_SPREADS_BPS = {"AAA": 0, "AA": 0, "A": 3, "BBB": 15, "HY": 270}
FIXED_BONDS = (("2007-06-01", "2009-12-18"), ("2019-06-03", "2021-12-17"))
FIXED_LEVERAGES = (0.55, 0.95)


def benchmark_rows(economy: Economy) -> Iterator[Rows]:
    close = (1000 * np.exp(economy.market_returns.cumsum())).round(2)
    vol_pct = (17 * economy.turbulence).round(2)
    yield (
        "index_prices",
        {"index_id": INDEX_ID, "date": economy.days, "close": close, "implied_vol_pct": vol_pct},
    )

    weekly = np.is_busday(economy.days, weekmask="Wed")
    for start, maturity in np.array(FIXED_BONDS, dtype="datetime64[D]"):
        day = np.flatnonzero(weekly & (economy.days >= start) & (economy.days < maturity))
        years = (maturity - economy.days[day]).astype(float) / 365.25
        for leverage in FIXED_LEVERAGES:
            strike = int(round(leverage * close[day[0]], -1))
            terms = {"underlying_id": INDEX_ID, "strike": strike}
            name = f"{INDEX_ID}_{strike}_{str(maturity)[:4]}"
            yield (
                "pseudo_bonds",
                {"pseudo_bond_id": name, "start_date": start, "maturity_date": maturity} | terms,
            )
            # Quotes carry a skew that one implied volatility for all strikes lacks.
            vol = vol_pct[day] / 100 + 0.08 * np.maximum(np.log(close[day] / strike), 0)
            rate = np.log1p(economy.swap_rate_pct("EUR", day, years) / 100)
            puts = put_price(close[day], strike, vol, rate, 0, years).round(2)
            yield (
                "option_quotes",
                terms | {"date": economy.days[day], "expiry": maturity, "put_price": puts},
            )

    day = np.flatnonzero(weekly & (economy.days >= FIRST_SPREAD_DAY - 7))
    common = truth.BOND_PREMIUM_BPS + np.mean(list(truth.SECTOR_PREMIUM_BPS.values()))
    crisis = truth.CRISIS_PREMIUM_BPS * economy.in_crisis[day]
    for currency in SHORT_RATES_PCT:
        for bucket, calm in CALM_MODEL_SPREADS_BPS.items():
            premium = truth.RATING_PREMIUM_BPS["B" if bucket == "HY" else bucket]
            spread = (common + crisis + premium + calm * economy.turbulence[day]).round(1)
            series = {"currency": currency, "rating_bucket": bucket, "date": economy.days[day]}
            yield "spread_indices", series | {"spread_bps": spread}
