"""The league's correlations. One sort of a scenario's spreads serves every period and bucket."""

from collections.abc import Iterator
from typing import Any

import duckdb
import numpy as np
import pyarrow as pa

from credit_spreads.pricing.arrays import Dates, Floats, Integers, quiet
from credit_spreads.python_models.tables import as_relation, in_groups

Relation = duckdb.DuckDBPyRelation


def correlate(
    session: duckdb.DuckDBPyConnection, month_ends: Relation, entrants: Relation, samples: Relation
) -> Relation:
    distinct = samples.project("instrument_type, sample, dates").distinct().fetchall()
    dated = [(kind, sample, np.array(dates, "M8[D]")) for kind, sample, dates in distinct]
    keys, rows = "scenario, instrument_type", []
    entered = month_ends.join(entrants.filter("skip_reason is null"), keys, "semi")
    for _, table in in_groups(entered, "instrument_type || scenario", keys):
        scenario, kind = table["scenario"][0].as_py(), table["instrument_type"][0].as_py()
        chosen = {sample: dates for of_kind, sample, dates in dated if of_kind == kind}
        rows += [row | {"scenario": scenario} for row in _by_cell(table, chosen)]
    return as_relation(
        session,
        rows,
        **dict.fromkeys(("scenario", "bucket"), pa.string()),
        **dict.fromkeys(("sample", "month_end_count"), pa.int64()),
        **dict.fromkeys(("rank_correlation", "change_correlation"), pa.float64()),
    )


def _by_cell(table: pa.Table, samples: dict[int, Dates]) -> Iterator[dict[str, Any]]:
    sides = ("model", "observed")
    places = [np.unique(table[f"{side}_spread_bps"], return_inverse=True)[1] for side in sides]
    changes = [table[f"{side}_change"].to_numpy() for side in sides]
    buckets = table["rating_bucket"].combine_chunks().dictionary_encode()
    codes, days = buckets.indices.to_numpy(), table["date"].to_numpy().view(np.int64)
    for sample, dates in samples.items():
        held = np.flatnonzero(np.isin(days, dates.view(np.int64)))
        cells = {"all": held} | {
            name: held[codes[held] == code]
            for code, name in enumerate(buckets.dictionary.to_pylist())
        }
        for bucket, rows in cells.items():
            if rows.size:
                moved = rows[~np.isnan(changes[0][rows])]
                yield {
                    "sample": sample,
                    "bucket": bucket,
                    "month_end_count": rows.size,
                    "rank_correlation": _correlation(*(_mean_ranks(own[rows]) for own in places)),
                    "change_correlation": _correlation(*(own[moved] for own in changes)),
                }


def _mean_ranks(places: Integers) -> Floats:
    """Ties share their mean rank."""
    counts = np.bincount(places)
    return np.asarray(counts.cumsum()[places] - counts[places] / 2)


@quiet
def _correlation(x: Floats, y: Floats) -> float:
    if x.size < 3 or not np.ptp(x) or not np.ptp(y):
        return np.nan
    x, y = x - x.mean(), y - y.mean()
    return float(x @ y / np.sqrt(x @ x) / np.sqrt(y @ y))
