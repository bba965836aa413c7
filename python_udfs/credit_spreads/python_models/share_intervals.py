"""Bootstraps the share explained, one scenario, instrument type and period at a time."""

from collections.abc import Iterator
from typing import Any

import duckdb
import numpy as np
import pyarrow as pa

from credit_spreads.estimation.bootstrap import ratio_interval
from credit_spreads.pricing.arrays import Integers
from credit_spreads.python_models.tables import as_relation

MIN_FIRMS = 5
MIN_MONTHS = 12
KEYS = ("scenario", "instrument_type", "period_set", "period", "rating_bucket")


def bootstrap_shares(
    session: duckdb.DuckDBPyConnection,
    cells: duckdb.DuckDBPyRelation,
    period_dates: duckdb.DuckDBPyRelation,
    settings: duckdb.DuckDBPyRelation,
) -> duckdb.DuckDBPyRelation:
    options = settings.project("confidence_level, bootstrap_draws, bootstrap_seed").fetchall()[0]
    session.register(
        "priced_cells", cells.filter("exclusion_reason is null and not is_sensitivity")
    )
    session.register("period_dates", period_dates.filter("period_set <> 'year'"))
    scenarios = session.execute("select distinct scenario from priced_cells").fetchall()
    return as_relation(
        session,
        [row for (scenario,) in scenarios for row in _intervals(session, scenario, options)],
        **dict.fromkeys((*KEYS, "skip_reason"), pa.string()),
        month_count=pa.int64(),
        lower_share=pa.float64(),
        upper_share=pa.float64(),
    )


def _intervals(
    session: duckdb.DuckDBPyConnection, scenario: str, options: tuple[Any, ...]
) -> Iterator[dict[str, Any]]:
    panels = session.sql(
        """
        select
            scenario, instrument_type, period_set, period,
            coalesce(rating_bucket, 'all') as rating_bucket,
            list(firm_number) as firms, list(12 * year(month) + month(month)) as months,
            list(model_spread_bps_sum) as model, list(observed_spread_bps_sum) as observed
        from (
            select *, dense_rank() over (order by firm_id) as firm_number
            from priced_cells where scenario = ?
        ) join period_dates on last_date = period_dates.date
        group by scenario, instrument_type, period_set, period, rollup(rating_bucket)
        """,
        params=[scenario],
    ).to_arrow_table()
    for position, row in enumerate(panels.select(KEYS).to_pylist()):
        firm_numbers, month_numbers, *sums = (
            panels[name][position].values.to_numpy()
            for name in ("firms", "months", "model", "observed")
        )
        firms, months = _places(firm_numbers), _places(month_numbers)
        shape = (int(firms.max()) + 1, int(months.max()) + 1)
        row["month_count"] = shape[1]
        if shape[0] < MIN_FIRMS or shape[1] < MIN_MONTHS:
            yield row | {"skip_reason": f"needs {MIN_FIRMS} firms and {MIN_MONTHS} months"}
            continue
        cell = firms * shape[1] + months
        model, observed = (np.bincount(cell, s, shape[0] * shape[1]).reshape(shape) for s in sums)
        low, high = ratio_interval(model.astype(float), observed.astype(float), *options)
        yield row | {"lower_share": low, "upper_share": high}


def _places(numbers: Integers) -> Integers:
    """Each number's place among those that occur, from 0."""
    offsets = numbers - numbers.min()
    return np.asarray((np.bincount(offsets) > 0).cumsum()[offsets] - 1)
