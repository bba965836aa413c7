"""Excel workbooks, old and new."""

import re
import zipfile
from collections.abc import Iterator
from decimal import Decimal
from functools import partial
from pathlib import Path, PurePosixPath
from xml.etree import ElementTree

from python_calamine import CalamineSheet, CalamineWorkbook

from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.formats import limits
from credit_spreads.inputs.formats.grid import BATCH_CELLS, Grid, Row, cell_text


def sheet_grids(path: Path) -> list[Grid]:
    """Every sheet that holds anything."""
    limits.enforce("size in bytes", path.stat().st_size, limits.MAX_WORKBOOK_BYTES)
    percents = {}
    if zipfile.is_zipfile(path):
        _enforce_unzipped_limits(path)
        percents = _percent_cells(path)
    try:
        with path.open("rb") as stream:  # by content, whatever the extension
            workbook = CalamineWorkbook.from_filelike(stream)
        sheets = [workbook.get_sheet_by_name(name) for name in workbook.sheet_names]
    except BaseException as error:
        if type(error).__name__ != "PanicException":  # the Rust reader's, on a damaged file
            raise
        raise InputError("cannot be read: the workbook is damaged") from None
    grids = [_grid(sheet, percents.get(sheet.name, set())) for sheet in sheets]
    if filled := [grid for grid in grids if grid.head]:
        return filled
    raise InputError("is empty")


def _grid(sheet: CalamineSheet, percents: set[tuple[int, int]]) -> Grid:
    """A sheet is gone through several times, so a small one is converted once."""
    if sheet.height * sheet.width > BATCH_CELLS // 4:
        return Grid(partial(_rows, sheet, percents), sheet=sheet.name)
    return Grid(list(_rows(sheet, percents)).__iter__, sheet=sheet.name)


def _rows(sheet: CalamineSheet, percents: set[tuple[int, int]]) -> Iterator[Row]:
    if sheet.start is not None:
        first = sheet.start[1] + 1
        for line, cells in enumerate(sheet.iter_rows(), start=1):
            if percents:
                yield Row(
                    line, [_text(c, (line, p) in percents) for p, c in enumerate(cells, first)]
                )
            else:
                yield Row(line, [c if isinstance(c, str) else cell_text(c) for c in cells])


def _text(cell: object, is_percent: bool) -> str:
    if isinstance(cell, float) and is_percent:
        return cell_text(float(Decimal(repr(cell)) * 100)) + "%"
    return cell_text(cell)


def _percent_cells(path: Path) -> dict[str, set[tuple[int, int]]]:
    """By sheet, the row and column of each cell that shows 0.015 as 1.5%."""
    with zipfile.ZipFile(path) as archive:

        def parts(member: str, tag: str) -> list[ElementTree.Element]:
            if member not in archive.namelist():
                return []
            return ElementTree.fromstring(archive.read(member)).findall(tag)

        formats = {"9", "10"} | {
            own.get("numFmtId")
            for own in parts("xl/styles.xml", "{*}numFmts/*")
            if "%" in re.sub(r'"[^"]*"|[\\_*].|\[[^]]*]', "", own.get("formatCode", ""))
        }
        all_styles = enumerate(parts("xl/styles.xml", "{*}cellXfs/*"))
        styles = [str(number) for number, style in all_styles if style.get("numFmtId") in formats]
        if not styles:
            return {}
        pattern = rf'<(?:\w+:)?c (?=[^>]*\bs="(?:{"|".join(styles)})")[^>]*\br="([A-Z]+)(\d+)"'
        members = {
            link.get("Id"): f"xl/worksheets/{PurePosixPath(link.get('Target', '')).name}"
            for link in parts("xl/_rels/workbook.xml.rels", "*")
        }
        return {
            sheet.get("name", ""): {
                (int(row), _column_number(letters))
                for letters, row in re.findall(pattern.encode(), archive.read(members[link]))
            }
            for sheet in parts("xl/workbook.xml", "{*}sheets/*")
            for key, link in sheet.items()
            if key.endswith("}id") and members.get(link) in archive.namelist()
        }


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
