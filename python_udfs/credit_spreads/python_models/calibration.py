"""Calibrates the default boundary for each scenario and sample."""

from collections.abc import Iterator
from typing import Any

import duckdb
import numpy as np
import pyarrow as pa

from credit_spreads.estimation.boundary import Batch, calibrate_boundary
from credit_spreads.python_models.tables import BATCH_ROWS, as_relation


def calibrate_boundaries(
    session: duckdb.DuckDBPyConnection, observations: duckdb.DuckDBPyRelation
) -> duckdb.DuckDBPyRelation:
    """One row per scenario, sample and cell, with the sample's boundary."""
    session.register("calibration_rows", observations)
    samples = session.execute("select distinct scenario, sample from calibration_rows").fetchall()
    return as_relation(
        session,
        [row for sample in samples for row in _calibrate(session, sample)],
        scenario=pa.string(),
        sample=pa.string(),
        rating_bucket=pa.string(),
        maturity_years=pa.float64(),
        observation_count=pa.int64(),
        historical_default_rate=pa.float64(),
        model_default_rate=pa.float64(),
        default_boundary=pa.float64(),
    )


def _calibrate(
    session: duckdb.DuckDBPyConnection, sample: tuple[str, ...]
) -> Iterator[dict[str, Any]]:
    own_rows = "from calibration_rows where scenario = ? and sample = ?"
    cells = session.sql(
        f"""
        select
            cell, scenario, sample, rating_bucket, maturity_years, historical_default_rate,
            count(*) as observation_count
        {own_rows} group by all order by cell
        """,
        params=list(sample),
    ).to_arrow_table()
    numbers = cells["cell"].to_numpy()

    def batches() -> Iterator[Batch]:
        query = f"select cell, distance, total_vol, growth {own_rows}"
        for batch in session.sql(query, params=list(sample)).to_arrow_reader(BATCH_ROWS):
            yield Batch(
                np.searchsorted(numbers, batch["cell"].to_numpy()),
                batch["distance"].to_numpy(),
                batch["total_vol"].to_numpy(),
                None if batch["growth"].null_count else batch["growth"].to_numpy(),
            )

    weights = 1 / cells["maturity_years"].to_numpy() if sample[1] == "all_ratings" else None
    history = cells["historical_default_rate"].to_numpy()
    boundary, rates = calibrate_boundary(batches, history, weights)
    for cell, rate in zip(cells.to_pylist(), rates, strict=True):
        yield cell | {
            "default_boundary": boundary,
            "model_default_rate": rate if boundary else None,
        }
