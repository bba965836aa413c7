"""Writes a report's folder: the page, the figures and the workbook."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import duckdb

from credit_spreads.report.answer import ANSWER, EVERY_SCENARIO
from credit_spreads.report.figures import draw
from credit_spreads.report.firms import LATEST, firm_section
from credit_spreads.report.forecasts import FORECASTS
from credit_spreads.report.names import MAIN_FIRST, with_names
from credit_spreads.report.norwegian_inputs import NORWEGIAN_INPUTS
from credit_spreads.report.page import as_page
from credit_spreads.report.panels import MAIN_SCENARIO, Panel
from credit_spreads.report.quality import QUALITY
from credit_spreads.report.rating_studies import PSEUDO_BONDS, UNRATED
from credit_spreads.report.rivals import RIVALS, STRESS
from credit_spreads.report.spread_studies import NORDIC, NORWEGIAN, OPERATING_LEVERAGE
from credit_spreads.results.analyses import Analysis, list_analyses
from credit_spreads.results.headline import lead_scenario
from credit_spreads.results.table import Table, fetch
from credit_spreads.results.warehouse import ResultError, is_synthetic, require_known
from credit_spreads.results.workbook import as_workbook

STUDIES = [
    EVERY_SCENARIO,
    NORWEGIAN,
    NORWEGIAN_INPUTS,
    NORDIC,
    OPERATING_LEVERAGE,
    UNRATED,
    PSEUDO_BONDS,
    RIVALS,
    STRESS,
    FORECASTS,
]
REBUILD = "This part is newer than the warehouse, so rebuild it with `credit-spreads build`."
SYNTHETIC_NOTICE = "SYNTHETIC demo data: every firm and price is invented."
MAX_SHEET_ROWS = 50_000


def write_report(
    connection: duckdb.DuckDBPyConnection, folder: Path, chosen: str | None
) -> Iterator[Path]:
    """Yields each file once written. `chosen` replaces each section's own scenario."""
    if chosen is not None:
        require_known(connection, "scenario", chosen, "select scenario from dim_scenarios")
    query = f"select scenario, coalesce(description, '') from dim_scenarios order by {MAIN_FIRST}"
    scenarios = dict(connection.execute(query).fetchall())
    notice = SYNTHETIC_NOTICE if is_synthetic(connection) else ""
    tables: dict[str, Table] = {}
    sections = []
    lead = lead_scenario(connection)
    for section in [ANSWER, *STUDIES, LATEST, firm_section(connection), QUALITY]:
        panels = []
        for panel in section.panels:
            if panel.scenario and (
                panel.scenario == MAIN_SCENARIO or panel.scenario not in scenarios
            ):
                panel = replace(panel, scenario=lead)
            try:
                tables[panel.name] = _rows(connection, panel)
            except (duckdb.CatalogException, duckdb.BinderException):
                tables[panel.name] = Table(panel.name, "", [], [])
                panel = replace(panel, if_empty=REBUILD)
                section = replace(section, if_empty=REBUILD)
            panels.append(panel)
        sections.append(replace(section, panels=panels))

    (folder / "figures").mkdir(parents=True, exist_ok=True)
    page = folder / "report.html"
    page.write_text(as_page(sections, tables, scenarios, chosen, notice), encoding="utf-8")
    yield page

    for panel in [p for section in sections[: 1 + len(STUDIES)] for p in section.panels if p.chart]:
        images = draw(panel, tables[panel.name], chosen, notice)
        for suffix in ("svg", "png"):
            path = folder / "figures" / f"{panel.name}.{suffix}"
            path.unlink(missing_ok=True)  # or an earlier report's figure would pass for this one's
            if images:
                path.write_bytes(images[suffix])
                yield path

    workbook = folder / "tables.xlsx"
    workbook.write_bytes(
        as_workbook([_sheet(connection, analysis) for analysis in list_analyses()])
    )
    yield workbook


def _rows(connection: duckdb.DuckDBPyConnection, panel: Panel) -> Table:
    if callable(panel.query):
        return panel.query(connection)
    table = fetch(connection.execute(panel.query), panel.name)
    return table if panel.scenario else with_names(table)


def _sheet(connection: duckdb.DuckDBPyConnection, analysis: Analysis) -> Table:
    try:
        table = analysis.run(connection, limit=MAX_SHEET_ROWS + 1)
    except ResultError:
        return Table(analysis.name, analysis.title, ["note"], [(REBUILD,)], [REBUILD])
    if len(table.rows) <= MAX_SHEET_ROWS:
        return table
    advice = f"Over {MAX_SHEET_ROWS:,} rows. Run: credit-spreads table {table.name} --format csv"
    return replace(table, columns=["note"], rows=[(advice,)], notes=[advice])
