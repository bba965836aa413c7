"""The SQL functions by which a build prices each row under the model that it names."""

from collections.abc import Iterator

import duckdb
import numpy as np
import pyarrow as pa

from credit_spreads.arrow_functions import create_function, is_constant, to_numpy
from credit_spreads.bond_functions import register_bond_functions
from credit_spreads.pricing.arrays import Floats, Rows
from credit_spreads.pricing.merton import default_at_maturity
from credit_spreads.pricing.model import Claims, Model
from credit_spreads.pricing.registry import REGISTRY, Prices, prices, spread_bps

_PER_CLAIM = Claims._fields[: Claims._fields.index("barrier_deviation")]
# Each argument has a cost on every call, so the settings travel together, as text.
CLAIM_TYPES = (
    {"model": "VARCHAR"}
    | {name: "BOOLEAN" if name in ("is_bond", "at_par") else "DOUBLE" for name in _PER_CLAIM}
    | {"settings": "VARCHAR"}
)
TRAITS = "STRUCT(coupon VARCHAR, calibration VARCHAR, defaults_at_maturity BOOLEAN)"


def register_model_functions(connection: duckdb.DuckDBPyConnection) -> None:
    register_bond_functions(connection)
    create_function(connection, "model_spread_bps", _spreads, CLAIM_TYPES, is_costly=True)
    create_function(
        connection,
        "model_prices",
        _prices,
        {"drift": "DOUBLE", "leakage_per_rate": "DOUBLE"} | CLAIM_TYPES,
        Prices._fields,
        is_costly=True,
    )
    connection.create_function(
        "model_traits", _traits, [duckdb.sqltype("VARCHAR")], duckdb.sqltype(TRAITS)
    )


def _traits(name: str) -> dict[str, object]:
    model = REGISTRY[name]
    return {
        "coupon": model.coupon,
        "calibration": model.calibration,
        "defaults_at_maturity": model.default_probability is default_at_maturity,
    }


def _spreads(names: pa.Array, *columns: pa.Array) -> Floats:
    claims, spreads = _claims(*columns), np.empty(len(names))
    for model, rows in _by_model(names):
        spreads[rows] = spread_bps(model, claims.where(rows))
    return spreads


def _prices(drift: pa.Array, per_rate: pa.Array, names: pa.Array, *columns: pa.Array) -> Floats:
    claims = _claims(*columns)
    results = np.empty((len(Prices._fields), len(names)))
    for model, rows in _by_model(names):
        results[:, rows] = prices(
            model, claims.where(rows), to_numpy(drift)[rows], to_numpy(per_rate)[rows]
        )
    return results


def _claims(*columns: pa.Array) -> Claims:
    *own, settings = columns
    return Claims._make([*map(to_numpy, own), *map(float, settings[0].as_py().split())])


def _by_model(names: pa.Array) -> Iterator[tuple[Model, Rows]]:
    if is_constant(names):
        yield REGISTRY[names[0].as_py()], slice(None)
        return
    encoded = names.dictionary_encode()
    for code, name in enumerate(encoded.dictionary.to_pylist()):
        yield REGISTRY[name], to_numpy(encoded.indices) == code
