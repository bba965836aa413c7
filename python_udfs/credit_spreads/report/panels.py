"""What a report is made of. The page and the figure files draw the same panels."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import duckdb

from credit_spreads.report.names import named
from credit_spreads.results.headline import MARKETS
from credit_spreads.results.table import Table

Spec = dict[str, Any]  # Vega-Lite


@dataclass(frozen=True)
class Panel:
    """A chart of the query's rows, or without a chart a table of them.

    With a `scenario`, only that scenario's rows are shown until the reader picks another. A query
    that gives a `sentence` and its `detail` is shown as text.
    """

    name: str
    title: str
    caption: str
    query: str | Callable[[duckdb.DuckDBPyConnection], Table]
    if_empty: str
    chart: Spec | None = None
    scenario: str | None = None


@dataclass(frozen=True)
class Section:
    name: str
    title: str
    introduction: str
    if_empty: str
    panels: list[Panel]


NOTHING_PRICED = "No bond price or CDS quote could be priced; the data quality section says why."
MAIN_SCENARIO = "recommended"
# SQL for an instrument type as a heading.
MARKET = f"{named('instrument_type', MARKETS)} as market"


def stretch(line: str = "heading") -> str:
    """SQL for `charts.lines` on monthly rows: it changes where a month is missing from a line."""
    place = f"row_number() over (partition by {line} order by date)"
    return f"12 * year(date) + month(date) - {place} as stretch"
