"""Excel workbooks, old and new."""

import datetime as dt
import re
import zipfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from python_calamine import CalamineSheet, CalamineWorkbook

from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.formats import limits
from credit_spreads.inputs.formats.grid import Grid, Row


def sheet_grids(path: Path, sheet: str | None) -> list[Grid]:
    """The named sheet, or every sheet that holds anything."""
    limits.enforce("size in bytes", path.stat().st_size, limits.MAX_WORKBOOK_BYTES)
    if zipfile.is_zipfile(path):
        _enforce_unzipped_limits(path)
    with path.open("rb") as stream:  # by content, since exports often have the wrong extension
        workbook = CalamineWorkbook.from_filelike(stream)
    if sheet is not None and sheet not in workbook.sheet_names:
        raise InputError(f"has no sheet {sheet!r}. Its sheets: {', '.join(workbook.sheet_names)}")
    names = workbook.sheet_names if sheet is None else [sheet]
    grids = [Grid(partial(_rows, workbook.get_sheet_by_name(name)), sheet=name) for name in names]
    if filled := [grid for grid in grids if grid.head]:
        return filled
    raise InputError("is empty")


def _rows(sheet: CalamineSheet) -> Iterator[Row]:
    if sheet.start is not None:
        for line, cells in enumerate(sheet.iter_rows(), start=1):
            yield Row(line, [_text(cell) for cell in cells])


def _text(cell: object) -> str:
    if isinstance(cell, float):
        return str(int(cell)) if cell.is_integer() and abs(cell) < 1e16 else repr(cell)
    return cell.isoformat() if isinstance(cell, dt.date) else str(cell)


def _enforce_unzipped_limits(path: Path) -> None:
    """A sheet is held as a full rectangle, so one far-off cell can ask for gigabytes."""
    with zipfile.ZipFile(path) as archive:
        unzipped = sum(member.file_size for member in archive.infolist())
        limits.enforce("unzipped size in bytes", unzipped, limits.MAX_WORKBOOK_BYTES)
        for name in archive.namelist():
            if not re.fullmatch(r"xl/worksheets/[^/]+\.xml", name):
                continue
            rows, columns, overlap = 0, 0, b""
            with archive.open(name) as stream:
                while block := stream.read(4 * limits.MIB):
                    text, overlap = overlap + block, block[-200:]
                    # Cells that are only formatted close their own tag, and take no room.
                    cells = re.findall(rb' r="([A-Z]{1,3})(\d+)"[^>]*(?<!/)>', text)
                    rows = max([rows, *map(int, {row for _, row in cells})])
                    columns = max(
                        [columns, *map(_column_number, {letters for letters, _ in cells})]
                    )
            limits.enforce("rows times columns", rows * columns, limits.MAX_SHEET_CELLS)


def _column_number(letters: bytes) -> int:
    return sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters)))
