"""Prices the month-end observations under every specification, on whole arrays."""

from collections.abc import Iterator
from itertools import product
from typing import Any

import duckdb
import numpy as np
import pyarrow as pa

from credit_spreads.pricing.arrays import Floats
from credit_spreads.pricing.model import Claims
from credit_spreads.pricing.registry import REGISTRY, spread_bps
from credit_spreads.python_models.tables import as_relation

Relation = duckdb.DuckDBPyRelation
MODELS = ("merton", "ehh", "black_cox")
KEYS = ("instrument_type", "equity_vol_method", "debt_method", "curve")
MEASURES = ("mean_model_spread_bps", "mean_observed_spread_bps", "median_explained_share")


def price_specifications(
    session: duckdb.DuckDBPyConnection, inputs: Relation, settings: Relation
) -> Relation:
    lists = settings.project("specification_recovery_rates, specification_boundaries").fetchall()[0]
    session.register("specification_inputs", inputs)
    query = f"""
        select
            leverage, asset_vol, rate, payout_ratio as payout, horizon_years as years,
            observed_spread_bps
        from specification_inputs where {" and ".join(f"{key} = ?" for key in KEYS)}
    """
    rows = []
    for key in inputs.project(", ".join(KEYS)).distinct().fetchall():
        table = session.sql(query, params=key).to_arrow_table()
        columns = {name: table[name].to_numpy() for name in table.column_names}
        rows += [dict(zip(KEYS, key, strict=True)) | row for row in _summaries(columns, *lists)]
    return as_relation(
        session,
        rows,
        **dict.fromkeys((*KEYS, "model"), pa.string()),
        **dict.fromkeys(("recovery_rate", "default_boundary", *MEASURES), pa.float64()),
        observation_count=pa.int64(),
    )


def _summaries(
    columns: dict[str, Floats], recoveries: list[float], boundaries: list[float]
) -> Iterator[dict[str, Any]]:
    observed = columns.pop("observed_spread_bps")
    unused = np.zeros(observed.size, bool)
    claims = Claims._make(columns.get(name, unused) for name in Claims._fields)
    for model, recovery, boundary in product(MODELS, set(recoveries), set(boundaries)):
        chosen = claims._replace(
            recovery=np.full_like(observed, recovery), boundary=np.full_like(observed, boundary)
        )
        spreads = spread_bps(REGISTRY[model], chosen)
        if (priced := ~np.isnan(spreads)).any():
            positive = priced & (observed > 0)
            shares = spreads[positive] / observed[positive]
            yield {
                "model": model,
                "recovery_rate": recovery,
                "default_boundary": boundary,
                "observation_count": np.count_nonzero(priced),
                "mean_model_spread_bps": spreads[priced].mean(),
                "mean_observed_spread_bps": observed[priced].mean(),
                "median_explained_share": np.median(shares) if shares.size else None,
            }
