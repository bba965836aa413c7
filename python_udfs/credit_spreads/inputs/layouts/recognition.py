"""Opens a file and finds the layout of each grid in it."""

import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from xml.etree.ElementTree import ParseError

import duckdb
import pyarrow as pa
from python_calamine import CalamineError

from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.folder import InputFile
from credit_spreads.inputs.formats.parquet_files import parquet_grid
from credit_spreads.inputs.formats.spreadsheets import sheet_grids
from credit_spreads.inputs.formats.text_files import text_grids
from credit_spreads.inputs.layouts.identifiers import Identifiers
from credit_spreads.inputs.layouts.long_layout import plan_long
from credit_spreads.inputs.layouts.plan import Plan, Reading
from credit_spreads.inputs.layouts.preset import PRESETS, Preset
from credit_spreads.inputs.layouts.wide_layout import plan_wide
from credit_spreads.inputs.schema import TABLES, Table
from credit_spreads.inputs.values.dates import looks_like_date

WORKBOOK_MAGIC = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
VENDORS = sorted(
    (preset for preset in PRESETS.values() if preset.requires or preset.signature),
    # Named columns are the surest sign, and bare identifiers the weakest.
    key=lambda preset: (preset.or_known_ids, preset.shape != "long"),
)


@contextmanager
def decoding_errors() -> Iterator[None]:
    try:
        yield
    except (
        OSError,
        EOFError,
        zlib.error,
        zipfile.BadZipFile,
        CalamineError,
        ParseError,
        pa.ArrowInvalid,
        duckdb.InvalidInputException,
        duckdb.IOException,
    ) as error:
        raise InputError(f"cannot be read: {str(error).splitlines()[0]}") from None


def plan_file(file: InputFile, table: Table, identifiers: Identifiers) -> list[Plan]:
    """A plan for the file, or for each sheet of a workbook that holds the table."""
    with file.path.open("rb") as stream:
        magic = stream.read(4)
    is_workbook = magic in WORKBOOK_MAGIC
    if is_workbook:
        grids = sheet_grids(file.path, file.source.sheet)
    elif magic == b"PAR1" or file.path.suffix.lower() == ".parquet":
        grids = [parquet_grid(file.path)]
    else:
        grids = text_grids(file.path, file.source.encoding, file.source.separator)

    plans, failures = [], []
    for grid in grids:
        try:
            plans.append(_plan(Reading(file, grid, table, identifiers)))
        except InputError as error:
            failures.append((grid, error))
        if plans and not is_workbook:
            return plans
    if not plans:
        if is_workbook and len(failures) > 1:
            raise InputError(". ".join(f"Sheet {grid.sheet} {error}" for grid, error in failures))
        raise failures[0][1]
    plans[0].notes += [f"Sheet {grid.sheet} is not read: it {error}." for grid, error in failures]
    return plans


def _plan(reading: Reading) -> Plan:
    source, table = reading.file.source, reading.table
    if chosen := source.layout or (source.across and "wide"):
        if table.name in PRESETS[chosen].tables and (plan := _try(reading, PRESETS[chosen], True)):
            return plan
        raise InputError(f"does not have the layout {chosen}, or holds nothing for {table.name}")

    # The table's own column names come first, then a vendor's, then those in sources.yml.
    with suppress(InputError):
        plain = replace(reading, file=replace(reading.file, source=replace(source, constants={})))
        if plan_long(plain, PRESETS["long"]) and (plan := plan_long(reading, PRESETS["long"])):
            return plan
    failures = []
    own = PRESETS["wide" if source.value else "long"]
    # Headings that sources.yml names as columns are not identifiers.
    vendors = [
        v for v in VENDORS if table.name in v.tables and not (v.or_known_ids and source.columns)
    ]
    for preset in [*vendors, own]:
        try:
            if plan := _try(reading, preset, is_chosen=preset is own):
                return plan
        except InputError as error:
            failures.append(error)
    cause = str(failures[0]) if failures else "has no column of dates below a header"
    raise InputError(cause + _where_it_belongs(reading))


def _try(reading: Reading, preset: Preset, is_chosen: bool) -> Plan | None:
    if preset.shape == "wide":
        return plan_wide(reading, preset, is_chosen)
    if preset.shape == "transposed":
        dated = [row for row in reading.grid.head[:5] if _is_row_of_dates(row.cells)]
        if not is_chosen and not dated:
            return None
        # A title may hold a date too, but the periods' row is fuller, or has an empty corner.
        top = max(dated, key=lambda r: (sum(map(bool, r.cells[1:])), not r.cell(0)), default=None)
        first_line = top.line if top and not is_chosen else 0
        reading = replace(reading, grid=reading.grid.transposed(first_line))
    return plan_long(reading, preset)


def _is_row_of_dates(cells: list[str]) -> bool:
    return len(cells) > 1 and 2 * sum(map(looks_like_date, cells[1:])) >= len(cells) - 1


def _where_it_belongs(reading: Reading) -> str:
    for preset in VENDORS:
        for name in sorted(preset.tables.keys() - {reading.table.name}):
            with suppress(InputError):
                if not preset.or_known_ids and _try(
                    replace(reading, table=TABLES[name]), preset, False
                ):
                    return f". It would load as {name}, in the layout {preset.name}"
    return ""
