"""Tables as an Excel workbook, a sheet each, with numbers in full and text as text."""

import datetime as dt
import io
import math
from decimal import Decimal
from typing import Any

import xlsxwriter

from credit_spreads.results.table import Table
from credit_spreads.results.warehouse import ResultError

MAX_ROWS = 1_048_575
MAX_CELL_LENGTH = 32_767
MAX_SHEET_NAME = 31


def as_workbook(tables: list[Table]) -> bytes:
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True, "remove_timezone": True}) as workbook:
        for table in tables:
            _add_sheet(workbook, table)
        about = [(sheet_name(t), len(t.rows), " ".join([t.title, *t.notes])) for t in tables]
        _add_sheet(workbook, Table("about", "", ["sheet", "row_count", "description"], about))
        if len(tables) > 1:
            workbook.worksheets().insert(0, workbook.worksheets().pop())
    return stream.getvalue()


def sheet_name(table: Table) -> str:
    return table.name[:MAX_SHEET_NAME]


def _add_sheet(workbook: xlsxwriter.Workbook, table: Table) -> None:
    if len(table.rows) > MAX_ROWS:
        raise ResultError(f"{table.name} has more rows than an Excel sheet. Use --format csv.")
    sheet = workbook.add_worksheet(sheet_name(table))
    heading = workbook.add_format({"bold": True, "bottom": 1})
    for position, column in enumerate(table.columns):
        sheet.write_string(0, position, column, heading)
        cells = [row[position] for row in table.rows]
        style = workbook.add_format({"num_format": _number_format(column, cells)})
        texts = [column, *(cell for cell in cells[:1000] if isinstance(cell, str))]
        sheet.set_column(position, position, min(max(9, *map(len, texts)), 60) + 3, style)
        for line, cell in enumerate(cells, 1):
            if isinstance(cell, bool):
                sheet.write_boolean(line, position, cell)
            elif isinstance(cell, int | float | Decimal) and math.isfinite(cell):
                sheet.write_number(line, position, cell)
            elif isinstance(cell, dt.date) and cell.year >= 1900:
                sheet.write_datetime(line, position, cell, style)
            elif len(text := str(cell)) > MAX_CELL_LENGTH:
                raise ResultError(f"A cell of {column} is too long for Excel. Use --format csv.")
            elif text.startswith("<r>"):  # XlsxWriter would take this for its own markup
                sheet.write_rich_string(line, position, text[0], style, text[1:])
            elif cell is not None:
                sheet.write_string(line, position, text)
    sheet.freeze_panes(1, 0)
    sheet.autofilter(0, 0, len(table.rows), len(table.columns) - 1)


def _number_format(column: str, cells: list[Any]) -> str:
    example = next((cell for cell in cells if cell is not None), None)
    if isinstance(example, dt.date):
        return "yyyy-mm-dd hh:mm:ss" if isinstance(example, dt.datetime) else "yyyy-mm-dd"
    return "0.00" if column.endswith(("_bps", "_pct")) else "General"
