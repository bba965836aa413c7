"""Time stamps that name the wrong day: local midnights east of Greenwich, saved in UTC."""

import datetime as dt
import re
from collections import defaultdict
from collections.abc import Mapping

ONE_DAY = dt.timedelta(1)
FRIDAY, SUNDAY = 4, 6
EARLIEST_MINUTE = 11 * 60  # midnight in New Zealand's summer
EUROPEAN_MIDNIGHTS = (22 * 60, 23 * 60)
CLOSING_MINUTES = range(12 * 60, 18 * 60)  # when exchanges close, by their own clocks
_CLOCK = re.compile(
    r"[T\s:,](\d\d?):(00|15|30)(?::00(?:[.,]0+)?)?\s*(PM)?\s*(Z|UTC|GMT|[+-]00:?(?:00)?)?$",
    re.IGNORECASE,
)


def from_epoch(text: str) -> str:
    """Unix time in seconds, milli-, micro- or nanoseconds as a UTC stamp; other text as it is."""
    if not (found := re.fullmatch(r"([0-9]{9}|[12][0-9]{9})(?:000){0,3}", text)):
        return text
    return (dt.datetime(1970, 1, 1, tzinfo=dt.UTC) + dt.timedelta(0, int(found[1]))).isoformat()


def day_early(dates: Mapping[str, dt.date], may_be_closes: bool = False) -> set[str]:
    """Of a column's stamps and their written dates, those that stand for the next day.

    With `may_be_closes`, afternoons with no zone are a market's that trades Sunday to Thursday.
    """
    by_minute: dict[int, list[str]] = defaultdict(list)
    in_utc = set()
    for text in dates:
        if clock := _CLOCK.search(text):
            minute = 60 * (int(clock[1]) % 12 + 12 if clock[3] else int(clock[1])) + int(clock[2])
            in_utc |= {minute} if clock[4] else set()
        elif re.fullmatch(r"\d{5}\.\d+", text):  # a spreadsheet's serial number
            minute = round(float(text) % 1 * 24 * 60)
        else:
            continue
        if minute >= EARLIEST_MINUTE and minute % 15 == 0:
            by_minute[minute].append(text)

    days = {minute: [dates[text] for text in texts] for minute, texts in by_minute.items()}
    weekdays = {minute: {day.weekday() for day in own} for minute, own in days.items()}
    possible = {minute for minute in days if FRIDAY not in weekdays[minute]}
    if may_be_closes:
        possible -= set(CLOSING_MINUTES) - in_utc
    proved = {
        minute
        for minute, own in days.items()
        if (minute in possible and SUNDAY in weekdays[minute])
        or (minute in possible & in_utc and minute in EUROPEAN_MIDNIGHTS)
        or (len(own) > 1 and all(_is_eve_of_month_end(day) for day in own))
    }
    # Summer time moves a zone's midnight by an hour.
    early = proved | {m for m in possible if m - 60 in proved or m + 60 in proved}
    return {text for minute in early for text in by_minute[minute]}


def _is_eve_of_month_end(day: dt.date) -> bool:
    return day.year < dt.MAXYEAR and (day + 2 * ONE_DAY).day == 1
