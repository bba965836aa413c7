"""Turns a statement that lists its items downwards into one with a row per firm and period."""

import re
from collections import defaultdict
from dataclasses import replace

from credit_spreads.inputs.formats.grid import Row
from credit_spreads.inputs.linking.names import has_legal_suffix
from credit_spreads.inputs.recognition.account_periods import PERIOD_START
from credit_spreads.inputs.recognition.accounts import TELLING
from credit_spreads.inputs.recognition.draft import FIRM_KEYS
from credit_spreads.inputs.recognition.header import Header
from credit_spreads.inputs.recognition.headings import read_heading, read_unit, tokens_of
from credit_spreads.inputs.recognition.item_lists import (
    ITEM_CONCEPTS,
    MAX_TITLE_ROWS,
    as_records,
    is_filter,
    items_among,
)
from credit_spreads.inputs.recognition.period_headings import (
    complete_years,
    usual_label,
    years_among_quarters,
)
from credit_spreads.inputs.recognition.sections import labels_by_section
from credit_spreads.inputs.recognition.sheet import Sheet, is_date, is_written_date, mostly
from credit_spreads.inputs.recognition.statement_columns import (
    RESTATED,
    note_on_others,
    own_periods,
)
from credit_spreads.inputs.recognition.titles import footnotes, months_in
from credit_spreads.inputs.recognition.unit_columns import UNIT_HEADING, unit_in, with_unit
from credit_spreads.inputs.values.currencies import known_currency
from credit_spreads.inputs.values.words import name_key

_YEAR = re.compile(r"(?i)(?:fy ?)?((?:19|20)\d\d)(?:\.0| ?a| ?fy)?|fy ?(\d\d)")
_SPLIT_YEAR = re.compile(r"(?i)(?:fy ?)?((?:19|20)\d\d) ?[-/\u2013] ?(?:19|20)?(\d\d)")
_SPAN = re.compile(
    r"(?i)\b((3|6|9|12|three|six|nine|twelve) months|(\d\d|thirteen) weeks(?= end|$)"
    r"|(?P<word>quarter|half[- ]year|year)s?(?= end(ed|ing)\b))\b"
)
_REMARK = re.compile(
    rf"(?i)\(?\b({RESTATED}|(un)?audited|actual|as (previously )?reported)\b\)?"
    r"|(?<=\d\d) ?(\*+|[¹²³]|\([1-9a-d]\))$"
)


def turn_statement(sheet: Sheet) -> tuple[Sheet, Header] | None:
    """For periods across the top and items down the side, of one firm or of several."""
    head = sheet.grid.head
    scored = [(_fitness(row), -index) for index, row in enumerate(head[:MAX_TITLE_ROWS])]
    fitness, index = max(scored)[0], -max(scored)[1]
    if not fitness[-1]:
        return None
    top = head[index]
    periods = complete_years(_periods(top), head, index)
    periods = own_periods(periods, head, index)
    below = sheet.grid.sample[index + 1 :]
    side = range(min(periods, default=0))
    label = max(
        side, key=lambda p: len(items_among(sheet, [r.cell(p) for r in below])), default=None
    )
    if label is None:
        return None
    found = items_among(sheet, [row.cell(label) for row in below])
    is_title = len(periods) == 1 and any(
        len(row.cells) > 2 * len(top.cells) and row.cells[-1] for row in below
    )
    if is_title:  # a date above a table of another kind
        return None
    if len(found) < 2 and not found.intersection(TELLING) and not (found and sheet.stated):
        return None
    sheet.grid.notes += note_on_others(periods, top, below)
    if not sheet.grid.is_sampled_whole:
        below = [row for row in sheet.grid.filled_rows() if row.line > top.line]

    keys = [p for p in side if p != label and read_heading(top.cell(p)).concept in FIRM_KEYS]
    if not keys and (end := _next_statement(top, below, label)):
        sheet.grid.notes.append(
            f"Line {below[end].line} starts another statement, which is not read. "
            "Give each a file or sheet of its own."
        )
        below = below[:end]
    keys += [p for p in side if p != label and p not in keys and is_filter(sheet, top.cell(p))]
    keys += [p for p in side if p not in (label, *keys) and _holds_currencies(top, below, p)]
    dated = [
        row
        for row in head[:index]
        if read_heading(row.cell(label)).concept in ("published_on", "currency")
        or PERIOD_START.fullmatch(row.cell(label))
    ]
    spans = _spans(head[: index + 2], periods, label) or years_among_quarters(periods, head, index)
    records: dict[tuple[tuple[str, ...], int], dict[tuple[str, int], str]] = defaultdict(dict)
    rows = [*(row for row in dated if row.cell(max(periods))), *below]
    beside = [p for p in side if p != label and UNIT_HEADING.fullmatch(top.cell(p))][:1]
    for row, name in zip(rows, _labels(sheet, rows, label, periods), strict=True):
        title = with_unit(name, "".join(map(row.cell, beside)))
        if not name and all(unit_in(row.cell(p)) for p in periods):
            title = "Unit"
        firm = tuple(map(row.cell, keys))
        for position, date in periods.items() if any(map(row.cell, periods)) else ():
            record = records[firm, position]
            if not record:
                record |= {(top.cell(p), 0): row.cell(p) for p in keys}
                record |= {("period_end", 0): date} | (
                    {("period_months", 0): spans[position]} if spans else {}
                )
            repeat = next(n for n in range(len(below) + 2) if (title, n) not in record)
            record[title, repeat] = row.cell(position)

    units = [row for row in below[:MAX_TITLE_ROWS] if _states_unit(row.cell(label), row, periods)]
    titles = [
        Row(row.line, row.cells[: min(periods) + 1])
        for row in head[:index]
        if not _periods(row) or row.cell(label)
    ]
    corners = [Row(row.line, [row.cell(label)]) for row in [top, *units[:1]]]
    corners += [Row(row.line, [row.cell(label)]) for row in head[:index] if _periods(row)]
    corners += [Row(top.line, [line]) for line in footnotes(below, min(periods))]
    return as_records(
        sheet, [*titles, *corners], top.line, [(top.line, r) for r in records.values()]
    )


def turn_series(sheet: Sheet) -> Sheet | None:
    """For dates across the top and a row per security."""
    for row in sheet.grid.head[:MAX_TITLE_ROWS]:
        dates = sum(map(is_written_date, row.cells))
        if dates >= 3 and 2 * dates > len(row.cells):
            return replace(sheet, grid=sheet.grid.transposed(row.line))
    return None


def _holds_currencies(top: Row, below: list[Row], position: int) -> bool:
    cells = [cell for row in below if (cell := row.cell(position))]
    return read_heading(top.cell(position)).concept == "currency" and mostly(cells, known_currency)


def _labels(sheet: Sheet, rows: list[Row], label: int, periods: dict[int, str]) -> list[str]:
    """A row that sources.yml names as written keeps that label."""
    terms = (re.split(r" [+/-] |#", formula) for formula in sheet.source.columns.values())
    named = {name_key(term) for own in terms for term in own}
    written = (row.cell(label).lstrip("+-= ") for row in rows)
    pairs = zip(written, labels_by_section(rows, label, periods), strict=True)
    return [own if name_key(own) in named else meant for own, meant in pairs]


def _next_statement(top: Row, below: list[Row], label: int) -> int | None:
    """Where a block starts that has another firm's name, or other periods."""
    periods, start = _periods(top), None
    for place, row in enumerate(below):
        if read_heading(row.cell(label)).concept in ITEM_CONCEPTS and any(map(row.cell, periods)):
            start = place + 1
        elif start and read_unit(tokens_of(row.cell(label))) and (own := _periods(row)):
            lone = [r for r in below[max(start, place - 3) : place] if not any(map(r.cell, own))]
            if own != periods or any(has_legal_suffix(r.cell(0)) for r in lone):
                return place - len(lone)
    return None


def _periods(row: Row) -> dict[int, str]:
    """By position, the end of each period that heads a column."""
    is_labelled = any(
        read_heading(cell).concept in ("period_end", "date") for cell in row.cells[:2]
    )
    found = {}
    for position, cell in enumerate(row.cells[1:], 1):
        if not cell or (
            "." in cell
            and cell.lstrip("-").replace(".", "", 1).isdigit()
            and not cell.endswith(".0")
        ):
            continue
        last = _SPAN.sub("", _REMARK.sub("", cell).strip().rpartition("\n")[2]).strip()
        last = re.sub(r"(?i)^(years? |quarter )?end(ed|ing) ", "", last)
        last = usual_label(last)
        if year := _YEAR.fullmatch(last):
            found[position] = year[1] or f"20{year[2]}"
        elif is_date(last) if is_labelled else is_written_date(last) and not last.isdigit():
            found[position] = last
    found |= _split_years(row)
    filled = sum(bool(cell.strip()) for cell in row.cells[min(found, default=0) :])
    return found if 2 * len(found) >= filled else {}


def _split_years(row: Row) -> dict[int, str]:
    """2019/20 ends in 2020. Only its neighbours tell 2010-11 from a November."""
    split = {
        p: own for p in range(1, len(row.cells)) if (own := _SPLIT_YEAR.fullmatch(row.cell(p)))
    }
    ends = {p: str(int(own[1]) + 1) for p, own in split.items()}
    are_years = all(ends[p][2:] == own[2] for p, own in split.items())
    return ends if are_years and (len(ends) > 1 or max(ends.values(), default="") > "2012") else {}


def _fitness(row: Row) -> tuple[bool, bool, int]:
    """A row that is labelled as the period ends is best, then full dates, then years."""
    label = " ".join(row.cells[:1])
    periods = _periods(row)
    if not periods or re.search(
        r"(?i)fil(ing|ed)|export|publi|saved|updated|announce|print|start", label
    ):
        return False, False, 0
    has_days = any(
        not re.fullmatch(r"(?i)\d{4}|.*q.*|.*h[12].*|9m.*", date) for date in periods.values()
    )
    is_title = len(periods) == 1 and len(row.cells) > 3
    return read_heading(label).concept == "period_end", has_days and not is_title, len(periods)


def _spans(rows: list[Row], periods: dict[int, str], label: int) -> dict[int, str]:
    """The months that each column covers, where headings such as "3 Months Ended" say."""
    # Columns such as Q1 2020 are quarters, even below "Year ended 31 December".
    are_named = any(re.search(r"(?i)q[1-4]|h[12]|9m", end) for end in periods.values())
    for row in reversed(rows):
        spans, months = {}, None
        for position in range(label, max(periods) + 1):
            if (span := _SPAN.search(row.cell(position))) and not (are_named and span["word"]):
                months = months_in(span[0])
            if position in periods and months:
                spans[position] = str(months)
        if len(spans) == len(periods):
            return spans
    return {}


def _states_unit(label: str, row: Row, periods: dict[int, str]) -> bool:
    bracket = re.search(r"\(([^()]*)\)$", label)
    stated = read_unit(tokens_of(bracket[1] if bracket else label))
    return bool(stated and stated[0]) and not any(map(row.cell, periods))
