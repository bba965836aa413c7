"""Whether a download writes the day or the month first. WRDS offers both."""

import datetime as dt
import re

from credit_spreads.inputs.errors import InputError

_NUMBERS = re.compile(r"\d{1,2}([/.-])\d{1,2}\1\d{4}")


def numeric_date_format(cells: list[str]) -> str:
    """The order that reads every cell, and puts the fewest trades on weekends."""
    found = [match for cell in cells if (match := _NUMBERS.fullmatch(cell.strip()))]
    if not found:
        return "%m/%d/%Y"
    mark = found[0][1]
    formats = [mark.join(parts) for parts in (("%m", "%d", "%Y"), ("%d", "%m", "%Y"))]
    faults = [_faults([match[0] for match in found], own) for own in formats]
    if faults[0] == faults[1]:
        raise InputError(
            f"has dates such as {found[0][0]}, which may have the day or the month first. "
            "Download it with dates as YYYY-MM-DD"
        )
    return formats[faults[1] < faults[0]]


def _faults(texts: list[str], date_format: str) -> tuple[int, int]:
    unreadable = weekends = 0
    for text in texts:
        try:
            weekends += dt.datetime.strptime(text, date_format).isoweekday() > 5
        except ValueError:
            unreadable += 1
    return unreadable, weekends
