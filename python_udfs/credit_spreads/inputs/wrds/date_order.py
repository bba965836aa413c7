"""Whether a download writes the day or the month first. WRDS offers both."""

import datetime as dt
import re
from collections.abc import Callable, Iterator
from functools import cache
from itertools import islice

from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.values.dates import parse_date

CELLS_AT_ONCE = 1500
_NUMBERS = re.compile(r"\d{1,2}([/.-])\d{1,2}\1\d{4}")


def numeric_date_format(cells: Iterator[str]) -> str:
    """The order that reads every cell, and puts the fewest trades on weekends.

    A file in order of date may open with many rows of one day, so it is read until they differ.
    """
    texts: set[str] = set()
    while batch := set(islice(cells, CELLS_AT_ONCE)):
        texts |= set(filter(_NUMBERS.fullmatch, batch))
        if not texts:
            break
        mark = min(texts).lstrip("0123456789")[0]
        formats = [mark.join(parts) for parts in (("%m", "%d", "%Y"), ("%d", "%m", "%Y"))]
        month_first, day_first = (_faults(texts, own) for own in formats)
        if month_first != day_first:
            return formats[day_first < month_first]
    if texts:
        raise InputError(
            f"has dates such as {min(texts)}, which may have the day or the month first. "
            "Download it with dates as YYYY-MM-DD"
        )
    return "%m/%d/%Y"


def date_reader(cells: Iterator[str]) -> Callable[[str], dt.date | None]:
    """For dates that may fall on any day: the month is first, unless one of `cells` denies it."""
    texts = filter(_NUMBERS.fullmatch, set(cells))
    is_day_first = any(parse_date(own, "dmy") and not parse_date(own, "mdy") for own in texts)
    return cache(lambda text: parse_date(text.removesuffix(".0"), "dmy" if is_day_first else "mdy"))


def _faults(texts: set[str], date_format: str) -> tuple[int, int]:
    unreadable = weekends = 0
    for text in texts:
        try:
            weekends += dt.datetime.strptime(text, date_format).isoweekday() > 5
        except ValueError:
            unreadable += 1
    return unreadable, weekends
