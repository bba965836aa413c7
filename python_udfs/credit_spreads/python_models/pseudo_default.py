"""Estimates pseudo bonds' default probabilities, one underlying at a time."""

import duckdb
import pyarrow as pa

from credit_spreads.estimation.default_frequency import PriceHistory
from credit_spreads.python_models.tables import from_batches

SCHEMA = pa.schema(
    {
        "row_id": pa.int64(),
        "default_probability": pa.float64(),
        "garch_default_probability": pa.float64(),
    }
)


def estimate_default_probabilities(
    session: duckdb.DuckDBPyConnection,
    bonds: duckdb.DuckDBPyRelation,
    underlyings: duckdb.DuckDBPyRelation,
    settings: duckdb.DuckDBPyRelation,
) -> duckdb.DuckDBPyRelation:
    limits = settings.project("pseudo_min_returns, trading_days_per_year").fetchall()[0]
    session.register("live_bonds", bonds.filter("maturity_years > 0"))
    session.register("underlyings", underlyings)
    batches = []
    for key in session.execute("select distinct underlying_id from live_bonds").fetchall():
        query = "select date, level from underlyings where underlying_id = ? order by date"
        days = session.execute(query, key).fetchnumpy()
        query = (
            "select row_id, date, maturity_years, leverage from live_bonds where underlying_id = ?"
        )
        rows = session.execute(query, key).fetchnumpy()
        history = PriceHistory(days["date"].astype("datetime64[D]"), days["level"], *limits)
        estimates = history.default_frequencies(
            rows["date"].astype("datetime64[D]"), rows["maturity_years"], rows["leverage"]
        )
        columns = [pa.array(column, from_pandas=True) for column in (rows["row_id"], *estimates)]
        batches.append(pa.table(columns, schema=SCHEMA))
    return from_batches(session, batches, SCHEMA)
