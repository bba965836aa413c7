"""Scenarios' names for people. A user's own scenario keeps the name that they gave it."""

from dataclasses import replace

from credit_spreads.results.table import Table

MAIN_SCENARIOS = {
    "recommended": "Recommended",
    "feldhutter_schaefer": "Feldhütter-Schaefer 2015",
    "feldhutter_schaefer_2018": "Feldhütter-Schaefer 2018",
    "nordic_cds": "Nordic CDS study",
    "norwegian_bonds": "Norwegian bond study",
}
SCENARIO_NAMES = MAIN_SCENARIOS | {
    "bharath_shumway": "Bharath-Shumway",
    "black_cox": "Black-Cox",
    "credit_grades": "CreditGrades",
    "leland_toft": "Leland-Toft",
    "merton_jumps": "Merton with jumps",
    "merton_par_cds": "Merton, CDS at par",
    "merton_two_equation": "Merton, two equations",
    "nordic_bonds": "Nordic study's bonds",
    "nordic_cds_as_published": "Nordic CDS, as published",
    "norwegian_bonds_as_published": "Norwegian bonds, as published",
    "operating_leverage_base": "No fixed costs",
    "operating_leverage_pari_passu": "Fixed costs pari passu",
    "operating_leverage_senior": "Fixed costs senior",
    "vassalou_xing": "Vassalou-Xing",
}
# SQL that sorts the main scenarios first.
MAIN_FIRST = f"list_position({list(SCENARIO_NAMES)}, scenario), scenario"


def with_code(scenario: str) -> str:
    name = SCENARIO_NAMES.get(scenario, scenario)
    return scenario if name.lower() == scenario.lower() else f"{name} ({scenario})"


def with_names(table: Table) -> Table:
    """For a table that sets scenarios side by side."""
    rows = [
        tuple(
            SCENARIO_NAMES.get(cell, cell) if column in ("scenario", "model") else cell
            for column, cell in zip(table.columns, row, strict=True)
        )
        for row in table.rows
    ]
    return replace(table, rows=rows)
