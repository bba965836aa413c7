"""Dates in any common spelling. The order of day and month is decided for a whole column."""

import calendar
import datetime as dt
import re
from collections.abc import Collection
from functools import lru_cache

from credit_spreads.inputs.errors import OpenFact

DATE_ORDERS = ("dmy", "mdy", "ymd")
EXCEL_EPOCH = dt.date(1899, 12, 30)
# Day 0, for dates that are written as a count of days.
DATE_ORIGINS = {
    "excel": EXCEL_EPOCH,
    "stata": dt.date(1960, 1, 1),
    "sas": dt.date(1960, 1, 1),
    "r": dt.date(1970, 1, 1),
}
DAY_COUNT = re.compile(r"(\d{5})([.,]\d+)?")
CENTURY_PIVOT = 69  # as in POSIX: 68 is 2068, 69 is 1969
# More dates than this against the majority's order mean a mixed column, not a few typos.
MAX_DISSENT = 0.1
MIN_DATES_TO_JUDGE = 15  # fewer could all be weekdays by chance

# English, Nordic, German, Spanish, French, Italian, Portuguese and Dutch.
_MONTH_NAMES = (
    "january januar januari enero janvier gennaio janeiro",
    "february februar februari febrero février fevrier febbraio fevereiro",
    "march mars marts märz mrz marzo março maart mrt",
    "april abril avril aprile",
    "may mai maj mayo maggio maio mei",
    "june juni junio juin giugno junho",
    "july juli julio juillet luglio julho",
    "august augusti agosto août aout augustus",
    "september septiembre septembre settembre setembro",
    "october oktober octubre octobre ottobre outubro",
    "november noviembre novembre novembro",
    "december desember dezember diciembre décembre dicembre dezembro",
)
_MONTHS = {
    name[:length]: number
    for number, names in enumerate(_MONTH_NAMES, start=1)
    for name in names.split()
    for length in range(3, len(name) + 1)
    if name[:length] != "jui"  # juin or juillet
}
_ZONE = r"(?:[+-]\d\d(?::?\d\d)?|[a-z]{1,4})?"
_TIME = r"(?:t|:|,?\s+)\d{1,2}:\d\d(?::\d\d(?:[.,]\d+)?)?\s*(?:[ap]m)?\s*" + _ZONE
_WEEKDAY = r"(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+"
_GAP = r"[\s,./-]*"
_DAY, _MONTH, _YEAR = r"(?P<d>\d\d?)(?:st|nd|rd|th)?", r"(?P<m>[^\W\d]{3,})", r"(?P<y>\d{4}|\d\d)"
_UNAMBIGUOUS = [
    re.compile(pattern)
    for pattern in (
        r"(?P<y>\d{4})[-/. ](?P<m>\d\d?)[-/. ](?P<d>\d\d?)",
        r"(?P<y>\d{4})(?P<m>\d\d)(?P<d>\d\d)(?:[.,]0+)?",
        f"{_DAY}{_GAP}{_MONTH}{_GAP}{_YEAR}",
        rf"{_MONTH}{_GAP}{_DAY}[\s,./-]+{_YEAR}",
        rf"(?P<y>\d{{4}}){_GAP}{_MONTH}{_GAP}{_DAY}",
    )
]
_PERIODS = [
    re.compile(pattern)
    for pattern in (
        r"(?P<y>\d{4})-(?P<m>\d\d)",
        rf"(?P<y>\d{{4}}){_GAP}{_MONTH}",
        rf"{_MONTH}[\s-]+(?P<y>(19|20)\d\d)",
        rf"{_MONTH}(-|\s?')(?P<y>\d\d)",
        r"(?P<m>\d\d?)[-/](?P<y>(19|20)\d\d)",
        r"(?P<y>\d{4})m(?P<m>\d\d?)",
        r"(?P<y>\d{4})[ -]?q(?P<q>[1-4])",
        r"q(?P<q>[1-4])(?:[ -]| fy)?(?P<y>\d{4})",
        r"h(?P<h>[12])[ -](?P<y>\d{4})",
        r"(?P<y>\d{4})[ -]?h(?P<h>[12])",
        r"(?P<m>9)m (?P<y>\d{4})",
    )
]
_NUMERIC = re.compile(r"(\d\d?)[-/.] ?(\d\d?)[-/.] ?(\d{4}|\d\d)")


@lru_cache(maxsize=1 << 16)  # the files of one folder share most of their dates
def parse_date(text: str, order: str) -> dt.date | None:
    """`order` matters only to all-numeric dates that do not start with a four-digit year."""
    text = _without_time(text)
    if numeric := _NUMERIC.fullmatch(text):
        return _date(**dict(zip(order, numeric.groups(), strict=True)))
    if DAY_COUNT.fullmatch(text):
        return EXCEL_EPOCH + dt.timedelta(int(text[:5]))
    if period := next(filter(None, (pattern.fullmatch(text) for pattern in _PERIODS)), None):
        # Known no sooner than the period's end.
        parts = period.groupdict()
        month = parts.get("m") or str(3 * int(parts.get("q", 0)) + 6 * int(parts.get("h", 0)))
        first = _date(period["y"], month, "1")
        return first and first.replace(day=calendar.monthrange(first.year, first.month)[1])
    found = next(filter(None, (pattern.fullmatch(text) for pattern in _UNAMBIGUOUS)), None)
    return _date(**found.groupdict()) if found else None


def looks_like_date(text: str) -> bool:
    return any(parse_date(text, order) for order in ("dmy", "mdy"))


def is_numeric_date(text: str) -> bool:
    return _NUMERIC.fullmatch(text.strip()) is not None


def has_short_year(text: str) -> bool:
    numeric = _NUMERIC.fullmatch(_without_time(text))
    return numeric is not None and len(numeric[3]) == 2


def lacks_century(text: str) -> bool:
    """Also where the month is a word."""
    return not re.search(r"\d{4}", _without_time(text))


def decide_order(column: str, texts: Collection[str], usual: str | None = None) -> str:
    """The order that the column's values prove. `usual` is a vendor's, used if they prove none."""
    proof: dict[str, list[str]] = {"dmy": [], "mdy": []}
    undecided = []
    for text in sorted(text for text in texts if _NUMERIC.fullmatch(_without_time(text))):
        day_first, month_first = parse_date(text, "dmy"), parse_date(text, "mdy")
        if day_first and month_first:
            undecided += [text] * (day_first != month_first)
        elif day_first or month_first:
            proof["dmy" if day_first else "mdy"].append(text)

    best, other = sorted(proof, key=lambda order: -len(proof[order]))
    if _is_likelier_year_first([*proof[best], *undecided], best):
        example = [*proof[best], *undecided][0]
        raise OpenFact(
            f"Is {column} year-first (ymd), as {example!r} could be, or {best}?", "date_order: ymd"
        )
    if not undecided:
        return best
    if len(proof[other]) > MAX_DISSENT * len(proof[best]):
        examples = f"{proof['dmy'][0]!r} and {proof['mdy'][0]!r}"
        raise OpenFact(
            f"{column} mixes day-first (dmy) and month-first (mdy) dates, as in {examples}. "
            "Which is right?",
            f"date_order: {best}",
        )
    if proof[best]:
        return best
    if usual:
        return usual
    raise OpenFact(
        f"Is {column} day-first (dmy) or month-first (mdy), as in {undecided[0]!r}?",
        "date_order: mdy",
    )


def _is_likelier_year_first(texts: list[str], order: str) -> bool:
    """20-01-13 reads both ways, but the wrong way scatters trading days over the weekends."""

    def are_weekdays(order: str) -> bool:
        return all((date := parse_date(text, order)) and date.weekday() < 5 for text in texts)

    if len(texts) < MIN_DATES_TO_JUDGE or not all(map(has_short_year, texts)):
        return False
    return are_weekdays("ymd") and not are_weekdays(order)


@lru_cache(maxsize=1 << 16)
def _without_time(text: str) -> str:
    """The date as written: a time zone does not move it."""
    return re.sub(f"^{_WEEKDAY}|{_TIME}$", "", text.strip().lower())


def _date(y: str, m: str, d: str) -> dt.date | None:
    year = int(y) + (0 if len(y) == 4 else 2000 if int(y) < CENTURY_PIVOT else 1900)
    try:
        return dt.date(year, int(m) if m.isdigit() else _MONTHS.get(m, 0), int(d))
    except ValueError:
        return None
