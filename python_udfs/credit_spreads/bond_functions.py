"""The SQL function by which a build turns each bond price into yields and a Z-spread."""

import duckdb
import numpy as np
import pyarrow as pa

from credit_spreads.arrow_functions import create_function, to_numpy, to_positions
from credit_spreads.pricing.bond_measures import Measures, Quotes, bond_measures
from credit_spreads.pricing.cash_flows import Bonds
from credit_spreads.pricing.schedule import DAY_COUNT_NAMES
from credit_spreads.pricing.zero_curve import RATE_TYPE_NAMES, Curves

_DATES = ("settlement", "maturity", "issue", "first_coupon", "last_coupon", "call_date")
TYPES = {
    name: "DATE" if name in _DATES else "VARCHAR" if name == "day_count" else "DOUBLE"
    for name in Bonds._fields + Quotes._fields
} | {"tenors": "DOUBLE[]", "rates": "DOUBLE[]", "par_frequency": "DOUBLE", "rate_type": "VARCHAR"}


def register_bond_functions(connection: duckdb.DuckDBPyConnection) -> None:
    create_function(connection, "bond_measures", _measures, TYPES, Measures._fields, is_costly=True)


def _measures(*columns: pa.Array) -> Measures:
    given = dict(zip(TYPES, columns, strict=True))
    bonds = Bonds._make(
        to_positions(given[name], DAY_COUNT_NAMES) if name == "day_count" else to_numpy(given[name])
        for name in Bonds._fields
    )
    lengths = to_numpy(given["tenors"].value_lengths().fill_null(0))
    curves = Curves(
        np.append(0, lengths.cumsum()),
        to_numpy(given["tenors"].flatten()),
        to_numpy(given["rates"].flatten()),
        to_numpy(given["par_frequency"]),
        to_positions(given["rate_type"], RATE_TYPE_NAMES),
    )
    return bond_measures(bonds, Quotes._make(to_numpy(given[n]) for n in Quotes._fields), curves)
