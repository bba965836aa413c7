"""Opens the files of a folder, and keeps for each sheet its plans or the reason why it has none."""

import re
import zlib
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field

from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.findings import Skipped
from credit_spreads.inputs.folder import InputFile
from credit_spreads.inputs.formats.content import decoding_errors
from credit_spreads.inputs.formats.grid import Grid
from credit_spreads.inputs.formats.opening import open_sheets
from credit_spreads.inputs.layouts.plan import Plan
from credit_spreads.inputs.linking.keys import Key, bond_key, cusip_of
from credit_spreads.inputs.values.securities import is_isin

Progress = Callable[[str], None]
_TAPE_NAME = re.compile(r"(?i)(?<![a-z])trace(?![a-z])|bond_trades|btds")
BY_CHOICE = "is skipped by sources.yml"


@dataclass(frozen=True)
class OpenSheet:
    file: InputFile
    grids: list[Grid]  # what it may be, the likeliest first

    @property
    def name(self) -> str | None:
        return self.grids[0].sheet


@dataclass
class Readings:
    sheets: list[OpenSheet] = field(default_factory=list)
    plans: list[Plan] = field(default_factory=list)
    skipped: list[Skipped] = field(default_factory=list)
    errors: dict[str, dict[str, InputError]] = field(default_factory=dict)  # by table, then file
    given_up: set[Plan] = field(default_factory=set)
    bonds: set[Key] = field(default_factory=set)  # those that a list of terms names

    def is_listed_bond(self, text: str) -> bool:
        return bond_key("code", text) in self.bonds

    def is_bond(self, text: str) -> bool:
        """Eurobonds' ISINs start with XS, and bonds' CUSIPs have letters in their issue number."""
        cusip = cusip_of("code", text.upper())
        is_evident = not cusip[6:8].isdigit() if cusip else text[:2] == "XS" and is_isin(text)
        return is_evident or self.is_listed_bond(text)

    def fail(self, file: InputFile, sheet: str | None, tables: list[str], cause: object) -> None:
        """A file whose tables are stated stops the build. Any other is skipped."""
        for table in tables:
            self.errors.setdefault(table, {})[file.name] = InputError(f"{file.name}: {cause}")
        if not tables:
            self.skipped.append(Skipped(file.name, sheet, str(cause)))

    def give_up(self, plan: Plan, error: InputError) -> None:
        """On a sheet whose start looked sound."""
        self.plans = [own for own in self.plans if own is not plan]
        self.given_up.add(plan)
        stated = [plan.reading.table.name] * plan.reading.is_stated
        self.fail(plan.reading.file, plan.reading.grid.sheet, stated, error)


def open_files(files: list[InputFile], progress: Progress) -> Readings:
    readings = Readings()
    for number, file in enumerate(files, 1):
        progress(f"Opening file {number} of {len(files)}")
        unwanted = {entry.sheet for entry in file.entries if entry.is_on("skip")}
        if None in unwanted:
            readings.skipped.append(Skipped(file.name, None, BY_CHOICE))
            continue
        try:
            for sheet in _sheets_of(file):
                if sheet.name in unwanted:
                    readings.skipped.append(Skipped(file.name, sheet.name, BY_CHOICE))
                else:
                    readings.sheets.append(sheet)
        except InputError as error:
            # A part of the tape that cannot be opened would leave a hole that nothing shows.
            if str(error).startswith("cannot be read") and _is_tape(file):
                raise InputError(f"{file.name}: {error}") from None
            readings.fail(file, None, file.stated_tables, error)
    return readings


def _is_tape(file: InputFile) -> bool:
    start = file.content.start(4096) if file.content and file.name.endswith(".gz") else b""
    with suppress(zlib.error):
        start = zlib.decompressobj(wbits=31).decompress(start)
    return bool(_TAPE_NAME.search(file.name)) or b"trc_st" in start.lower()


def _sheets_of(file: InputFile) -> list[OpenSheet]:
    if file.problem:
        raise InputError(file.problem)
    if file.content is None or not (file.has_data_suffix or file.stated_tables):
        raise InputError("is no data file, by its ending")
    source = file.source
    for entry in file.entries:
        source = source.updated(entry)
    with decoding_errors():
        sheets = open_sheets(file.content, file.name, source.encoding, source.separator)
        return [OpenSheet(file, _readable(grids)) for grids in sheets]


def _readable(grids: list[Grid]) -> list[Grid]:
    """A file may fall apart under one separator and not under another."""
    sound, errors = [], []
    for grid in grids:
        try:
            sound += [grid] * bool(grid.head)
        except InputError as error:
            errors.append(error)
    if not sound:
        raise errors[0] if errors else InputError("is empty")
    return sound
