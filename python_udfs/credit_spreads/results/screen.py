"""Fits an analysis to a terminal. Files and piped output never pass through here."""

from dataclasses import replace
from itertools import pairwise

from credit_spreads.results.regression_layout import regression_displays
from credit_spreads.results.table import Display, Table, rounded
from credit_spreads.results.text_formats import as_text, column_widths

MAX_ROWS = 100
GAP = 2
OWN_SCENARIOS = {
    "nordic": "nordic_cds",
    "norwegian": "norwegian_bonds",
    "explained": "recommended",
    "latest": "recommended",
    "spread": "recommended",
}


def own_scenario(table: Table) -> Table:
    """A table that compares only its study's own variants is left whole."""
    study = table.name.partition("_")[0]
    own, position = OWN_SCENARIOS.get(study), [*table.columns, "scenario"].index("scenario")
    found = {row[position] for row in table.rows} if "scenario" in table.columns else set()
    if own not in found or all(name == own or name.startswith(study) for name in found):
        return table
    note = f"{len(found) - 1} more scenarios: add --scenario NAME, or --all."
    rows = [row for row in table.rows if row[position] == own]
    return replace(table, rows=rows, notes=[*table.notes, note])


def on_screen(table: Table, width: int) -> str:
    texts = []
    for display in regression_displays(table) or [rounded(table)]:
        if len(display.rows) > MAX_ROWS:
            note = f"The first {MAX_ROWS} of {len(display.rows):,} rows: add --all, or --out FILE."
            display = replace(display, rows=display.rows[:MAX_ROWS], notes=[*display.notes, note])
        texts += [as_text(block, width) for block in _blocks(_clipped(display, width), width)]
    return "\n".join(texts)


def _clipped(display: Display, width: int) -> Display:
    longest = max(width // 2 - GAP, 12)
    if sum(own + GAP for own in column_widths(display)) - GAP <= width:
        return display
    rows = [
        [cell if len(cell) <= longest else cell[: longest - 3] + "..." for cell in row]
        for row in display.rows
    ]
    notes = ["--all shows the text that is cut."] * (rows != display.rows)
    return replace(display, rows=rows, notes=display.notes + notes)


def _blocks(display: Display, width: int) -> list[Display]:
    """Columns that do not fit go below, beside the labels that name their rows."""
    widths = column_widths(display)

    def span(columns: list[int]) -> int:
        return sum(widths[column] + GAP for column in columns) - GAP

    # A lone number among the labels, such as a place, is one of them.
    pairs = pairwise([*display.is_number, True, True])
    labels = list(range([own and following for own, following in pairs].index(True)))
    blocks: list[list[int]] = [[]]
    for column in range(len(widths)):
        if blocks[-1] and span([*blocks[-1], column]) > width:
            repeated = [label for label in labels if label < column]
            while repeated and span([*repeated, column]) > width:
                repeated.pop(0)
            blocks.append(repeated)
        blocks[-1].append(column)
    return [
        Display(
            display.title if block is blocks[0] else "",
            [display.header[column] for column in block],
            [[row[column] for column in block] for row in display.rows],
            [display.is_number[column] for column in block],
            display.notes if block is blocks[-1] else [],
        )
        for block in blocks
    ]
