"""Writes a report's folder: the page, the figures and the workbook."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import duckdb

from credit_spreads.report.answer import ANSWER
from credit_spreads.report.figures import draw
from credit_spreads.report.firms import LATEST, firm_section
from credit_spreads.report.page import as_page
from credit_spreads.report.quality import QUALITY
from credit_spreads.report.rating_studies import PSEUDO_BONDS, UNRATED
from credit_spreads.report.rivals import RIVALS, STRESS
from credit_spreads.report.spread_studies import NORDIC, NORWEGIAN, OPERATING_LEVERAGE
from credit_spreads.results.analyses import Analysis, list_analyses
from credit_spreads.results.table import Table, fetch
from credit_spreads.results.warehouse import is_synthetic, require_known
from credit_spreads.results.workbook import as_workbook

STUDIES = [NORWEGIAN, NORDIC, OPERATING_LEVERAGE, UNRATED, PSEUDO_BONDS, RIVALS, STRESS]
SYNTHETIC_NOTICE = "SYNTHETIC demo data: every firm and price is invented."
MAX_SHEET_ROWS = 50_000


def write_report(
    connection: duckdb.DuckDBPyConnection, folder: Path, chosen: str | None
) -> Iterator[Path]:
    """Yields each file once written. `chosen` replaces each section's own scenario."""
    if chosen is not None:
        require_known(connection, "scenario", chosen, "select scenario from dim_scenarios")
    query = "select scenario, coalesce(description, '') from dim_scenarios order by scenario"
    scenarios = dict(connection.execute(query).fetchall())
    notice = SYNTHETIC_NOTICE if is_synthetic(connection) else ""
    sections = [ANSWER, *STUDIES, LATEST, firm_section(connection), QUALITY]
    tables = {
        panel.name: fetch(connection.execute(panel.query), panel.name)
        for section in sections
        for panel in section.panels
    }

    (folder / "figures").mkdir(parents=True, exist_ok=True)
    page = folder / "report.html"
    page.write_text(as_page(sections, tables, scenarios, chosen, notice), encoding="utf-8")
    yield page

    for panel in [p for section in [ANSWER, *STUDIES] for p in section.panels if p.chart]:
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


def _sheet(connection: duckdb.DuckDBPyConnection, analysis: Analysis) -> Table:
    table = analysis.run(connection, limit=MAX_SHEET_ROWS + 1)
    if len(table.rows) <= MAX_SHEET_ROWS:
        return table
    advice = f"Over {MAX_SHEET_ROWS:,} rows. Run: credit-spreads table {table.name} --format csv"
    return replace(table, columns=["note"], rows=[(advice,)], notes=[advice])
