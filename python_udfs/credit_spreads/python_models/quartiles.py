"""Quartiles of the priced observations, by sample and group.

DuckDB would hold a copy of each value for every period and group at once, and cannot spill them.
"""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import duckdb
import numpy as np
import pyarrow as pa

from credit_spreads.estimation.quantiles import summarise
from credit_spreads.python_models.tables import as_relation
from credit_spreads.sql_text import literal

Relation = duckdb.DuckDBPyRelation
SPREADS = ["model_spread_bps", "observed_spread_bps", "explained_share"]
INPUTS = ["leverage", "equity_vol", "asset_vol", "payout_ratio", "market_to_book"]
STATISTICS = ("average", "q1", "median", "q3")
SPREAD_GROUPS = ("all", "rating_bucket", "sector", "maturity_position")
INPUT_GROUPS = ("all", "sector", "leverage_position")


def quartiles_by_group(
    session: duckdb.DuckDBPyConnection, spreads: Relation, sample_dates: Relation, runs: Relation
) -> Relation:
    """The model's inputs are summarised for the Norwegian study's scenarios alone."""
    samples: dict[str, dict[Any, list[tuple[int, bool]]]] = defaultdict(lambda: defaultdict(list))
    columns = "instrument_type, date, sample, is_year"
    for instrument_type, date, sample, is_year in sample_dates.project(columns).fetchall():
        samples[instrument_type][date].append((sample, is_year))

    rows: list[dict[str, Any]] = []
    scenarios = runs.filter("not is_sensitivity").project("scenario, is_norwegian").fetchall()
    for scenario, is_norwegian in scenarios:
        for instrument_type, by_date in samples.items():
            own = spreads.filter(
                f"scenario = {literal(scenario)} and instrument_type = {literal(instrument_type)}"
            )
            rows += [{"scenario": scenario} | row for row in _rows(own, by_date, is_norwegian)]
    return as_relation(
        session,
        rows,
        **dict.fromkeys(("scenario", "grouped_by", "group_name"), pa.string()),
        **dict.fromkeys(("sample", "observation_count"), pa.int64()),
        **{f"{kind}_{name}": pa.float64() for name in SPREADS + INPUTS for kind in STATISTICS},
    )


def _rows(
    spreads: Relation, by_date: dict[Any, list[tuple[int, bool]]], has_inputs: bool
) -> Iterator[dict[str, Any]]:
    measures = {
        name: SPREADS * (name in SPREAD_GROUPS) + INPUTS * (has_inputs and name in INPUT_GROUPS)
        for name in dict.fromkeys(SPREAD_GROUPS + INPUT_GROUPS * has_inputs)
    }
    columns = ["span_start", *list(measures)[1:], *measures["all"]]
    table = spreads.project(", ".join(columns)).to_arrow_table()
    if not table.num_rows:
        return
    values = {name: table[name].to_numpy() for name in measures["all"]}
    spans, starts = _numbered(table["span_start"])
    for grouped_by, names in measures.items():
        samples = defaultdict(list)
        for span, start in enumerate(starts):
            for sample, is_year in by_date[start]:
                if not is_year or grouped_by in ("all", "rating_bucket"):
                    samples[sample].append(span)
        groups, labels = (
            (np.zeros_like(spans), ["all"]) if grouped_by == "all" else _numbered(table[grouped_by])
        )
        headings = [f"{kind}_{name}" for name in names for kind in STATISTICS]
        for cell in summarise([values[name] for name in names], groups, spans, samples):
            numbers = (number for own in cell.statistics for number in own)
            yield dict(zip(headings, numbers, strict=True)) | {
                "sample": cell.sample,
                "grouped_by": grouped_by,
                "group_name": str(labels[cell.group]),
                "observation_count": cell.size,
            }


def _numbered(column: pa.ChunkedArray) -> tuple[Any, list[Any]]:
    encoded = column.combine_chunks().dictionary_encode()
    return encoded.indices.to_numpy(), encoded.dictionary.to_pylist()
