"""Runs the Vassalou-Xing iteration, one firm at a time."""

import duckdb
import numpy as np
import pyarrow as pa
from numpy.lib.stride_tricks import sliding_window_view

from credit_spreads.estimation.vassalou_xing import estimate_assets
from credit_spreads.python_models.tables import from_batches

SCHEMA = pa.schema(
    {
        "firm_id": pa.string(),
        "date": pa.date32(),
        "asset_value": pa.float64(),
        "asset_vol": pa.float64(),
        "asset_drift": pa.float64(),
        "iterations": pa.int64(),
        "converged": pa.bool_(),
    }
)


def iterate_asset_vols(
    session: duckdb.DuckDBPyConnection,
    points: duckdb.DuckDBPyRelation,
    firm_days: duckdb.DuckDBPyRelation,
    settings: duckdb.DuckDBPyRelation,
) -> duckdb.DuckDBPyRelation:
    (window,) = settings.project("trading_days_per_year").fetchall()[0]
    session.register("solvable", points.filter("status is null"))
    session.register("returns", firm_days.filter("log_return is not null"))
    firms = session.execute("select distinct firm_id from solvable").fetchall()
    return from_batches(
        session, [_one_firm(session, firm_id, window) for (firm_id,) in firms], SCHEMA
    )


def _one_firm(session: duckdb.DuckDBPyConnection, firm_id: str, window: int) -> pa.Table:
    query = "select date, log_return, undoes_bad_price from returns where firm_id = ? order by date"
    days = session.execute(query, [firm_id]).fetchnumpy()
    query = "select date, market_cap, default_point, rate from solvable where firm_id = ?"
    points = session.execute(query, [firm_id]).fetchnumpy()

    # Equity's past is today's value run back through the returns, so a share issue is no move.
    levels = np.concatenate([np.full(window, np.nan), [0], np.cumsum(days["log_return"])])
    known = np.searchsorted(days["date"], points["date"], side="right")
    # A bad price gives way to the one before it, except on its own day, when no one could tell.
    settled, bad = levels.copy(), window + np.flatnonzero(days["undoes_bad_price"])
    settled[bad] = levels[bad - 1]
    paths = sliding_window_view(settled, window + 1)[known]
    paths[:, -1] = levels[window + known]
    equity = np.exp(paths - paths[:, -1:]) * points["market_cap"][:, None]
    found = estimate_assets(equity, points["default_point"], points["rate"], window)
    columns = [[firm_id] * len(equity), points["date"].astype("datetime64[D]"), *found]
    return pa.table([pa.array(column, from_pandas=True) for column in columns], schema=SCHEMA)
