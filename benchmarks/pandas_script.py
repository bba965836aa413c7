"""The rating table as a researcher would script it: vectorised pandas, with QuantLib's yields.

It trusts its files, keeps no rows and weights by observation only.

python -m benchmarks.pandas_script DATA_FOLDER OUTPUT.parquet
"""

import sys
from pathlib import Path

import numpy as np
import pandas as pd
import QuantLib as ql
from scipy.special import ndtr

SEEDS = Path(__file__).parents[1] / "seeds"
DAY_COUNT = ql.Thirty360(ql.Thirty360.European)
KEYS = ["scenario", "instrument_type", "period_set", "period", "rating_bucket"]
QUANTLIB_EPOCH = np.datetime64("1899-12-30")


def quantlib_date(day: np.datetime64) -> ql.Date:
    return ql.Date(int((day - QUANTLIB_EPOCH) / np.timedelta64(1, "D")))


def quantlib_bond(issue: ql.Date, maturity: ql.Date, coupon: float) -> ql.FixedRateBond:
    schedule = ql.MakeSchedule(issue, maturity, ql.Period(ql.Semiannual), backwards=True)
    return ql.FixedRateBond(0, 100, schedule, [coupon], DAY_COUNT, ql.Unadjusted)


def quantlib_yield(bond: ql.FixedRateBond, price: float, settlement: ql.Date) -> float:
    quote = ql.BondPrice(price, ql.BondPrice.Clean)
    return bond.bondYield(quote, DAY_COUNT, ql.Compounded, ql.Semiannual, settlement)


def read(folder: Path, table: str, *dates: str) -> pd.DataFrame:
    return pd.read_csv(
        folder / f"{table}.csv", engine="pyarrow", dtype=dict.fromkeys(dates, "M8[s]")
    )


def firm_days(folder: Path) -> pd.DataFrame:
    days = read(folder, "equity_prices", "date").sort_values(["firm_id", "date"], ignore_index=True)
    returns = np.log(days.adjusted_close).groupby(days.firm_id).diff()
    rolling = returns.groupby(days.firm_id).rolling(756, min_periods=378).std()
    weighted = (returns**2).groupby(days.firm_id).ewm(alpha=0.02, min_periods=60).mean()
    days["vol_3y"] = rolling.droplevel(0) * np.sqrt(252)
    days["vol_ewma"] = np.sqrt(252 * weighted.droplevel(0))
    accounts = read(folder, "fundamentals", "published_on").rename(columns={"published_on": "date"})
    accounts["debt"] = accounts.short_term_debt + accounts.long_term_debt
    flows = ["firm_id", "date", "debt", "interest_expense", "dividends_paid", "share_buybacks"]
    ratings = read(folder, "ratings", "date").merge(pd.read_csv(SEEDS / "rating_notches.csv"))
    for known in (accounts[flows], ratings[["firm_id", "date", "rating_bucket"]]):
        days = pd.merge_asof(
            days.sort_values("date"), known.sort_values("date"), on="date", by="firm_id"
        )
    days = days.merge(read(folder, "firms")[["firm_id", "sector"]])
    return days.fillna({"rating_bucket": "NR"}).astype(
        {"sector": "category", "rating_bucket": "category"}
    )


def bond_trades(folder: Path) -> pd.DataFrame:
    bonds = read(folder, "bonds", "issue_date", "maturity_date")
    built = {
        bond.bond_id: quantlib_bond(
            quantlib_date(bond.issue_date.to_datetime64()),
            quantlib_date(bond.maturity_date.to_datetime64()),
            bond.coupon_pct / 100,
        )
        for bond in bonds.itertuples()
    }
    trades = read(folder, "bond_prices", "date").merge(
        bonds[["bond_id", "firm_id", "maturity_date"]]
    )
    settlement = np.busday_offset(trades.date.to_numpy().astype("M8[D]"), 2)
    serials = (settlement - QUANTLIB_EPOCH).astype(int).tolist()
    dates = {serial: ql.Date(serial) for serial in set(serials)}
    rows = zip(trades.bond_id.tolist(), trades.clean_price.tolist(), serials, strict=True)
    trades["yield_pct"] = [100 * quantlib_yield(built[b], price, dates[s]) for b, price, s in rows]
    trades["years"] = (trades.maturity_date - trades.date).dt.days / 365.25
    return trades[["firm_id", "date", "years", "yield_pct"]]


def with_curves(folder: Path, rows: pd.DataFrame) -> pd.DataFrame:
    for curve, rates in read(folder, "rates", "date").groupby("curve"):
        grid = rates.pivot(index="date", columns="tenor_years", values="rate_pct")
        day, values = grid.index.get_indexer(rows.date), grid.to_numpy()
        position = np.interp(rows.years, grid.columns, np.arange(grid.shape[1]))
        below = np.minimum(position.astype(int), grid.shape[1] - 2)
        low, high = values[day, below], values[day, below + 1]
        rows[curve] = low + (position - below) * (high - low)
    return rows


def priced(rows: pd.DataFrame, scenario: str) -> pd.DataFrame:
    is_norwegian, is_nordic = scenario == "norwegian_bonds", scenario == "nordic_cds"
    steps = pd.read_csv(SEEDS / "asset_vol_multipliers.csv")
    assets = rows.debt + rows.market_cap
    leverage, years, rate = rows.debt / assets, rows.years, np.log1p(rows.swap / 100)
    multiplier = steps.multiplier.to_numpy()[
        np.searchsorted(steps.leverage_up_to, leverage.fillna(0))
    ]
    vol = (
        (1 - leverage)
        * multiplier
        * (rows.vol_ewma.clip(upper=0.8) if is_norwegian else rows.vol_3y)
    )
    buybacks = 0 if is_norwegian else rows.share_buybacks
    payout = (rows.interest_expense + rows.dividends_paid + buybacks) / assets
    recovery = 0.324 if is_nordic else 0.378
    if is_norwegian:
        by_sector = {"financial": 0.492, "industrial": 0.48, "utility": 0.7, "other": 0.397}
        recovery = rows.sector.map(by_sector).astype(float)
        leverage = leverage * np.where(rows.sector == "financial", 0.953766, 1)
    total_vol = vol * np.sqrt(years)
    d2 = ((rate - payout) * years - np.log(leverage)) / total_vol - total_vol / 2
    loss = (1 - recovery) * ndtr(-d2)
    if is_nordic:
        d2 = d2 - np.log(recovery) / total_vol
        paid = np.exp((rate - payout) * years) / leverage * ndtr(-d2 - total_vol)
        loss += recovery * ndtr(-d2) - paid
    result = rows[["date", "firm_id", "rating_bucket"]].assign(
        model_spread_bps=-1e4 * np.log1p(-loss) / years,
        observed_spread_bps=rows.spread_bps
        if "spread_bps" in rows
        else 100 * (rows.yield_pct - (rows.government if is_nordic else rows.swap)),
    )
    result = result.dropna()
    observed = result.observed_spread_bps
    result["explained_share"] = result.model_spread_bps / observed.where(observed > 0)
    result["error_bps"] = result.model_spread_bps - observed
    result["relative_error"] = result.explained_share - 1
    result["absolute_error_bps"] = result.error_bps.abs()
    result["absolute_relative_error"] = result.relative_error.abs()
    return result


def summary(rows: pd.DataFrame, keys: list[str]) -> pd.DataFrame:
    groups = rows.groupby(keys, observed=True)
    measures = [name for name in rows if name.endswith(("_bps", "_share", "_error"))]
    quartiles = groups[measures[:3]].quantile([0.25, 0.5, 0.75])
    parts = [groups[measures].mean().add_prefix("mean_"), groups[measures].std().add_prefix("sd_")]
    for prefix, level in (("q1_", 0.25), ("median_", 0.5), ("q3_", 0.75)):
        parts.append(quartiles.xs(level, level=-1).add_prefix(prefix))
    counts = groups.firm_id.agg(observation_count="size", firm_count="nunique")
    return pd.concat([counts, *parts], axis=1).reset_index().astype(dict.fromkeys(keys, str))


def by_period(rows: pd.DataFrame) -> pd.DataFrame:
    periods = read(SEEDS, "built_in_periods", "start_date", "end_date")
    labels = {"all": pd.Series(0, rows.index), "year": rows.date.dt.year}
    for period_set, members in periods.groupby("period_set"):
        inside = [rows.date.between(p.start_date, p.end_date) for p in members.itertuples()]
        codes = np.select(inside, range(len(inside)), -1)
        labels[period_set] = pd.Categorical.from_codes(codes, members.period)
    tables = []
    for period_set, period in labels.items():
        sample = rows.assign(period=period, whole=0).dropna(subset="period")
        splits = {"all": ["whole"], "year": ["period"]}.get(period_set, ["whole", "period"])
        for keys in ([split, *bucket] for split in splits for bucket in ([], ["rating_bucket"])):
            totals = {name: "all" for name in ("period", "rating_bucket") if name not in keys}
            tables.append(summary(sample, keys).assign(period_set=period_set, **totals))
    return pd.concat(tables).drop(columns="whole")


def main(folder: Path, output: Path) -> None:
    days = firm_days(folder)
    quotes = read(folder, "cds_quotes", "date").rename(columns={"tenor_years": "years"})
    tables = []
    for instrument_type, observed in (("bond", bond_trades(folder)), ("cds", quotes)):
        rows = with_curves(folder, observed.merge(days, on=["firm_id", "date"]))
        rows["firm_id"] = rows.firm_id.factorize()[0]
        for scenario in ("feldhutter_schaefer", "norwegian_bonds", "nordic_cds"):
            table = by_period(priced(rows, scenario))
            tables.append(table.assign(scenario=scenario, instrument_type=instrument_type))
    pd.concat(tables).to_parquet(output, index=False)


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
