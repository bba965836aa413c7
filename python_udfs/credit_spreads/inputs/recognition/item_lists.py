"""Turns lists of items into sheets with a row per firm and period."""

import re
from dataclasses import replace

from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.formats.grid import Row
from credit_spreads.inputs.recognition.account_periods import PERIOD_START
from credit_spreads.inputs.recognition.accounts import ITEMS
from credit_spreads.inputs.recognition.debt import DEBT_PARTS, LIKE_DEBT
from credit_spreads.inputs.recognition.draft import FIRM_KEYS
from credit_spreads.inputs.recognition.header import Header, read_header
from credit_spreads.inputs.recognition.headings import read_heading
from credit_spreads.inputs.recognition.sheet import Sheet, column_values
from credit_spreads.inputs.recognition.unit_columns import UNIT_HEADING, with_unit
from credit_spreads.inputs.values.currencies import known_currency
from credit_spreads.inputs.values.numbers import RATIOS
from credit_spreads.inputs.values.words import name_key

MAX_TITLE_ROWS = 30
ITEM_CONCEPTS = {*ITEMS, *DEBT_PARTS, "shares_outstanding"}
_ITEM_OF_YEAR = re.compile(r"(?is)(.{1,200}?)[\s_]+\(?(?:fy ?)?((?:19|20)\d\d)\)?")


def pivot_items(sheet: Sheet, header: Header) -> tuple[Sheet, Header] | None:
    """For a row per firm, period and item, with the amount in one column."""
    if not (
        header.has("item") and header.has("value") and header.has("date", "period_end", "year")
    ):
        return None
    item, value = header.positions["item"], header.positions["value"]
    labels = column_values(sheet.grid, header.rows, item)
    if not any(
        read_heading(label).concept in {*ITEM_CONCEPTS, "close", "market_cap"} for label in labels
    ):
        return None
    keys = [p for concept, p in header.positions.items() if concept not in ("item", "value")]
    keys += [
        p for p, title in enumerate(header.titles) if p not in keys and is_filter(sheet, title)
    ]
    top = sheet.grid.head[header.rows - 1]
    units = [p for p, title in enumerate(header.titles) if UNIT_HEADING.fullmatch(title)][:1]
    records: dict[tuple[object, ...], tuple[int, dict[tuple[str, int], str]]] = {}
    for row in sheet.grid.filled_rows():
        if row.line > top.line and read_heading(row.cell(item)).concept:
            shared = {(header.titles[p], 0): row.cell(p) for p in keys}
            unit = "".join(map(row.cell, units))
            if known_currency(unit) and not header.has("currency"):
                shared["currency", 0], unit = unit, ""
            key: tuple[object, ...] = tuple(shared.values())
            label = (with_unit(row.cell(item), unit), 0)
            # An item given twice gets a row of its own, so that a disagreement is reported.
            while key in records and label in records[key][1]:
                key = (*key, "again")
            records.setdefault(key, (row.line, shared))[1][label] = row.cell(value)
    return as_records(sheet, sheet.grid.head[: header.rows - 1], top.line, list(records.values()))


def stack_years(sheet: Sheet, header: Header) -> tuple[Sheet, Header] | None:
    """For a row per firm, under headings such as "Total assets th USD 2020"."""
    found = {p: _ITEM_OF_YEAR.fullmatch(title) for p, title in enumerate(header.titles)}
    items = {p: own for p, own in found.items() if own and items_among(sheet, [own[1]])}
    if not items or not header.has(*FIRM_KEYS) or header.has("date", "period_end", "year"):
        return None
    items |= {p: own for p, own in found.items() if own and LIKE_DEBT.search(own[1])}
    shared = {(title, 0): p for p, title in enumerate(header.titles) if not found[p]}
    shared = {label: p for label, p in shared.items() if not _is_figure(label[0])}
    top = sheet.grid.head[header.rows - 1]
    records = [
        (
            row.line,
            {label: row.cell(p) for label, p in shared.items()}
            | {("year", 0): year}
            | {(own[1], 0): row.cell(p) for p, own in items.items() if own[2] == year},
        )
        for row in sheet.grid.filled_rows()
        for year in sorted({own[2] for own in items.values()})
        if row.line > top.line
    ]
    return as_records(sheet, sheet.grid.head[: header.rows - 1], top.line, records)


def _is_figure(title: str) -> bool:
    """One without a year belongs to none of them."""
    return read_heading(title).concept in {*ITEM_CONCEPTS, "market_cap", "close", "price"}


def as_records(
    sheet: Sheet, title: list[Row], line: int, records: list[tuple[int, dict[tuple[str, int], str]]]
) -> tuple[Sheet, Header]:
    named = " ".join(map(name_key, sheet.source.columns.values()))
    labels = dict.fromkeys(label for _, record in records for label in record)
    wanted = [
        label
        for label in labels
        if read_heading(label[0]).concept
        or name_key(label[0]) in named
        or is_filter(sheet, label[0])
        or LIKE_DEBT.search(label[0])
        or UNIT_HEADING.fullmatch(label[0])
        or PERIOD_START.fullmatch(label[0])
    ]
    _refuse_mixed_units([label for label, _ in wanted], [record for _, record in records])
    above = [row for row in title if "".join(row.cells).strip()][-MAX_TITLE_ROWS:]
    body = [Row(own, [record.get(label, "") for label in wanted]) for own, record in records]
    rows = [*above, Row(line, [label for label, _ in wanted] or ["none"]), *body]
    turned = replace(sheet, grid=sheet.grid.rearranged(rows))
    return turned, read_header(turned, len(above) + 1)


def _refuse_mixed_units(labels: list[str], records: list[dict[tuple[str, int], str]]) -> None:
    """Only one heading is read for an item, so a record that has it under another would lose it."""
    first: dict[str, str] = {}
    for label in labels:
        heading = read_heading(label)
        if heading.concept not in ITEM_CONCEPTS or heading.unit in RATIOS:
            continue
        other = first.setdefault(name_key(heading.bare), label)
        is_alone = (record.get((label, 0)) and not record.get((other, 0)) for record in records)
        if name_key(other) != name_key(label) and any(is_alone):
            raise InputError(
                f"has both {other} and {label}. Give each unit a file or sheet of its own"
            )


def is_filter(sheet: Sheet, title: str) -> bool:
    return name_key(title) in map(name_key, [*sheet.source.keep, *sheet.source.drop])


def items_among(sheet: Sheet, labels: list[str]) -> set[str]:
    named = {name_key(title): name for name, title in sheet.source.columns.items()}
    concepts = (named.get(name_key(label)) or read_heading(label).concept for label in labels)
    return ITEM_CONCEPTS.intersection(filter(None, concepts))
