"""Periods headed by something other than a date, such as quarters below their year."""

import re

from credit_spreads.inputs.formats.grid import Row
from credit_spreads.inputs.layouts.preset import Field
from credit_spreads.inputs.recognition.sheet import is_written_date

_YEAR = re.compile(r"\d{4}")
_PART = re.compile(r"(?i)q[1-4]|h[12]|[1-4]q|[12]h")
_WHOLE = re.compile(r"(?i)fy|(full[- ])?year|total|annual")
_ENDED = re.compile(
    r"(?i)(?:^|\b(?:ended|ending|as of|at) )(\d\d?(?:st|th)? [a-z]{3,9}|[a-z]{3,9}\.? \d\d?)"
    r",?(?: \(.*\))?$"
)
_YEAR_END = re.compile(
    r"(?i)\b(?:fye|(?:fiscal|financial) year(?:[ -]end\w*| is \w+ ?(?:-|to))|years? end\w*)"
    r"(?: (?:in|on|is))?[\s:]*(?:\d\d?(?:st|th)? )?([a-z]{3,9})\b"
)
_MONTH_SPANS = {"jan mar": "Q1", "apr jun": "Q2", "jul sep": "Q3", "oct dec": "Q4"}
_MONTH_SPANS |= {"jan jun": "H1", "jul dec": "H2", "jan sep": "9M", "jan dec": "FY"}
_LABELS = {
    r"(?:([1-4])q|q([1-4]))[ '-]*fy ?(?:20)?(\d\d)": r"Q\1\2 FY20\3",
    r"(?:([1-4])q ?|q([1-4])[ '-]+)(?:20)?(\d\d)": r"Q\1\2 20\3",
    r"(?:([12])h ?|h([12])[ '-]+)(?:20)?(\d\d)": r"H\1\2 20\3",
    r"9m[ '-]*(?:20)?(\d\d)": r"9M 20\1",
} | {
    rf"{span[:3]}[a-z]*\W+{span[4:]}[a-z]*\W+(\d{{4}})": rf"{label} \1"
    for span, label in _MONTH_SPANS.items()
}


def usual_label(text: str) -> str:
    """Q3 2020 for 3Q20 or Jul-Sep 2020, and so for other parts of a year."""
    return Field(map=_LABELS).mapped(text)


def last_month_of_year(text: str) -> str | None:
    """From words such as "Fiscal year ends in June" or "Fiscal year is October-September"."""
    words = {word.title() for word in _YEAR_END.findall(text) if word != "may"}
    months = {word for word in words if is_written_date(f"{word} 2001")}
    return months.pop() if len(months) == 1 else None


def complete_years(periods: dict[int, str], head: list[Row], index: int) -> dict[int, str]:
    """Gives each bare year in row `index` the quarter or day that the rows around it state."""
    if not periods or not all(map(_YEAR.fullmatch, periods.values())):
        return periods
    for row in _neighbours(head, index):
        if parts := _in_parts(periods, head[index], row):
            return parts
    for row in _neighbours(head, index):
        own = {position: _day_in(row.cell(position)) for position in periods}
        if all(own.values()):
            return {position: f"{own[position]} {year}" for position, year in periods.items()}
    days = {day for row in head[: index + 1] for cell in row.cells if (day := _day_in(cell))}
    if len(days) != 1:  # of several, each may head other columns
        return periods
    return {position: f"{min(days)} {year}" for position, year in periods.items()}


def years_among_quarters(periods: dict[int, str], head: list[Row], index: int) -> dict[int, str]:
    """The months of each column, where a row beside the dates has both Q3 and FY."""
    for row in _neighbours(head, index):
        months = {p: _months_of(re.sub(r"\W*(19|20)\d\d\W*", "", row.cell(p))) for p in periods}
        if set(months.values()) == {"3", "12"}:
            return months
    return {}


def _neighbours(head: list[Row], index: int) -> list[Row]:
    return [*head[max(index - 1, 0) : index], *head[index + 1 : index + 2]]


def _months_of(label: str) -> str:
    return "12" if _WHOLE.fullmatch(label) else "3" if re.fullmatch(r"(?i)q[1-4]", label) else ""


def _in_parts(years: dict[int, str], top: Row, row: Row) -> dict[int, str]:
    """A merged year covers the empty cells after it."""
    if not any(_PART.fullmatch(row.cell(position)) for position in years):
        return {}
    found, year = {}, None
    for position in range(min(years), len(row.cells)):
        year = years.get(position) if top.cell(position) else year
        label = row.cell(position)
        if year and _PART.fullmatch(label):
            found[position] = f"{label[::-1] if label[0].isdigit() else label} {year}"
        elif year and (_WHOLE.fullmatch(label) or (position in years and not label)):
            found[position] = year
    return found


def _day_in(cell: str) -> str | None:
    found = _ENDED.search(" ".join(cell.split()))
    return found[1] if found and is_written_date(f"{found[1]} 2001") else None
