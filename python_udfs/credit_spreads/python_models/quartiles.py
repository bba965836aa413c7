"""Quartiles of the priced observations, by sample and group.

DuckDB would hold a copy of each value for every period and group at once, and cannot spill them.
It would also join each scenario's prices to their points anew, so the points are held here.
"""

from collections import defaultdict
from collections.abc import Iterator
from itertools import product
from typing import Any, NamedTuple

import duckdb
import numpy as np
import pyarrow as pa

from credit_spreads.estimation.quantiles import Grouping, summarise
from credit_spreads.pricing.arrays import Floats, Integers
from credit_spreads.python_models.tables import from_batches
from credit_spreads.sql_text import literal

Relation = duckdb.DuckDBPyRelation
Samples = dict[Any, list[tuple[int, bool]]]  # those that hold each date, and whether each is a year
POINTS = "point_id, observed_spread_bps, span_start, rating_bucket, sector, maturity_position"
PRICES = "point_id, model_spread_bps, implied_bucket"
INPUTS = ("leverage", "equity_vol", "asset_vol", "payout_ratio", "market_to_book")
BY_YEAR = ("all", "rating_bucket")
SCHEMA = pa.schema(
    [(name, pa.string()) for name in ("scenario", "measure", "grouped_by", "group_name")]
    + [("sample", pa.int64())]
    + [(name, pa.float64()) for name in ("mean", "q1", "median", "q3")]
)


class Cells(NamedTuple):
    grouped_by: str
    group_names: pa.Array
    samples: Integers
    grouping: Grouping


class Panel:
    """One instrument type's observations, as the scenarios of one curve see them."""

    def __init__(self, points: pa.Table, by_date: Samples) -> None:
        self._ids = points["point_id"].to_numpy()
        self._observed = points["observed_spread_bps"].to_numpy()
        self._spans, starts = _numbered(points["span_start"])
        held = [by_date[start] for start in starts.to_pylist()]
        samples = sorted(set().union(*held))
        self._samples, self._is_year = np.array(samples).T
        self._holds = np.array([[sample in own for sample in samples] for own in held])
        self._buckets = _numbered(points["rating_bucket"])
        self._all = self._cells("all", np.zeros_like(self._spans), pa.array(["all"]))
        self._by_sector = self._cells("sector", *_numbered(points["sector"]))
        self._by_maturity = self._cells(
            "maturity_position", *_numbered(points["maturity_position"])
        )
        self._by_rating = self._cells("rating_bucket", *self._buckets)
        self._of_observed: dict[bytes, list[pa.Table]] = {}  # many scenarios price the same rows

    def summaries(self, prices: pa.Table) -> Iterator[tuple[str, list[pa.Table]]]:
        """By measure. The prices of other points are passed over."""
        ids, size = prices["point_id"].to_numpy(), self._ids.size
        # Unlike searchsorted, interp looks first beside its last answer, and the ids come in runs.
        places = np.interp(ids, self._ids, np.arange(size)).astype(np.int64)
        places[self._ids.take(places) != ids] = size

        def placed(values: Any, missing: float) -> Any:
            column = np.full(size + 1, missing)
            column[places] = values
            return column[:-1]

        by_rating, implied = self._by_rating, prices["implied_bucket"]
        if has_implied := implied.null_count < len(implied):
            (own, own_names), (agency, names) = _numbered(implied), self._buckets
            is_implied = placed(implied.is_valid().to_numpy(), False)
            buckets = np.where(is_implied, placed(own, 0) + len(names), agency)
            by_rating = self._cells("rating_bucket", buckets, pa.concat_arrays([names, own_names]))
        cells = [self._all, by_rating, self._by_sector, self._by_maturity]
        model = placed(prices["model_spread_bps"].to_numpy(), np.nan)
        yield "model_spread_bps", _summaries(model, cells)
        shares = model / np.where(self._observed > 0, self._observed, np.nan)
        yield "explained_share", _summaries(shares, cells)

        is_unpriced, known = np.isnan(model), {} if has_implied else self._of_observed
        if (rows := np.packbits(is_unpriced).tobytes()) not in known:
            known[rows] = _summaries(np.where(is_unpriced, np.nan, self._observed), cells)
        yield "observed_spread_bps", known[rows]

        if "leverage" in prices.column_names and prices.num_rows:
            positions, names = _numbered(prices["leverage_position"])
            by_leverage = self._cells("leverage_position", placed(positions, 0), names)
            cells = [self._all, self._by_sector, by_leverage]
            for name in INPUTS:
                yield name, _summaries(placed(prices[name].to_numpy(), np.nan), cells)

    def _cells(self, grouped_by: str, groups: Integers, names: pa.Array) -> Cells:
        wanted = (grouped_by in BY_YEAR) | (self._is_year == 0)
        grouping = Grouping(groups, self._spans, self._holds[:, wanted])
        return Cells(grouped_by, names.cast(pa.string()), self._samples[wanted], grouping)


def quartiles_by_group(
    session: duckdb.DuckDBPyConnection,
    inputs: Relation,
    prices: Relation,
    priced_points: Relation,
    sample_dates: Relation,
    runs: Relation,
) -> Relation:
    """The model's inputs are summarised for the Norwegian study's scenarios alone."""
    samples: dict[str, Samples] = defaultdict(lambda: defaultdict(list))
    columns = "instrument_type, date, sample, is_year"
    for instrument_type, date, sample, is_year in sample_dates.project(columns).fetchall():
        samples[instrument_type][date].append((sample, is_year))

    by_curve = runs.filter("not is_sensitivity").aggregate(
        "min(scenario), list((scenario, is_norwegian))", "bond_spread_curve"
    )
    batches: list[pa.Table] = []
    for (first, scenarios), kind in product(by_curve.fetchall(), samples):
        of_kind = f"instrument_type = {literal(kind)}"
        points = inputs.filter(f"scenario = {literal(first)} and {of_kind}").project(POINTS)
        panel = Panel(points.order("point_id").to_arrow_table(), samples[kind])
        for scenario, is_norwegian in scenarios:
            source = priced_points.filter(of_kind) if is_norwegian else prices
            columns = ", ".join([PRICES, "leverage_position", *INPUTS]) if is_norwegian else PRICES
            own = source.filter(f"scenario = {literal(scenario)}").project(columns)
            batches += [
                pa.table(
                    [*(pa.repeat(key, len(found)) for key in (scenario, measure)), *found.columns],
                    schema=SCHEMA,
                )
                for measure, summaries in panel.summaries(own.to_arrow_table())
                for found in summaries
            ]
    return from_batches(session, batches, SCHEMA)


def _summaries(values: Floats, cells: list[Cells]) -> list[pa.Table]:
    tables = []
    for own, found in zip(cells, summarise(values, [c.grouping for c in cells]), strict=True):
        group, sample = np.nonzero(~np.isnan(found[..., 0]))
        keys = [pa.repeat(own.grouped_by, group.size), own.group_names.take(group)]
        columns = [*keys, own.samples[sample], *found[group, sample].T]
        tables.append(pa.table(columns, names=SCHEMA.names[2:]))
    return tables


def _numbered(column: pa.ChunkedArray) -> tuple[Integers, pa.Array]:
    encoded = column.combine_chunks().dictionary_encode(null_encoding="encode")
    return encoded.indices.to_numpy(), encoded.dictionary
