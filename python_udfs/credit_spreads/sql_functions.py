"""The pricing formulas as vectorised DuckDB functions."""

import inspect
import os
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

import duckdb
import pyarrow as pa

from credit_spreads.arrow_functions import create_function, to_numpy, to_positions
from credit_spreads.estimation.significance import t_test_p_value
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
from credit_spreads.pricing.jumps import jump_merton_spread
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
from credit_spreads.publishing.sql_macros import MACROS
from credit_spreads.sql_text import identifier, literal

# A text argument reaches its formula as a position in its list of names.
TEXT_OPTIONS = {
    "day_count": DAY_COUNT_NAMES,
    "priority": PRIORITY_NAMES,
    "survival_curve": SURVIVAL_CURVE_NAMES,
}
ARGUMENT_TYPES = {"settlement": "DATE", "maturity": "DATE"} | dict.fromkeys(TEXT_OPTIONS, "VARCHAR")
RESERVED_NAMES = ("memory", "main", "temp", "system", "")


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
    SqlFunction(jump_merton_spread),
    SqlFunction(t_test_p_value),
)


def connect(path: str | os.PathLike[str] | None = None) -> duckdb.DuckDBPyConnection:
    """Open `path` read-only, or an in-memory database, with the SQL functions loaded."""
    connection = duckdb.connect()
    register_functions(connection)
    if path is not None:
        # Attached, each connection has its own functions and sees the file as it now is.
        file = Path(path).absolute()
        name = file.name.lstrip(".").partition(".")[0]
        name = identifier(name + "_db" * (name.lower() in RESERVED_NAMES))
        connection.execute(f"attach {literal(file)} as {name} (type duckdb, read_only)")
        connection.execute(f"use {name}; detach memory")
        _prefer_python(connection)
    return connection


def _prefer_python(connection: duckdb.DuckDBPyConnection) -> None:
    """The file's macros would hide the functions, which keep more digits of a tiny spread."""
    for macro in MACROS:
        call = f"{macro.__name__}({', '.join(inspect.signature(macro).parameters)})"
        connection.execute(f"create temp macro {call} as system.main.{call}")


def register_functions(connection: duckdb.DuckDBPyConnection) -> None:
    for function in SQL_FUNCTIONS:
        names = inspect.signature(function.formula).parameters
        types = {name: ARGUMENT_TYPES.get(name, "DOUBLE") for name in names}
        call = partial(_call, function.formula, list(names))
        create_function(connection, function.formula.__name__, call, types, function.struct_fields)


def _call(formula: Callable[..., Any], names: list[str], *columns: pa.Array) -> Any:
    return formula(*map(_argument, names, columns))


def _argument(name: str, column: pa.Array) -> Any:
    return to_positions(column, TEXT_OPTIONS[name]) if name in TEXT_OPTIONS else to_numpy(column)
