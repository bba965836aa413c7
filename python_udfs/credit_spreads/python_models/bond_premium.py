"""The excess bond premium of Gilchrist and Zakrajšek (2012), in sample and in real time."""

from collections.abc import Iterator
from typing import Any

import duckdb
import numpy as np
import pyarrow as pa

from credit_spreads.pricing.arrays import Floats
from credit_spreads.python_models.tables import as_matrix, as_relation, by_month
from credit_spreads.sql_text import literal

Relation = duckdb.DuckDBPyRelation
TERMS = ("distance_to_default", "log_duration", "log_amount", "log_coupon", "log_age")
CURVE = ("curve_level", "curve_slope", "curve_curvature", "curve_volatility")
EFFECTS = ("rating", "industry")
MIN_MONTHS = 12
MIN_ROWS = 100
RIDGE = 1e-4  # only so that dummies which repeat each other can be solved for


def estimate_premium(session: duckdb.DuckDBPyConnection, bonds: Relation) -> Relation:
    currencies = bonds.project("currency").distinct().fetchall()
    rows = [
        row | {"currency": currency}
        for (currency,) in currencies
        for row in _series(bonds.filter(f"currency = {literal(currency)}"))
    ]
    return as_relation(
        session,
        rows,
        **dict.fromkeys(("currency", "version"), pa.string()),
        date=pa.date32(),
        **dict.fromkeys(("bond_count", "firm_count"), pa.int64()),
        **dict.fromkeys(("mean_spread_bps", "predicted_spread_bps"), pa.float64()),
    )


def _series(bonds: Relation) -> Iterator[dict[str, Any]]:
    """The first pass fits on the months so far. Its last fit, on all of them, serves the second."""
    levels = {
        name: bonds.project(name).distinct().order(name).fetchnumpy()[name] for name in EFFECTS
    }
    products: Any = 0
    for count, (_, month) in enumerate(by_month(bonds), 1):
        design = _design(month, levels)
        products = products + design.T @ design
        yield _month(month, design, _fit(products, count), "real_time")
    fit = _fit(products, count)
    for _, month in by_month(bonds):
        yield _month(month, _design(month, levels), fit, "as_published")


def _design(month: pa.Table, levels: dict[str, Any]) -> Floats:
    """The log spread, a constant and the regressors. A missing term gets a dummy of its own."""
    terms, ones = as_matrix(month, TERMS), np.ones(month.num_rows)
    filled = np.nan_to_num(terms)
    crossed = np.column_stack([ones, filled, np.nan_to_num(as_matrix(month, CURVE))])
    dummies = (month[name].to_numpy()[:, None] == levels[name] for name in EFFECTS)
    calls = crossed * month["is_callable"].to_numpy()[:, None]
    log_spread = np.log(month["spread_bps"].to_numpy())
    return np.column_stack([log_spread, ones, filled, np.isnan(terms), calls, *dummies])


def _fit(products: Floats, months: int) -> tuple[Floats, float] | None:
    size, inner, links = products[1, 1], products[1:, 1:], products[0, 1:]
    if months < MIN_MONTHS or size < MIN_ROWS:
        return None
    coefficients = np.linalg.solve(inner + RIDGE * np.eye(links.size), links).astype(float)
    return coefficients, (products[0, 0] - coefficients @ links) / size


def _month(
    month: pa.Table, design: Floats, fit: tuple[Floats, float] | None, version: str
) -> dict[str, Any]:
    return {
        "version": version,
        "date": month["date"][0].as_py(),
        "bond_count": month.num_rows,
        "firm_count": len(month["firm_id"].unique()),
        "mean_spread_bps": month["spread_bps"].to_numpy().mean(),
        "predicted_spread_bps": fit and np.exp(design[:, 1:] @ fit[0] + fit[1] / 2).mean(),
    }
