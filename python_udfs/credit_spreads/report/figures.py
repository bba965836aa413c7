"""A panel's chart as SVG and PNG."""

import datetime as dt
from decimal import Decimal

import vl_convert

from credit_spreads.report.charts import STYLE
from credit_spreads.report.names import scenario_name
from credit_spreads.report.panels import Panel, Spec
from credit_spreads.results.table import Table, one_line

PNG_SCALE = 2


def specification(panel: Panel) -> Spec:
    return {"title": {"text": panel.title}, "config": STYLE} | (panel.chart or {})


def plain(cell: object) -> object:
    """A cell as JSON can hold it, with the digits that a chart can show."""
    if isinstance(cell, float | Decimal):
        return float(f"{cell:.5g}")
    if isinstance(cell, str):
        return one_line(cell)
    return cell.isoformat() if isinstance(cell, dt.date) else cell


def draw(panel: Panel, table: Table, chosen: str | None, notice: str) -> dict[str, bytes]:
    """The figure by file suffix, or nothing if the scenario has no rows for it."""
    scenario = panel.scenario and (chosen or panel.scenario)
    values = [
        {name: plain(cell) for name, cell in row.items()}
        for row in table.records()
        if not scenario or row["scenario"] == scenario
    ]
    if not values:
        return {}
    subtitle = " ".join(
        filter(None, [scenario and f"Scenario: {one_line(scenario_name(scenario))}.", notice])
    )
    title = {"text": panel.title, "subtitle": subtitle}
    chart = specification(panel) | {"title": title, "data": {"values": values}}
    svg = vl_convert.vegalite_to_svg(chart, allowed_base_urls=[])
    return {"svg": svg.encode(), "png": vl_convert.svg_to_png(svg, scale=PNG_SCALE)}
