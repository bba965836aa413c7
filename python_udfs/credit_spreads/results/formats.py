"""Chooses how a table is written."""

from collections.abc import Callable

from credit_spreads.results.latex import as_latex
from credit_spreads.results.regression_layout import regression_displays
from credit_spreads.results.table import Display, Table, rounded, verbatim
from credit_spreads.results.text_formats import as_csv, as_markdown, as_text
from credit_spreads.results.workbook import as_workbook

FOR_READING: dict[str, Callable[[Display], str]] = {
    "text": as_text,
    "markdown": as_markdown,
    "latex": as_latex,
}
FORMAT_OF_SUFFIX = {
    ".txt": "text",
    ".csv": "csv",
    ".xlsx": "xlsx",
    ".tex": "latex",
    ".md": "markdown",
}


def render(table: Table, format_name: str, is_analysis: bool) -> str | bytes:
    """An analysis is rounded and laid out for reading; CSV and Excel keep every digit."""
    if format_name == "xlsx":
        return as_workbook([table])
    if format_name == "csv":
        return as_csv(table)
    displays = (
        (regression_displays(table) or [rounded(table)]) if is_analysis else [verbatim(table)]
    )
    return "\n".join(map(FOR_READING[format_name], displays))
