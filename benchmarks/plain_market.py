"""A synthetic market so regular that a short script can price it: no gaps, splits or odd bonds."""

from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.csv

DAYS = 5000
DAYS_PER_BOND = 1000
TENORS = (0.25, 1, 2, 3, 5, 7, 10)


def write_plain_market(folder: Path, firms: int, days: int = DAYS, quote_every: int = 1) -> None:
    """Daily share prices, and a CDS quote, a bond price and curves every `quote_every` days."""
    rng = np.random.default_rng(1974)
    dates = np.busday_offset("2003-01-01", np.arange(days))
    quoted = np.s_[..., ::quote_every]
    ids = np.array([f"F{number:04d}" for number in range(firms)])[:, None]
    folder.mkdir()

    def write(table: str, **columns: object) -> None:
        arrays = [
            array.ravel() for array in np.broadcast_arrays(*map(np.asarray, columns.values()))
        ]
        options = pyarrow.csv.WriteOptions(quoting_style="none")
        pyarrow.csv.write_csv(
            pa.table(arrays, names=list(columns)), folder / f"{table}.csv", options
        )

    def wander(step: object) -> np.ndarray:
        return np.exp(np.cumsum(rng.normal(size=(firms, days)) * step, axis=1))

    sectors = rng.choice(["financial", "industrial", "utility", "other"], ids.shape)
    write("firms", firm_id=ids, currency="USD", sector=sectors)
    price = 50 * wander(rng.uniform(0.01, 0.025, ids.shape))
    market_cap = (1e8 * price).round()
    write(
        "equity_prices",
        firm_id=ids,
        date=dates,
        adjusted_close=price.round(6),
        market_cap=market_cap,
    )

    year_ends = pd.date_range("2002-12-31", dates[-1], freq="YE").to_numpy().astype("M8[D]")
    debt = market_cap[:, np.searchsorted(dates, year_ends)] * rng.uniform(0.2, 1.5, ids.shape)
    shares_of_debt = {
        "short_term_debt": 0.2,
        "long_term_debt": 0.8,
        "interest_expense": 0.05,
        "dividends_paid": 0.02,
        "share_buybacks": 0.01,
    }
    write(
        "fundamentals",
        firm_id=ids,
        period_end=year_ends,
        period_months=12,
        published_on=year_ends + 60,
        **{name: (share * debt).round() for name, share in shares_of_debt.items()},
    )
    grades = rng.choice(["AAA", "AA", "A", "BBB", "BB", "B", "CCC"], (firms, days // DAYS_PER_BOND))
    write("ratings", firm_id=ids, date=dates[500::DAYS_PER_BOND], rating=grades)

    tenors, curves = np.array(TENORS)[:, None], np.array(["government", "swap"])[:, None, None]
    rate_pct = 3 + np.sin(np.arange(days) / 400) + 0.1 * tenors + 0.3 * (curves == "swap")
    write(
        "rates",
        currency="USD",
        curve=curves,
        date=dates[quoted],
        tenor_years=tenors,
        rate_pct=rate_pct[quoted].round(4),
    )
    spread_bps = (20 + 100 * wander(0.01))[quoted].round(2)
    write("cds_quotes", firm_id=ids, date=dates[quoted], tenor_years=5, spread_bps=spread_bps)

    issues = dates[::DAYS_PER_BOND]
    bond_ids = np.char.add(ids, [f"_{number}" for number in range(issues.size)])
    maturities = issues.astype("M8[M]") + rng.integers(60, 121, bond_ids.shape)
    write(
        "bonds",
        bond_id=bond_ids,
        firm_id=ids,
        issue_date=issues - 200,
        maturity_date=maturities.astype("M8[D]") + 14,
        coupon_type="fixed",
        coupon_pct=rng.integers(40, 64, bond_ids.shape) / 8,
        coupon_frequency=2,
        day_count="30E/360",
    )
    traded = bond_ids.repeat(DAYS_PER_BOND, axis=1)[quoted]
    clean_price = (95 * wander(0.0007))[quoted].round(4)
    write("bond_prices", bond_id=traded, date=dates[quoted], clean_price=clean_price)
