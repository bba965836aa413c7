"""Which of a statement's columns are not the group's own figures, as first reported."""

import re
from collections.abc import Iterator

from credit_spreads.inputs.formats.grid import Row
from credit_spreads.inputs.recognition.hints import plain
from credit_spreads.inputs.recognition.sheet import is_number

RESTATED = r"(as )?restated|reclassified|angepasst|omarbeidet"
_FORECAST = re.compile(
    r"(?i)\b(est|estimates?|forecast|projected|pro ?forma|current|last 12m|ltm|ttm)\b(?!/)"
)
_GROUP = re.compile(r"(the )?(group|consolidated|kon[sc]ern\w*|konzern)")
_PARENT = re.compile(
    r"(the )?(parent( company| bank)?|company|stand ?alone|separate|unconsolidated"
    r"|mor(selskap|bank)\w*|moder(bolag|selskab)\w*)"
)


def own_periods(periods: dict[int, str], head: list[Row], index: int) -> dict[int, str]:
    """`index` is the row of the periods."""
    headings = head[max(index - 1, 0) : index + 2]
    others = set(_of_parent(periods, head[max(index - 3, 0) : index + 2]))
    others |= {
        p for p in periods for r in headings if _FORECAST.search(r.cell(p)) and len(r.cell(p)) < 20
    }
    kept = {p: end for p, end in periods.items() if p not in others}
    restated = {p for p in kept for row in headings if re.search(RESTATED, plain(row.cell(p)))}
    first_reported = {end for p, end in kept.items() if p not in restated}
    return {p: end for p, end in kept.items() if p not in restated or end not in first_reported}


def note_on_others(periods: dict[int, str], top: Row, below: list[Row]) -> list[str]:
    """Names the columns of figures, right of the first period, that are not read."""
    unread = [
        f"{position + 1} ({' '.join(top.cell(position).split())})"
        for position in range(min(periods), len(top.cells))
        if position not in periods and top.cell(position)
        if any(is_number(row.cell(position)) for row in below)
    ]
    listed = ", ".join(unread[:6]) + ", ..." * (len(unread) > 6)
    reason = "as only the group's first figures for a past period are read"
    return [f"Left out, {reason}: column {listed}."] if unread else []


def _of_parent(periods: dict[int, str], headings: list[Row]) -> Iterator[int]:
    """A merged heading covers the empty cells after it."""
    for row in headings:
        scope, scopes = "", {}
        for position in range(min(periods, default=0), max(periods, default=0) + 1):
            scope = scopes[position] = plain(row.cell(position)) or scope
        if any(map(_GROUP.fullmatch, scopes.values())):
            yield from (position for position in periods if _PARENT.fullmatch(scopes[position]))
