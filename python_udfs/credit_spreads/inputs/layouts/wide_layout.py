"""Layouts with dates down the side and a series in each column, under any number of header rows."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import islice

from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.formats.grid import Grid, Row
from credit_spreads.inputs.layouts.plan import Group, Plan, Reading, lacks_columns
from credit_spreads.inputs.layouts.preset import Label, Preset
from credit_spreads.inputs.values.dates import looks_like_date
from credit_spreads.inputs.values.words import is_missing, name_key, tidy

DATE_TITLES = {"date", "dates", "datetime", "dato", "datum", "observationdate", "timeperiod"}
VENDOR_ERROR = re.compile(r"\$\$ER|#ERROR|#N/A (Invalid|Field|Requesting|Authori)", re.IGNORECASE)


@dataclass
class _Series:
    """What the header says of one column."""

    ids: list[str] = field(default_factory=list)
    fields: list[str] = field(default_factory=list)
    constants: dict[str, str] = field(default_factory=dict)
    labels: list[Label] = field(default_factory=list)


def plan_wide(reading: Reading, preset: Preset, is_chosen: bool) -> Plan | None:
    """None if the grid does not look like the preset, unless sources.yml chose it."""
    for index in data_starts(reading.grid):
        if is_chosen or _has_signature(reading, preset, index):
            plan = Plan(reading, preset, index, reading.fields(preset.tables[reading.table.name]))
            if _find_groups(plan):
                return plan
    return None


@lru_cache(maxsize=4)  # every preset asks it of the same grid
def data_starts(grid: Grid) -> list[int]:
    """The rows of the head at which a run of dated rows begins."""
    dated = [_is_dated(row) for row in grid.head]
    # One amount of five digits would pass for a serial date, so look at the next rows too.
    return [
        index
        for index in range(1, len(dated))
        if dated[index]
        and not dated[index - 1]
        and 2 * sum(run := dated[index : index + 5]) > len(run)
    ]


def _is_dated(row: Row) -> bool:
    def filled(cells: Iterable[str]) -> Iterator[str]:
        return (cell for cell in map(str.strip, cells) if not is_missing(cell))

    cells = list(islice(filled(row.cells), 2))
    if not cells or _is_period(cells[0]):
        return bool(cells)
    if cells[0].isdigit() and any(map(_is_written_date, cells[1:2])):  # after a row number
        return True
    # The dates may come last; a title row such as "Start Date, ..." starts with a word.
    return not cells[0][0].isalpha() and _is_written_date(next(filled(reversed(row.cells))))


def _is_period(cell: str) -> bool:
    return looks_like_date(cell) or re.fullmatch(r"(19|20)\d\d", cell) is not None


def _is_written_date(cell: str) -> bool:
    """A serial date cannot be told from a price, except by its place or heading."""
    return looks_like_date(cell) and not re.fullmatch(r"\d+([.,]\d+)?", cell)


def _has_signature(reading: Reading, preset: Preset, header_rows: int) -> bool:
    head = reading.grid.head
    titles = [tidy(cell) for cell in head[header_rows - 1].cells]
    if preset.or_known_ids:
        # Headers that are taken for identifiers must not be the table's own column names.
        own_names = {name_key(name) for name in reading.table.public} - DATE_TITLES
        if own_names.intersection(map(name_key, titles)):
            return False
        if any(map(reading.identifiers.recognises, titles)):
            return True
    rows = head[: None if preset.or_known_ids else header_rows]
    signature = re.compile(preset.signature or "(?!)", re.IGNORECASE)
    words = (cell for row in rows for cell in row.cells if not cell.replace(".", "").isdigit())
    headings = (_heading(reading, preset, cell) for cell in words)
    return any(map(signature.fullmatch, headings))


def _heading(reading: Reading, preset: Preset, cell: str) -> str:
    return reading.file.stem if preset.unnamed and name_key(cell) == preset.unnamed else tidy(cell)


def _find_groups(plan: Plan) -> bool:
    groups: dict[tuple[object, ...], Group] = {}
    ranks: dict[tuple[object, ...], int] = {}
    header = plan.reading.grid.head[: plan.header_rows]
    titles = [
        " ".join(filter(None, (row.cell(position) for row in header[-3:])))
        or f"number {position + 1}"
        for position in range(plan.width)
    ]
    dates = date_positions(plan)
    date_position = plan.width - 1 if dates == {plan.width - 1} else None
    for position, series in enumerate(_describe_all(plan, dates)):
        if position in dates:
            date_position = position
            continue
        if not (plan.has_data(position) or any(row.cell(position) for row in header[-2:])):
            continue
        unwanted = next((label.unwanted for label in series.labels if label.unwanted), None)
        if unwanted or date_position is None:
            plan.ignored.append((titles[position], unwanted or "has no dates to its left"))
            continue
        first_cell = plan.reading.grid.head[plan.header_rows].cell(position)
        if VENDOR_ERROR.match(first_cell):
            plan.ignored.append((titles[position], f"holds the vendor's error {first_cell[:60]}"))
            continue
        targets = _targets(plan, series)
        if not targets:
            plan.ignored.append((titles[position], f"is no item of {plan.reading.table.name}"))
        else:
            plan.notes += [label.note for label in series.labels if label.note]
        identity = _identity(plan, series) | {plan.reading.date_column: date_position}
        for name, rank in targets.items():
            key = tuple(identity.items())
            # The same item twice goes in twice, so that a disagreement is reported.
            if ranks.get((*key, name)) == rank:
                key = (*key, ("repeat", position))
            group = groups.setdefault(key, dict(identity))
            rival = ranks.get((*key, name))
            if rival is not None:
                loser = position if rival < rank else int(group[name])
                plan.ignored.append((titles[loser], f"gives {name}, as a better column does"))
            if rival is None or rank < rival:
                group[name], ranks[*key, name] = position, rank
                plan.series_columns.add(name)

    id_column = plan.reading.id_column
    if id_column in plan.fields and any(id_column in group for group in groups.values()):
        # Where headings name the securities, the file's name does not stand in for the rest.
        plan.fields[id_column] = replace(plan.fields[id_column], from_file_name=False)
    incomplete = []
    for group in groups.values():
        if missing := plan.complete(group):
            incomplete = missing
            cells = (group[name] for name in plan.series_columns & group.keys())
            plan.ignored += [(titles[int(cell)], f"has no {', '.join(missing)}") for cell in cells]
        else:
            plan.groups.append(group)
    if incomplete and not plan.groups:
        raise lacks_columns(incomplete, titles, plan.preset.name)
    return bool(plan.groups)


def date_positions(plan: Plan) -> set[int]:
    head, width = plan.reading.grid.head, plan.width
    header, body = head[: plan.header_rows], head[plan.header_rows :]
    titled = {p for p in range(width) if name_key(plan.title(p)) in DATE_TITLES}
    if titled == {width - 1}:
        return titled
    tops = [
        next((cell for row in body if not is_missing(cell := row.cell(p))), "")
        for p in range(width)
    ]
    found = titled | {p for p, cell in enumerate(tops) if _is_written_date(cell)}
    first = next((p for p, cell in enumerate(tops) if p in found or _is_period(cell)), None)
    if first is None or first in found:
        return found

    # Serial dates without a title: each block is headed like the first, and unlike its values.
    def headed(position: int) -> bool:
        return bool(header[-1].cell(position))

    if headed(first) != headed(first + 1):
        later = range(first + 2, width - 1)
        found |= {
            p
            for p in later
            if looks_like_date(tops[p]) and headed(p) == headed(first) != headed(p + 1)
        }
    return found | {first}


def _describe_all(plan: Plan, dates: set[int]) -> Iterator[_Series]:
    """With `fills_right`, a heading covers the empty cells after it, as a merged cell does."""
    header = plan.reading.grid.head[: plan.header_rows]
    carried = [""] * len(header)
    first_dates = min(dates - {plan.width - 1}, default=-1)
    for position in range(plan.width):
        own = [_heading(plan.reading, plan.preset, row.cell(position)) for row in header]
        series = _describe(plan, position, own)
        is_named = bool(series.ids or series.constants)
        if is_named and position in dates:
            carried = own
        carried = [cell or left for cell, left in zip(own, carried, strict=True)]
        if plan.preset.fills_right and carried != own:
            filled = _describe(plan, position, carried)
            series = replace(series if is_named else filled, fields=series.fields or filled.fields)
        if own[-1] and position > first_dates and position not in dates:
            carried[-1] = ""  # the heading just above a series is that series' alone
        yield series


def _describe(plan: Plan, position: int, cells: list[str]) -> _Series:
    header = list(zip(plan.reading.grid.head, cells, strict=False))
    recognises = plan.reading.identifiers.recognises
    series = _Series()
    for label in plan.preset.labels:
        for row, cell in header[-1:] if label.last_row else header:
            if not cell or name_key(cell) in DATE_TITLES or (label.row and position == 0):
                continue
            if label.row and not re.fullmatch(label.row, row.cell(0), re.IGNORECASE):
                continue
            if found := re.fullmatch(label.match, cell, re.IGNORECASE):
                series.labels.append(label)
                for name, text in (found.groupdict() | label.set).items():
                    if text and name == "field":
                        is_id = plan.preset.or_known_ids and recognises(text)
                        series.fields += [] if is_id else [text]
                    elif text and name.split("_")[0] == "id":
                        series.ids.append(text.strip())
                    elif text and name in plan.reading.table.columns:
                        series.constants.setdefault(name, text)
    series.ids += filter(recognises, cells)
    return series


def _identity(plan: Plan, series: _Series) -> Group:
    identity: Group = dict(series.constants)
    column = plan.reading.file.source.across or plan.reading.id_column
    if column and series.ids:
        best = plan.reading.identifiers.best(series.ids) or series.ids[0]
        if best != series.ids[0]:
            plan.notes.append(f"{series.ids[0]} is read as {best}.")
        identity[column] = best
        plan.aliases[best] = series.ids
    return identity


def _targets(plan: Plan, series: _Series) -> dict[str, int]:
    """The columns of the table that a series fills, each with how good a source it is."""
    reading = plan.reading
    if reading.file.source.value:
        plan.guesses_items = False
        return {reading.file.source.value: 0}
    if plan.preset.name == "wide":
        raise InputError("is wide, so sources.yml needs `value`: the column that its cells fill")
    names, is_guess = (series.fields, False) if series.fields else _field_by_name(plan)
    targets = {}
    for name, spec in plan.fields.items():
        known = list(map(name_key, spec.names))
        if ranks := [known.index(key) for key in map(name_key, names) if key in known]:
            targets[name] = min(ranks)
            if is_guess:
                plan.notes.append(
                    f"No item is named, so values are read as {name}. Set `value` otherwise."
                )
            else:
                plan.guesses_items = False
    return targets


def _field_by_name(plan: Plan) -> tuple[list[str], bool]:
    """The field that the sheet's or file's name gives its bare series, and if that is a guess."""
    reading, preset = plan.reading, plan.preset
    defaults = preset.default_fields.get(reading.table.name, {})
    fields = [spec for table in preset.tables.values() for spec in table.values()]
    codes = [name for spec in fields for name in spec.names if "_" in name]
    for hint in (reading.grid.sheet or "", reading.file.stem) if preset.default_fields else ():
        words = "_{}_".format("_".join(re.findall(r"[a-z\d]+", hint.lower())))
        if named := [code for code in codes if f"_{code}_" in words]:
            return named[:1], False
        for pattern, name in defaults.items():
            if pattern and re.search(pattern, hint, re.IGNORECASE):
                return [name], True
    return [defaults.get("", "")], True
