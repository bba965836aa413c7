"""Turns a statement that lists its items downwards into one with a row per firm and period."""

import re
from collections import defaultdict
from dataclasses import replace

from credit_spreads.inputs.formats.grid import Row
from credit_spreads.inputs.recognition.accounts import DEBT_PARTS, ITEMS, TELLING
from credit_spreads.inputs.recognition.draft import FIRM_KEYS
from credit_spreads.inputs.recognition.header import Header, read_header
from credit_spreads.inputs.recognition.headings import read_heading, read_unit, tokens_of
from credit_spreads.inputs.recognition.sheet import Sheet, column_values, is_date, is_written_date
from credit_spreads.inputs.recognition.titles import months_in
from credit_spreads.inputs.values.words import name_key

MAX_TITLE_ROWS = 30
_YEAR = re.compile(r"(?i)(?:fy ?)?((?:19|20)\d\d)(?:\.0| ?a| ?fy)?|fy ?(\d\d)")
_SPAN = re.compile(r"(?i)\b(3|6|9|12|three|six|nine|twelve) months\b")
_FORECAST = re.compile(r"(?i)\b(est|estimates?|forecast|projected|current|last 12m|ltm|ttm)\b(?!/)")
_ITEM_CONCEPTS = {*ITEMS, *DEBT_PARTS, "shares_outstanding"}


def turn_statement(sheet: Sheet) -> tuple[Sheet, Header] | None:
    """For periods across the top and items down the side, of one firm or of several."""
    head = sheet.grid.head
    scored = [(_fitness(row), -index) for index, row in enumerate(head[:MAX_TITLE_ROWS])]
    fitness, index = max(scored)[0], -max(scored)[1]
    if not fitness[-1]:
        return None
    top = head[index]
    periods = _periods(top)
    headings = head[max(index - 1, 0) : index + 1]
    periods = {
        p: end
        for p, end in periods.items()
        if not any(_FORECAST.search(r.cell(p)) and len(r.cell(p)) < 20 for r in headings)
    }
    below = sheet.grid.sample[index + 1 :]
    side = range(min(periods, default=0))
    label = max(
        side, key=lambda p: len(_items_among(sheet, [r.cell(p) for r in below])), default=None
    )
    if label is None:
        return None
    found = _items_among(sheet, [row.cell(label) for row in below])
    is_title = len(periods) == 1 and any(
        len(row.cells) > 2 * len(top.cells) and row.cells[-1] for row in below
    )
    if is_title:  # a date above a table of another kind
        return None
    if len(found) < 2 and not found.intersection(TELLING) and not (found and sheet.stated):
        return None
    if not sheet.grid.is_sampled_whole:
        below = [row for row in sheet.grid.filled_rows() if row.line > top.line]

    keys = [p for p in side if p != label and read_heading(top.cell(p)).concept in FIRM_KEYS]
    dated = [
        row
        for row in head[:index]
        if read_heading(row.cell(label)).concept in ("published_on", "currency")
    ]
    spans = _spans(head[: index + 2], periods, label)
    records: dict[tuple[tuple[str, ...], int], dict[tuple[str, int], str]] = defaultdict(dict)
    for row in [*(row for row in dated if row.cell(max(periods))), *below]:
        firm = tuple(map(row.cell, keys))
        for position, date in periods.items() if any(map(row.cell, periods)) else ():
            record = records[firm, position]
            if not record:
                record |= {(top.cell(p), 0): row.cell(p) for p in keys}
                record |= {("period_end", 0): date} | (
                    {("period_months", 0): spans[position]} if spans else {}
                )
            title = row.cell(label).lstrip("+-= ")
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
    return _as_records(
        sheet, [*titles, *corners], top.line, [(top.line, r) for r in records.values()]
    )


def pivot_items(sheet: Sheet, header: Header) -> tuple[Sheet, Header] | None:
    """For a row per firm, period and item, with the amount in one column."""
    if not (
        header.has("item") and header.has("value") and header.has("date", "period_end", "year")
    ):
        return None
    item, value = header.positions["item"], header.positions["value"]
    labels = column_values(sheet.grid, header.rows, item)
    if not any(
        read_heading(label).concept in {*_ITEM_CONCEPTS, "close", "market_cap"} for label in labels
    ):
        return None
    keys = [p for concept, p in header.positions.items() if concept not in ("item", "value")]
    top = sheet.grid.head[header.rows - 1]
    records: dict[tuple[object, ...], tuple[int, dict[tuple[str, int], str]]] = {}
    for row in sheet.grid.filled_rows():
        if row.line > top.line and read_heading(row.cell(item)).concept:
            key: tuple[object, ...] = tuple(map(row.cell, keys))
            # An item given twice gets a row of its own, so that a disagreement is reported.
            while key in records and (row.cell(item), 0) in records[key][1]:
                key = (*key, "again")
            start = (row.line, {(header.titles[p], 0): row.cell(p) for p in keys})
            records.setdefault(key, start)[1][row.cell(item), 0] = row.cell(value)
    return _as_records(sheet, sheet.grid.head[: header.rows - 1], top.line, list(records.values()))


def turn_series(sheet: Sheet) -> Sheet | None:
    """For dates across the top and a row per security."""
    for row in sheet.grid.head[:MAX_TITLE_ROWS]:
        dates = sum(map(is_written_date, row.cells))
        if dates >= 3 and 2 * dates > len(row.cells):
            return replace(sheet, grid=sheet.grid.transposed(row.line))
    return None


def _as_records(
    sheet: Sheet, title: list[Row], line: int, records: list[tuple[int, dict[tuple[str, int], str]]]
) -> tuple[Sheet, Header]:
    named = " ".join(map(name_key, sheet.source.columns.values()))
    labels = dict.fromkeys(label for _, record in records for label in record)
    wanted = [
        label for label in labels if read_heading(label[0]).concept or name_key(label[0]) in named
    ]
    above = [row for row in title if "".join(row.cells).strip()][-MAX_TITLE_ROWS:]
    body = [Row(own, [record.get(label, "") for label in wanted]) for own, record in records]
    rows = [*above, Row(line, [label for label, _ in wanted] or ["none"]), *body]
    turned = replace(sheet, grid=sheet.grid.rearranged(rows))
    return turned, read_header(turned, len(above) + 1)


def _items_among(sheet: Sheet, labels: list[str]) -> set[str]:
    named = {name_key(title): name for name, title in sheet.source.columns.items()}
    concepts = (named.get(name_key(label)) or read_heading(label).concept for label in labels)
    return _ITEM_CONCEPTS.intersection(filter(None, concepts))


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
        last = _SPAN.sub("", cell.strip().rpartition("\n")[2]).strip()
        last = re.sub(r"(?i)^(years? |quarter )?end(ed|ing) ", "", last)
        if year := _YEAR.fullmatch(last):
            found[position] = year[1] or f"20{year[2]}"
        elif is_date(last) if is_labelled else is_written_date(last) and not last.isdigit():
            found[position] = last
    filled = sum(bool(cell.strip()) for cell in row.cells[min(found, default=0) :])
    return found if 2 * len(found) >= filled else {}


def _fitness(row: Row) -> tuple[bool, bool, int]:
    """A row that is labelled as the period ends is best, then full dates, then years."""
    label = " ".join(row.cells[:1])
    periods = _periods(row)
    if not periods or re.search(
        r"(?i)fil(ing|ed)|export|publi|saved|updated|announce|print|start", label
    ):
        return False, False, 0
    has_days = any(not re.fullmatch(r"(?i)\d{4}|.*q.*", date) for date in periods.values())
    is_title = len(periods) == 1 and len(row.cells) > 3
    return read_heading(label).concept == "period_end", has_days and not is_title, len(periods)


def _spans(rows: list[Row], periods: dict[int, str], label: int) -> dict[int, str]:
    """The months that each column covers, where headings such as "3 Months Ended" say."""
    for row in reversed(rows):
        spans, months = {}, None
        for position in range(label, max(periods) + 1):
            if span := _SPAN.search(row.cell(position)):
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
