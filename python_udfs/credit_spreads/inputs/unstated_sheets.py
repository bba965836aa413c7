"""Recognises the sheets whose table nothing states, and decides which of their plans count."""

import re
from contextlib import suppress
from dataclasses import dataclass, field, replace

from credit_spreads.inputs.errors import InputError, SettingError, naming
from credit_spreads.inputs.findings import Skipped
from credit_spreads.inputs.formats.content import decoding_errors
from credit_spreads.inputs.formats.grid import Grid
from credit_spreads.inputs.layouts.plan import Plan
from credit_spreads.inputs.linking.file_names import tickers_in
from credit_spreads.inputs.linking.keys import bond_key
from credit_spreads.inputs.readings import OpenSheet, Progress, Readings
from credit_spreads.inputs.recognition import hints
from credit_spreads.inputs.recognition.recognise import recognise
from credit_spreads.inputs.recognition.sheet import NotInput, Sheet, Surroundings
from credit_spreads.inputs.values.words import name_key

# Old Mutual is a firm, so "old" counts only at the end of a name.
_SET_ASIDE = re.compile(
    r"\b(unused|not used|do not use|backups?|bak|obsolete|deprecated|superseded|ignored?)\b"
    r"|\b(old|copy|draft|archived?|tmp|temp|trash)( v? ?\d+)*$|^copy of\b"
)


@dataclass
class _Attempt:
    sheet: OpenSheet
    plans: list[Plan] = field(default_factory=list)
    reason: str = ""  # why it has no plans
    maybe_bonds: set[str] = field(default_factory=set)  # identifiers taken for no bond's

    @property
    def is_unnamed(self) -> bool:
        """Whether nothing says what its columns of numbers hold."""
        return any(fact.setting.startswith("value") for p in self.plans for fact in p.open_facts)


def plan_other_sheets(readings: Readings, around: Surroundings, progress: Progress) -> None:
    """A sheet is tried again where what the others hold could change its reading."""
    # A folder that is laid out in our tables keeps the numbers that those give.
    is_laid_out = bool(around.identifiers["firm_id"].known)
    filled = [p.reading for p in readings.plans if len(p.reading.grid.head) > p.header_rows]
    closed = {reading.table.name for reading in filled if is_laid_out}
    read = {(plan.reading.file.name, plan.reading.grid.sheet) for plan in readings.plans}
    waiting = [sheet for sheet in readings.sheets if _is_open(readings, sheet, is_laid_out)]

    attempts = []
    for number, sheet in enumerate(waiting, 1):
        progress(f"Recognising sheet {number} of {len(waiting)}")
        attempts.append(_attempt(sheet, around))
    for attempt in attempts:
        _learn_bonds(readings, attempt.plans)
    around = replace(around, unpriced=_unpriced_tickers(readings.plans, attempts))

    for attempt in attempts:
        sheet = attempt.sheet
        if attempt.is_unnamed or any(map(readings.is_bond, attempt.maybe_bonds)):
            attempt = _attempt(sheet, around)
        if is_laid_out and _is_set_aside(attempt, closed):
            reason = "is set aside, by its name. Name it in sources.yml to read it"
            readings.skipped.append(Skipped(sheet.file.name, sheet.name, reason))
        elif not _is_misplaced(readings, sheet):
            _accept(readings, attempt, closed, (sheet.file.name, sheet.name) in read)
        elif _is_excused(readings, attempt):
            _accept(readings, attempt, set(), is_read=False)


def _is_open(readings: Readings, sheet: OpenSheet, is_laid_out: bool) -> bool:
    if any(entry.table and entry.sheet in (None, sheet.name) for entry in sheet.file.entries):
        return False
    if sheet.file.placed_in == "defaults" and not _is_misplaced(readings, sheet):
        return False  # a firm and a date would fit most tables
    return not (is_laid_out and sheet.file.stated_tables) or _is_misplaced(readings, sheet)


def _is_set_aside(attempt: _Attempt, closed: set[str]) -> bool:
    file = attempt.sheet.file
    if file.stated_tables or any(entry.files.strip("*") for entry in file.entries):
        return False
    would_count = any(plan.reading.table.name not in closed for plan in attempt.plans)
    names = map(hints.plain, [file.stem, *file.folders])
    return would_count and any(map(_SET_ASIDE.search, names))


def _is_misplaced(readings: Readings, sheet: OpenSheet) -> bool:
    return sheet.file.name in readings.errors.get(sheet.file.placed_in or "", {})


def _attempt(sheet: OpenSheet, around: Surroundings) -> _Attempt:
    attempt = _Attempt(sheet)

    def is_bond(text: str) -> bool:
        if not (answer := around.is_bond(text)):
            attempt.maybe_bonds.add(text)
        return answer

    for grid in sheet.grids:
        try:
            if len(grid.head) < 2:
                raise NotInput("has no rows below a header")
            with decoding_errors():
                attempt.plans = recognise(Sheet(sheet.file, grid, replace(around, is_bond=is_bond)))
            break
        except SettingError:
            with naming(sheet.file.name):
                raise
        except (NotInput, InputError) as cause:
            attempt.reason = attempt.reason or str(cause)
    return attempt


def _learn_bonds(readings: Readings, plans: list[Plan]) -> None:
    for plan in plans:
        cells = {c: p for c, p in plan.bond_keys.items() if isinstance(p, int) and "term" not in c}
        if cells and plan.reading.table.name == "bonds":
            with suppress(InputError), decoding_errors():  # linking reports it
                rows = plan.reading.grid.distinct(plan.header_rows, plan.width, [*cells.values()])
                named = (pair for row in rows for pair in zip(cells, row, strict=True))
                readings.bonds.update(bond_key(concept, text) for concept, text in named if text)


def _unpriced_tickers(stated: list[Plan], attempts: list[_Attempt]) -> frozenset[str]:
    """A folder with no share prices, and just one sheet of unnamed numbers, has them there."""
    plans = stated + [plan for own in attempts if not own.is_unnamed for plan in own.plans]
    shares = (plan for plan in plans if plan.reading.table.name == "equity_prices")
    has_prices = any(plan.columns & {"close", "adjusted_close"} for plan in shares)
    if has_prices or sum(attempt.is_unnamed for attempt in attempts) != 1:
        return frozenset()
    return frozenset(ticker.upper() for plan in plans for ticker in tickers_in(plan))


def _is_excused(readings: Readings, attempt: _Attempt) -> bool:
    """An owner's folder may bear a table's name and hold anything. A file so named may not."""
    file = attempt.sheet.file
    errors = readings.errors[str(file.placed_in)]
    tables = [plan.reading.table.name for plan in attempt.plans]
    if file.placed_in in tables or any(entry.table for entry in file.entries):
        return False
    grid = attempt.sheet.grids[0]
    # "Links" are more often web pages than identifiers, and "defaults" may be settings.
    keys = {name_key(cell) for row in grid.head for cell in row.cells}
    is_namesake = file.placed_in in ("links", "defaults") and not {"identifier", "firmid"} & keys
    if is_namesake or ("/" in file.name and (tables or _is_prose(grid))):
        del errors[file.name]
        return True
    if tables:
        errors[file.name] = InputError(f"{errors[file.name]}. It would load as {tables[0]}")
    return False


def _is_prose(grid: Grid) -> bool:
    spaces = sum((grid.separator or " ").join(row.cells).count(" ") for row in grid.head)
    return spaces > 3 * sum(len(row.cells) - 1 for row in grid.head)


def _accept(readings: Readings, attempt: _Attempt, closed: set[str], is_read: bool) -> None:
    """`closed` tables take no more files. `is_read` says if the sheet feeds one already."""
    file, sheet = attempt.sheet.file, attempt.sheet.name
    if not attempt.plans and not is_read:
        readings.skipped.append(Skipped(file.name, sheet, attempt.reason))
    for plan in attempt.plans:
        table = plan.reading.table.name
        is_list = table == "firms" and plan.preset.name != "long"
        if is_read and (table in file.stated_tables or table == "firms"):
            continue
        if table in closed and not is_list:
            reason = f"holds {table}, which has files of its own. Set `table: {table}` to add it"
            readings.skipped.append(Skipped(file.name, sheet, reason))
        else:
            readings.plans.append(plan)
