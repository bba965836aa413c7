"""The pricing functions beside the package `merton`, QuantLib and bare numpy."""

from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import duckdb
import numpy as np
import pyarrow as pa
import QuantLib as ql
from merton.calibration.jmr_iterative import jmr_iterative
from merton.calibration.vassalou_xing import vassalou_xing
from scipy.special import ndtr

import credit_spreads
from benchmarks.measuring import median_seconds, require_agreement
from benchmarks.pandas_script import quantlib_bond, quantlib_date, quantlib_yield
from credit_spreads.estimation.vassalou_xing import estimate_assets
from credit_spreads.pricing.arrays import Floats
from credit_spreads.pricing.first_passage import black_cox_spread
from credit_spreads.pricing.merton import merton_spread
from credit_spreads.publishing.sql_macros import macro_definitions

ROWS = 2_000_000
PEER_ROWS = 3000
WINDOWS, PEER_WINDOWS = 240, 6  # a firm's month ends in twenty years
FIRM = "leverage, vol, rate, payout, years, recovery"


def run(folder: Path, scale: float) -> Iterator[str]:
    rng, rows = np.random.default_rng(1974), max(int(ROWS * scale), PEER_ROWS)
    ranges = [(0.05, 0.8), (0.15, 0.5), (0, 0.06), (0, 0.06), (1, 10), (0.2, 0.6)]
    firm = [rng.uniform(low, high, rows) for low, high in ranges]
    session = credit_spreads.connect()
    session.from_arrow(pa.table(firm, names=FIRM.split(", "))).create("firms")
    yield _assets(session, firm)
    yield _yields(session, rng, rows)
    yield _iteration(rng)
    yield from _spreads(session, firm)


def _through_sql(session: duckdb.DuckDBPyConnection, query: str) -> Callable[[], Floats]:
    return lambda: session.sql(query).to_arrow_table().column(0).to_numpy()


def _race(name: str, ours: Callable, peer: str, theirs: Callable, **tolerances: float) -> str:
    """The peer takes the first rows only, and speeds are per row."""
    mine, other = ours(), theirs()
    require_agreement(name, mine[: len(other)], other, **tolerances)
    seconds = median_seconds(ours, theirs)
    speed, peer_speed = len(mine) / seconds[0], len(other) / seconds[1]
    ratio = speed / peer_speed
    return (
        f"{name}: {speed:,.0f}/s beside {peer_speed:,.1f}/s for {peer}, "
        f"{ratio:,.{0 if ratio > 10 else 2}f} times"
    )


def _assets(session: duckdb.DuckDBPyConnection, firm: list[Floats]) -> str:
    query = (
        "select merton_assets(1 - leverage, 1.5 * vol, leverage, rate, years).asset_vol from firms"
    )
    rows = np.column_stack(firm)[:PEER_ROWS].tolist()

    def theirs() -> list[float]:
        return [
            jmr_iterative(equity=1 - debt, equity_vol=1.5 * vol, debt=debt, rf=r, T=years).asset_vol
            for debt, vol, r, _, years, _ in rows
        ]

    ours = _through_sql(session, query)
    return _race("merton_assets through SQL", ours, "jmr_iterative", theirs, rtol=1e-6)


def _yields(session: duckdb.DuckDBPyConnection, rng: np.random.Generator, rows: int) -> str:
    settlement = np.datetime64("2015-01-01") + rng.integers(0, 365, rows)
    month = np.datetime64("2017-01") + rng.integers(0, 120, rows)
    maturity = month.astype("datetime64[D]") + rng.integers(0, 27, rows)
    coupon, price = rng.uniform(0.02, 0.08, rows), rng.uniform(85, 102, rows)
    names = ["settlement", "maturity", "coupon", "price"]
    session.from_arrow(pa.table([settlement, maturity, coupon, price], names=names)).create("bonds")
    query = "select bond_yield(settlement, maturity, coupon, price, 2, '30E/360') from bonds"
    issue = ql.Date(1, 1, 2014)
    prebuilt = [
        (
            quantlib_bond(issue, quantlib_date(maturity[row]), coupon[row]),
            price[row],
            quantlib_date(settlement[row]),
        )
        for row in range(PEER_ROWS)
    ]
    return _race(
        "bond_yield through SQL",
        _through_sql(session, query),
        "QuantLib",
        lambda: [quantlib_yield(*row) for row in prebuilt],
        atol=1e-7,
    )


def _iteration(rng: np.random.Generator) -> str:
    daily_vol = rng.uniform(0.2, 0.7, (WINDOWS, 1)) / np.sqrt(252)
    equity = np.exp(np.cumsum(daily_vol * rng.normal(size=(WINDOWS, 253)), axis=1))
    debt, rate = rng.uniform(0.2, 3, WINDOWS), rng.uniform(0, 0.06, WINDOWS)
    return _race(
        "Vassalou-Xing windows",
        lambda: estimate_assets(equity, debt, rate, 252).vol,
        "vassalou_xing",
        lambda: [
            vassalou_xing(equity=equity[row], debt=debt[row], rf=rate[row], T=1).asset_vol
            for row in range(PEER_WINDOWS)
        ],
        atol=1e-5,
    )


def _spreads(session: duckdb.DuckDBPyConnection, firm: list[Floats]) -> Iterator[str]:
    session.execute(";".join(["attach ':memory:' as macros", *macro_definitions("macros")]))
    for kernel, first_passage in ((merton_spread, False), (black_cox_spread, True)):
        name, bare = kernel.__name__, partial(_bare_spread, first_passage, *firm)
        yield _race(f"{name} kernel", partial(kernel, *firm), "numpy", bare, atol=1e-12)
        ours = _through_sql(session, f"select {name}({FIRM}) from firms")
        yield _race(f"{name} through SQL", ours, "numpy", bare, atol=1e-12)
        stored = _through_sql(session, f"select macros.{name}({FIRM}) from firms")
        yield _race(f"{name} as a macro", stored, "numpy", bare, atol=1e-9)

    # What DuckDB's call of any Python function costs.
    session.create_function(
        "unchanged", lambda a, b, c, d, e, f: a, ["DOUBLE"] * 6, "DOUBLE", type="arrow"
    )
    (seconds,) = median_seconds(_through_sql(session, f"select unchanged({FIRM}) from firms"))
    yield f"a function that does nothing, through SQL: {firm[0].size / seconds:,.0f}/s"


def _bare_spread(first_passage: bool, *firm: Floats) -> Floats:
    leverage, vol, rate, payout, years, recovery = firm
    drift, barrier, total_vol = rate - payout - vol**2 / 2, np.log(leverage), vol * np.sqrt(years)
    probability = ndtr((barrier - drift * years) / total_vol)
    if first_passage:
        mirrored = ndtr((barrier + drift * years) / total_vol)
        probability += np.exp(2 * drift * barrier / vol**2) * mirrored
    return -np.log(1 - (1 - recovery) * probability) / years
