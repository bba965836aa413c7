"""Weekly and monthly price bars, which bear their first day's date and their last day's close."""

import datetime as dt
from collections.abc import Collection
from itertools import pairwise

from credit_spreads.inputs.values.stamps import FRIDAY, ONE_DAY, SUNDAY

MONDAY = 0
MIN_MONTHS, MIN_WEEKS = 3, 4


def bar_ends(dates: Collection[dt.date]) -> dict[dt.date, dt.date]:
    """The last weekday of the period that each date starts, or nothing if they start none."""
    days = sorted(day for day in set(dates) if day.year < dt.MAXYEAR)
    if ends := _ends(days):
        return ends
    # A download may close with the quote of the day on which it was made.
    return {start: min(end, days[-1] - ONE_DAY) for start, end in _ends(days[:-1]).items()}


def _ends(days: list[dt.date]) -> dict[dt.date, dt.date]:
    if len(days) >= MIN_MONTHS and all(day.day == 1 for day in days):
        months = min(round((b - a).days / 30.4) for a, b in pairwise(days))
        return {day: _last_weekday(day, months) for day in days} if months in (1, 3) else {}
    if len(days) >= MIN_WEEKS and {day.weekday() for day in days} in ({MONDAY}, {SUNDAY}):
        return {day: day + (FRIDAY - day.weekday()) % 7 * ONE_DAY for day in days}
    return {}


def _last_weekday(first: dt.date, months: int) -> dt.date:
    last = (first + 31 * months * ONE_DAY).replace(day=1) - ONE_DAY
    return last - max(last.weekday() - FRIDAY, 0) * ONE_DAY
