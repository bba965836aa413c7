"""Quartiles of the priced observations, by sample and group.

DuckDB would hold a copy of each value for every period and group at once, and cannot spill them.
"""

from collections import defaultdict
from collections.abc import Iterator
from itertools import product
from typing import Any

import duckdb
import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from credit_spreads.estimation.quantiles import summarise
from credit_spreads.python_models.tables import from_batches
from credit_spreads.sql_text import literal

Relation = duckdb.DuckDBPyRelation
Samples = dict[Any, list[tuple[int, bool]]]  # those that hold each date, and whether each is a year
SPREADS = ("model_spread_bps", "observed_spread_bps", "explained_share")
INPUTS = ("leverage", "equity_vol", "asset_vol", "payout_ratio", "market_to_book")
GROUPINGS = {
    SPREADS: ("all", "rating_bucket", "sector", "maturity_position"),
    INPUTS: ("all", "sector", "leverage_position"),
}
FEW_ROWS = 200_000
BY_YEAR = ("all", "rating_bucket")
STATISTICS = ("mean", "q1", "median", "q3")
SCHEMA = pa.schema(
    [(name, pa.string()) for name in ("scenario", "measure", "grouped_by", "group_name")]
    + [("sample", pa.int64())]
    + [(name, pa.float64()) for name in STATISTICS]
)


def quartiles_by_group(
    session: duckdb.DuckDBPyConnection, spreads: Relation, sample_dates: Relation, runs: Relation
) -> Relation:
    """The model's inputs are summarised for the Norwegian study's scenarios alone."""
    samples: dict[str, Samples] = defaultdict(lambda: defaultdict(list))
    columns = "instrument_type, date, sample, is_year"
    for instrument_type, date, sample, is_year in sample_dates.project(columns).fetchall():
        samples[instrument_type][date].append((sample, is_year))

    scenarios = runs.filter("not is_sensitivity").project("scenario, is_norwegian").fetchall()
    needed = dict.fromkeys(n for own, names in GROUPINGS.items() for n in names[1:] + own)
    rows = spreads.project(f"scenario, instrument_type, span_start, {', '.join(needed)}")
    # Planning the view for each scenario would take longer than reading a small one whole.
    first_rows = rows.limit(FEW_ROWS).to_arrow_table()

    def read(scenario: str, kind: str, columns: list[str]) -> pa.Table:
        if first_rows.num_rows < FEW_ROWS:
            is_own = pc.and_(
                pc.equal(first_rows["scenario"], scenario),
                pc.equal(first_rows["instrument_type"], kind),
            )
            return first_rows.select(columns).filter(is_own)
        own = rows.filter(f"scenario = {literal(scenario)} and instrument_type = {literal(kind)}")
        return own.project(", ".join(columns)).to_arrow_table()

    batches: list[pa.Table] = []
    for (scenario, is_norwegian), kind in product(scenarios, samples):
        for measures in [SPREADS, INPUTS][: 1 + is_norwegian]:
            table = read(scenario, kind, ["span_start", *GROUPINGS[measures][1:], *measures])
            batches += _summaries(table, scenario, measures, samples[kind])
    return from_batches(session, batches, SCHEMA)


def _summaries(
    table: pa.Table, scenario: str, measures: tuple[str, ...], by_date: Samples
) -> Iterator[pa.Table]:
    names = GROUPINGS[measures]
    if not table.num_rows:
        return
    spans, starts = _numbered(table["span_start"])
    samples = sorted({own for start in starts for own in by_date[start]})
    ids, is_year = np.array(samples).T
    holds = np.array([[own in by_date[start] for own in samples] for start in starts])
    numbered = [(np.zeros_like(spans), ["all"]), *(_numbered(table[n]) for n in names[1:])]
    groupings = [
        (groups, holds & ((name in BY_YEAR) | (is_year == 0)))
        for name, (groups, _) in zip(names, numbered, strict=True)
    ]
    for measure in measures:
        summaries = summarise(table[measure].to_numpy(), spans, groupings)
        for name, (_, labels), found in zip(names, numbered, summaries, strict=True):
            group, sample = np.nonzero(~np.isnan(found[..., 0]))
            keys = [[text] * group.size for text in (scenario, measure, name)]
            group_names = [str(labels[own]) for own in group]
            columns = [*keys, group_names, ids[sample], *found[group, sample].T]
            yield pa.table(columns, schema=SCHEMA)


def _numbered(column: pa.ChunkedArray) -> tuple[Any, list[Any]]:
    encoded = column.combine_chunks().dictionary_encode()
    return encoded.indices.to_numpy(), encoded.dictionary.to_pylist()
