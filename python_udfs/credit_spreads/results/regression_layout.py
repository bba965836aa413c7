"""Lays regressions out as journals do: a column each, with stars and standard errors."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from credit_spreads.results.table import Display, Table, label, show

MAX_REGRESSIONS_ACROSS = 6
STARS_NOTE = "* p < 0.10, ** p < 0.05, *** p < 0.01."
Terms = list[dict[str, Any]]


@dataclass(frozen=True)
class _Layout:
    panel: str  # each of its values gets a table
    regression: str
    error: str
    p_value: str
    statistics: str
    note: str


LAYOUTS = (
    _Layout(
        "instrument_type",
        "regression",
        "robust_se",
        "robust_p_value",
        "observation_count firm_count adjusted_r_squared residual_se_bps sector_p_value "
        "sector_clustered_p_value",
        "Robust standard errors in parentheses give the coefficient's stars. Errors clustered by "
        "firm and month are in brackets, with their own.",
    ),
    _Layout(
        "rating_source",
        "sample",
        "standard_error",
        "p_value",
        "bond_count r_squared white_chi_squared white_p_value",
        "Standard errors in parentheses. Stars test the index slope against 1, the rest against 0.",
    ),
)


def regression_displays(table: Table) -> list[Display]:
    """Empty if the table holds no regressions."""
    for layout in LAYOUTS:
        if {"coefficient", layout.panel, layout.regression, layout.error} <= set(table.columns):
            return list(_displays(table, layout))
    return []


def _displays(table: Table, layout: _Layout) -> Iterator[Display]:
    panels: dict[str, dict[str, Terms]] = defaultdict(lambda: defaultdict(list))
    for row in table.records():
        panels[row[layout.panel]][row[layout.regression]].append(row)
    for panel, regressions in panels.items():
        fitted = [name for name, terms in regressions.items() if not terms[0]["skip_reason"]]
        source = next(iter(regressions.values()))[0]["data_source"]
        notes = [layout.note, STARS_NOTE] if fitted else []
        notes += [
            f"{name} was not estimated: {terms[0]['skip_reason']}."
            for name, terms in regressions.items()
            if name not in fitted
        ]
        for start in range(0, len(fitted) or 1, MAX_REGRESSIONS_ACROSS):
            names = fitted[start : start + MAX_REGRESSIONS_ACROSS]
            yield Display(
                f"{table.title} {label(layout.panel)}: {panel}.",
                ["", *map(label, names)],
                list(_rows([regressions[name] for name in names], layout)),
                [False, *[True] * len(names)],
                [*notes, f"Data source: {source}.", *table.notes],
            )


def _rows(regressions: list[Terms], layout: _Layout) -> Iterator[list[str]]:
    cells = [{row["term"]: _cells(row, layout) for row in terms} for terms in regressions]
    heights = {term: len(lines) for column in cells for term, lines in column.items()}
    for term, height in heights.items():
        name = term if ":" in term else label(term)  # a dummy's level may be a user's word
        for line in range(height):
            yield ["" if line else name, *(c[term][line] if term in c else "" for c in cells)]
    for statistic in layout.statistics.split():
        values = [show(terms[0][statistic], statistic) for terms in regressions]
        if any(values):
            yield [label(statistic), *values]


def _cells(row: dict[str, Any], layout: _Layout) -> list[str]:
    error, clustered = row[layout.error], row.get("clustered_se")
    cells = [
        _number(row["coefficient"]) + _stars(row[layout.p_value]),
        "" if error is None else f"({_number(error)})",
    ]
    if "clustered_se" in row:
        cells.append(
            f"[{_number(clustered)}]{_stars(row['clustered_p_value'])}" if clustered else ""
        )
    return cells


def _number(value: float) -> str:
    return f"{value:#.3g}" if 0 < abs(value) < 0.1 else show(value)


def _stars(p_value: float | None) -> str:
    return "" if p_value is None else "*" * sum(p_value < level for level in (0.1, 0.05, 0.01))
