"""The pricing formulas as vectorised DuckDB functions."""

import inspect
import itertools
import os
import threading
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import duckdb
import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from duckdb.func import FunctionNullHandling, PythonUDFType

from credit_spreads.estimation.significance import t_test_p_value
from credit_spreads.pricing.arrays import Floats
from credit_spreads.pricing.assets import merton_asset_value, merton_assets
from credit_spreads.pricing.cds import (
    SURVIVAL_CURVE_NAMES,
    cds_implied_default_probability,
    cds_par_spread,
)
from credit_spreads.pricing.credit_grades import (
    credit_grades_default_probability,
    credit_grades_spread,
)
from credit_spreads.pricing.ehh import ehh_spread, ehh_spread_as_published
from credit_spreads.pricing.ehh_coupon import ehh_coupon_spread
from credit_spreads.pricing.first_passage import black_cox_default_probability, black_cox_spread
from credit_spreads.pricing.implied_vol import ehh_implied_asset_vol
from credit_spreads.pricing.leland_toft import leland_toft_boundary, leland_toft_spread
from credit_spreads.pricing.merton import merton_default_probability, merton_spread
from credit_spreads.pricing.naive import naive_asset_vol, naive_distance_to_default
from credit_spreads.pricing.operating_leverage import (
    PRIORITY_NAMES,
    accrued_payments,
    operating_leverage_assets,
)
from credit_spreads.pricing.options import put_price
from credit_spreads.pricing.schedule import DAY_COUNT_NAMES
from credit_spreads.pricing.yields import accrued_interest, bond_clean_price, bond_yield

# A text argument reaches its formula as a position in its list of names.
TEXT_OPTIONS = {
    "day_count": DAY_COUNT_NAMES,
    "priority": PRIORITY_NAMES,
    "survival_curve": SURVIVAL_CURVE_NAMES,
}
ARGUMENT_TYPES = {"settlement": "DATE", "maturity": "DATE"} | dict.fromkeys(TEXT_OPTIONS, "VARCHAR")
_connection_numbers = itertools.count()
# Two threads in numpy would hand the GIL back and forth at every small step, which is slower.
_one_at_a_time = threading.Lock()


@dataclass(frozen=True)
class SqlFunction:
    """A formula, under its own name. Arguments are doubles unless listed in ARGUMENT_TYPES."""

    formula: Callable[..., Any]
    struct_fields: tuple[str, ...] = ()


SQL_FUNCTIONS = (
    SqlFunction(merton_default_probability),
    SqlFunction(merton_spread),
    SqlFunction(ehh_spread),
    SqlFunction(ehh_spread_as_published),
    SqlFunction(merton_assets, ("asset_value", "asset_vol")),
    SqlFunction(bond_yield),
    SqlFunction(bond_clean_price),
    SqlFunction(accrued_interest),
    SqlFunction(ehh_coupon_spread),
    SqlFunction(ehh_implied_asset_vol),
    SqlFunction(accrued_payments),
    SqlFunction(operating_leverage_assets, ("asset_value", "asset_vol")),
    SqlFunction(put_price),
    SqlFunction(merton_asset_value),
    SqlFunction(black_cox_default_probability),
    SqlFunction(black_cox_spread),
    SqlFunction(credit_grades_default_probability),
    SqlFunction(credit_grades_spread),
    SqlFunction(leland_toft_boundary),
    SqlFunction(leland_toft_spread),
    SqlFunction(naive_asset_vol),
    SqlFunction(naive_distance_to_default),
    SqlFunction(cds_par_spread),
    SqlFunction(cds_implied_default_probability),
    SqlFunction(t_test_p_value),
)


def connect(path: str | os.PathLike[str] | None = None) -> duckdb.DuckDBPyConnection:
    """Open `path` read-only, or an in-memory database, with the SQL functions loaded."""
    if path is None:
        connection = duckdb.connect()
    else:
        connection = duckdb.connect(_unshared_name(Path(path)), read_only=True)
    register_functions(connection)
    return connection


def _unshared_name(path: Path) -> str:
    """A spelling of the path that this process has not used before.

    DuckDB reuses an open database of the same name. A second connection would then clash with
    the first one's functions, and go on showing a file that a build has since replaced.
    """
    detour = "".join("./" + "/" * int(bit) for bit in f"{next(_connection_numbers):b}")
    return f"duckdb:{path.absolute().parent}/{detour}{path.name}"


def register_functions(connection: duckdb.DuckDBPyConnection) -> None:
    for function in SQL_FUNCTIONS:
        signature = inspect.signature(function.formula)
        fields = ", ".join(f"{field} DOUBLE" for field in function.struct_fields)
        connection.create_function(
            function.formula.__name__,
            _on_arrow(function, signature),
            [duckdb.sqltype(ARGUMENT_TYPES.get(name, "DOUBLE")) for name in signature.parameters],
            duckdb.sqltype(f"STRUCT({fields})" if fields else "DOUBLE"),
            type=PythonUDFType.ARROW,
            null_handling=FunctionNullHandling.SPECIAL,
        )


def _on_arrow(function: SqlFunction, signature: inspect.Signature) -> Callable[..., pa.Array]:
    def call(*columns: pa.ChunkedArray) -> pa.Array:
        arguments = list(map(_to_numpy, signature.parameters, columns))
        with _one_at_a_time:
            result = function.formula(*arguments)
        if not function.struct_fields:
            return _nan_as_null(result)
        return pa.StructArray.from_arrays(
            [_nan_as_null(field) for field in result],
            names=function.struct_fields,
            mask=pa.array(np.isnan(result[0])),
        )

    # DuckDB counts a function's arguments from its signature.
    call.__signature__ = signature  # type: ignore[attr-defined]
    return call


def _to_numpy(name: str, column: pa.ChunkedArray) -> Any:
    """NULL becomes NaN or NaT."""
    if name in TEXT_OPTIONS:
        options = pa.array(TEXT_OPTIONS[name])
        positions = pc.index_in(column, value_set=options)
        if positions.null_count > column.null_count:
            positions = pc.index_in(pc.ascii_upper(pc.ascii_trim_whitespace(column)), options)
        column = positions
    return column.to_numpy(zero_copy_only=False)


def _nan_as_null(values: Floats) -> pa.Array:
    return pa.array(values, from_pandas=True)
