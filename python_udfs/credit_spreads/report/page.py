"""The HTML file, with its data, script and chart library inside."""

import base64
import gzip
import json
from importlib.resources import files
from typing import Any

import jinja2
import vl_convert

from credit_spreads import __version__
from credit_spreads.report.figures import plain, specification
from credit_spreads.report.names import MAIN_SCENARIOS, scenario_name
from credit_spreads.report.panels import Panel, Section
from credit_spreads.results.table import Table, label, show, verbatim

EXPOSE_VEGA = "window.vegaEmbed = vegaEmbed;"


def as_page(
    sections: list[Section],
    tables: dict[str, Table],
    scenarios: dict[str, str],
    chosen: str | None,
    notice: str,
) -> str:
    """`tables` holds each panel's rows, and `scenarios` each scenario's description."""
    drawn = [p for section in sections for p in section.panels if tables[p.name].rows]
    names = {scenario: scenario_name(scenario) for scenario in scenarios}
    content = {
        "panels": [_content(panel, tables[panel.name]) for panel in drawn],
        "notice": notice,
        "names": names,
    }
    # Packed, the data is a fraction of the size and cannot be mistaken for markup.
    packed = gzip.compress(json.dumps(content, allow_nan=False).encode(), mtime=0)
    assets = files(__package__) / "assets"
    template = jinja2.Environment(
        autoescape=True, trim_blocks=True, lstrip_blocks=True
    ).from_string((assets / "report.html").read_text(encoding="utf-8"))
    return template.render(
        sections=sections,
        drawn={panel.name for panel in drawn},
        scenarios=scenarios,
        names=names,
        main=list(MAIN_SCENARIOS),
        chosen=chosen,
        notice=notice,
        version=__version__,
        content=base64.b64encode(packed).decode(),
        style=(assets / "report.css").read_text(encoding="utf-8"),
        script=(assets / "report.js").read_text(encoding="utf-8"),
        vega=vl_convert.javascript_bundle(EXPOSE_VEGA).replace("</script", r"<\/script"),
    )


def _content(panel: Panel, table: Table) -> dict[str, Any]:
    columns = zip(table.columns, zip(*table.rows, strict=True), strict=True)
    content: dict[str, Any] = {"name": panel.name, "scenario": panel.scenario}
    if panel.chart:
        values = {name: [plain(cell) for cell in cells] for name, cells in columns}
        return content | {"columns": values, "chart": specification(panel)}
    return content | {
        "columns": {name: [show(cell, name) for cell in cells] for name, cells in columns},
        "headings": [
            {"name": name, "label": label(name), "isNumber": is_number}
            for name, is_number in zip(table.columns, verbatim(table).is_number, strict=True)
            if name != "scenario" or not panel.scenario
        ],
    }
