"""The SQL functions by which a build prices each row under the model that it names."""

from collections.abc import Callable, Sequence

import duckdb
import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from credit_spreads.arrow_functions import create_function, to_numpy
from credit_spreads.pricing.arrays import Floats, Mask
from credit_spreads.pricing.model import Claims, Model
from credit_spreads.pricing.registry import REGISTRY, Prices, prices, spread_bps

CLAIM_TYPES = {"model": "VARCHAR"} | {
    name: "BOOLEAN" if name in ("is_bond", "at_par") else "DOUBLE" for name in Claims._fields
}


def register_model_functions(connection: duckdb.DuckDBPyConnection) -> None:
    create_function(connection, "model_spread_bps", _spreads, CLAIM_TYPES, is_costly=True)
    # With the slopes, its arrays are long enough for two threads to gain.
    types = {"drift": "DOUBLE", "needs_slopes": "BOOLEAN"} | CLAIM_TYPES
    create_function(
        connection,
        "model_prices",
        _prices,
        types,
        Prices._fields,
        is_costly=True,
        runs_in_parallel=True,
    )
    connection.create_function(
        "model_traits",
        lambda name: {"coupon": REGISTRY[name].coupon, "calibration": REGISTRY[name].calibration},
        [duckdb.sqltype("VARCHAR")],
        duckdb.sqltype("STRUCT(coupon VARCHAR, calibration VARCHAR)"),
    )


def _spreads(names: pa.Array, *columns: pa.Array) -> Floats:
    claims = Claims._make(map(to_numpy, columns))
    return _by_model(names, 1, lambda model, rows: [spread_bps(model, claims.where(rows))])[0]


def _prices(
    drift: pa.Array, needs_slopes: pa.Array, names: pa.Array, *columns: pa.Array
) -> Sequence[Floats]:
    claims, drifts = Claims._make(map(to_numpy, columns)), to_numpy(drift)
    slopes = needs_slopes.true_count > 0
    return _by_model(
        names,
        len(Prices._fields),
        lambda model, rows: prices(model, claims.where(rows), drifts[rows], slopes),
    )


def _by_model(
    names: pa.Array, width: int, price: Callable[[Model, Mask], Sequence[Floats]]
) -> Sequence[Floats]:
    if len(distinct := names.unique().to_pylist()) == 1:
        return price(REGISTRY[distinct[0]], np.ones(len(names), bool))
    results = np.full((width, len(names)), np.nan)
    for name in distinct:
        rows = to_numpy(pc.equal(names, name))
        results[:, rows] = price(REGISTRY[name], rows)
    return list(results)
