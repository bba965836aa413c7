"""Tells a file's format by its first bytes, since exports often have the wrong extension."""

from credit_spreads.inputs.formats.content import Content
from credit_spreads.inputs.formats.grid import Grid
from credit_spreads.inputs.formats.json_files import json_grid
from credit_spreads.inputs.formats.parquet_files import parquet_grid
from credit_spreads.inputs.formats.spreadsheets import sheet_grids
from credit_spreads.inputs.formats.stata_files import stata_grid
from credit_spreads.inputs.formats.text_files import text_grids

WORKBOOK_MAGIC = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


def open_sheets(
    content: Content, name: str, encoding: str | None, separator: str | None
) -> list[list[Grid]]:
    """For each sheet, the grids that it may be, the likeliest first. Other files have one sheet."""
    start, suffix = content.start(64), name.lower().rpartition(".")[2]
    if start.startswith(WORKBOOK_MAGIC):
        return [[grid] for grid in sheet_grids(content.path)]
    if start.startswith(b"PAR1") or suffix == "parquet":
        return [[parquet_grid(content.path)]]
    if start.startswith(b"<stata_dta>") or suffix == "dta":
        return [[stata_grid(content.path)]]
    if suffix == "json" or start.startswith(b'{"cik"'):
        return [[json_grid(content)]]
    return [text_grids(content, encoding, separator)]
