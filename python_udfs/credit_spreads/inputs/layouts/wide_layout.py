"""Layouts with dates down the side and a series in each column, under any number of header rows."""

import re
from dataclasses import dataclass, field

from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.formats.grid import Row
from credit_spreads.inputs.layouts.plan import Group, Plan, Reading, lacks_columns
from credit_spreads.inputs.layouts.preset import Preset
from credit_spreads.inputs.values.dates import looks_like_date
from credit_spreads.inputs.values.words import name_key, tidy

DATE_TITLES = {"date", "dates", "datetime", "dato", "datum", "observationdate", "timeperiod"}
VENDOR_ERROR = re.compile(r"\$\$ER|#ERROR|#N/A (Invalid|Field|Requesting|Authori)", re.IGNORECASE)


@dataclass
class _Series:
    """What the header says of one column."""

    ids: list[str] = field(default_factory=list)
    fields: list[str] = field(default_factory=list)
    constants: dict[str, str] = field(default_factory=dict)


def plan_wide(reading: Reading, preset: Preset, is_chosen: bool) -> Plan | None:
    """None if the grid does not look like the preset, unless sources.yml chose it."""
    head = reading.grid.head
    for index in range(1, len(head)):
        # One amount of five digits would pass for a serial date, so look at the next rows too.
        dated = [_is_dated(row) for row in head[index : index + 5]]
        starts_data = dated[0] and 2 * sum(dated) > len(dated) and not _is_dated(head[index - 1])
        if starts_data and (is_chosen or _has_signature(reading, preset, index)):
            plan = Plan(reading, preset, index, reading.fields(preset.tables[reading.table.name]))
            if _find_groups(plan):
                return plan
    return None


def _is_dated(row: Row) -> bool:
    cells = [cell.strip() for cell in row.cells if cell.strip()]
    if looks_like_date(cells[0]) or re.fullmatch(r"(19|20)\d\d", cells[0]):
        return True
    # The dates may come last; a title row such as "Start Date, ..." starts with a word.
    return not cells[0][0].isalpha() and _is_written_date(cells[-1])


def _is_written_date(cell: str) -> bool:
    """A serial date cannot be told from a price, except by its place or heading."""
    return looks_like_date(cell) and not re.fullmatch(r"\d+([.,]\d+)?", cell)


def _has_signature(reading: Reading, preset: Preset, header_rows: int) -> bool:
    head = reading.grid.head
    titles = [tidy(cell) for cell in head[header_rows - 1].cells]
    if preset.or_known_ids:
        # Headers that are taken for identifiers must not be the table's own column names.
        own_names = {name_key(name) for name in reading.table.columns} - DATE_TITLES
        if own_names.intersection(map(name_key, titles)):
            return False
        if any(map(reading.identifiers.recognises, titles)):
            return True
    rows = head if preset.or_known_ids else head[:header_rows]
    signature = re.compile(preset.signature or "(?!)", re.IGNORECASE)
    return any(signature.fullmatch(tidy(cell)) for row in rows for cell in row.cells)


def _find_groups(plan: Plan) -> bool:
    groups: dict[tuple[object, ...], Group] = {}
    ranks: dict[tuple[object, ...], int] = {}
    header = plan.reading.grid.head[: plan.header_rows]
    titles = [
        " ".join(filter(None, (row.cell(position) for row in header[-3:])))
        or f"number {position + 1}"
        for position in range(plan.width)
    ]
    titled = (p for p in range(plan.width) if name_key(plan.title(p)) in DATE_TITLES)
    comes_last = list(titled) == [plan.width - 1]
    date_position, left = plan.width - 1 if comes_last else None, _Series()
    for position in range(plan.width):
        series = _describe(plan, position)
        if plan.preset.fills_right and not (series.ids or series.constants):
            series.ids, series.constants = left.ids, left.constants
        left = series
        if _holds_dates(plan, position, is_first=date_position is None):
            date_position = position
            continue
        labelled = any(row.cell(position) for row in header[-2:])
        if date_position is None or not (labelled or plan.has_data(position)):
            continue
        first_cell = plan.reading.grid.head[plan.header_rows].cell(position)
        if VENDOR_ERROR.match(first_cell):
            plan.ignored.append((titles[position], f"holds the vendor's error {first_cell[:60]}"))
            continue
        targets = _targets(plan, series)
        if not targets:
            plan.ignored.append((titles[position], f"is no item of {plan.reading.table.name}"))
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


def _holds_dates(plan: Plan, position: int, is_first: bool) -> bool:
    if name_key(plan.title(position)) in DATE_TITLES:
        return True
    cell = plan.reading.grid.head[plan.header_rows].cell(position)
    if is_first:
        return bool(cell)
    return _is_written_date(cell)


def _describe(plan: Plan, position: int) -> _Series:
    header = plan.reading.grid.head[: plan.header_rows]
    series = _Series()
    for label in plan.preset.labels:
        for row in header[-1:] if label.last_row else header:
            cell = tidy(row.cell(position))
            if not cell or name_key(cell) in DATE_TITLES or (label.row and position == 0):
                continue
            if label.row and not re.fullmatch(label.row, row.cell(0), re.IGNORECASE):
                continue
            if found := re.fullmatch(label.match, cell, re.IGNORECASE):
                for name, text in (found.groupdict() | label.set).items():
                    if text and name == "field":
                        series.fields.append(text)
                    elif text and name.split("_")[0] == "id":
                        series.ids.append(text.strip())
                    elif text and name in plan.reading.table.columns:
                        series.constants.setdefault(name, text)
    cells = (tidy(row.cell(position)) for row in header)
    series.ids += filter(plan.reading.identifiers.recognises, cells)
    return series


def _identity(plan: Plan, series: _Series) -> Group:
    identity: Group = dict(series.constants)
    column = plan.reading.file.source.across or plan.reading.id_column
    if column and series.ids:
        best = plan.reading.identifiers.best(series.ids) or series.ids[0]
        if best != series.ids[0]:
            plan.notes.append(f"{series.ids[0]} is read as {best}.")
        identity[column] = best
    return identity


def _targets(plan: Plan, series: _Series) -> dict[str, int]:
    """The columns of the table that a series fills, each with how good a source it is."""
    reading = plan.reading
    if reading.file.source.value:
        return {reading.file.source.value: 0}
    if plan.preset.name == "wide":
        raise InputError("is wide, so sources.yml needs `value`: the column that its cells fill")
    names = series.fields
    if not names:
        defaults = plan.preset.default_fields.get(reading.table.name, {})
        hinted = [
            name
            for hint in (reading.grid.sheet or "", reading.file.stem)
            for pattern, name in defaults.items()
            if pattern and re.search(pattern, hint, re.IGNORECASE)
        ]
        names = hinted[:1] or [defaults.get("", "")]
    targets = {}
    for name, spec in plan.fields.items():
        known = list(map(name_key, spec.names))
        if ranks := [known.index(key) for key in map(name_key, names) if key in known]:
            targets[name] = min(ranks)
            if not series.fields:
                plan.notes.append(
                    f"No item is named, so values are read as {name}. Set `value` otherwise."
                )
    return targets
