"""What the lines above a header say of the whole sheet."""

import re
from dataclasses import dataclass, field
from itertools import takewhile

from credit_spreads.inputs.formats.grid import Row
from credit_spreads.inputs.linking.names import has_legal_suffix
from credit_spreads.inputs.recognition.headings import (
    read_heading,
    read_unit,
    tokens_of,
    with_plain_units,
)
from credit_spreads.inputs.values.currencies import known_currency
from credit_spreads.inputs.values.dates import looks_like_date
from credit_spreads.inputs.values.numbers import MULTIPLES, RATIOS
from credit_spreads.inputs.values.securities import is_isin
from credit_spreads.inputs.values.words import is_missing

MAX_LINE, MAX_FOOTNOTE = 400, 120
_OF_ALL_AMOUNTS = re.compile(
    r"(?i)\b(amounts|figures|values|numbers|data|beløp|belopp|beträge|angaben|montants)\b"
    r"|^\W*(notes?\W+)?(in|units?|currency|(fiscal|financial) year (ends?|is))\b"
)
_FACTS = (
    "ticker",
    "name",
    "cusip",
    "isin",
    "cik",
    "gvkey",
    "code",
    "sector",
    "sic_code",
    "country",
)
_AS_OF = re.compile(
    r"(?i)\b(?:as (?:of|at)|(?:valuation|holdings?|pricing|price) date|^date\b)\W*(.+)"
)
_LISTING = re.compile(
    r"(.*?)\s*\((?:(?i:NYSE|Nasdaq\w*|AMEX): ?([A-Z.-]{1,6})|([A-Z.]{1,7}(?: [A-Z]{2})?)"
    r"(?:-[A-Z]{2,3})?)\)"  # FactSet adds the country
)
_PERIODS = {
    3: r"quarter(ly|s)?|3 months.*|three months.*|q|(1[234]|thirteen) weeks",
    6: r"semi-? ?annual(ly)?|half-? ?year(ly)?|interim|6 months.*|six months.*|2[4-8] weeks",
    9: r"9 months.*|nine months.*|(3[69]|40) weeks",
    12: r"annual(ly)?|year(ly|s)?|12 months.*|twelve months.*|fy|ttm|ltm|5[23] weeks",
}


@dataclass
class Title:
    text: str = ""
    multiple: str | None = None  # of money
    share_multiple: str | None = None  # where it is stated apart
    ratio: str | None = None
    currency: str | None = None
    date: str | None = None
    months: int | None = None
    facts: dict[str, str] = field(default_factory=dict)  # by concept


def months_in(text: str) -> int | None:
    found = (
        months for months, word in _PERIODS.items() if re.fullmatch(word, text.strip().lower())
    )
    return next(found, None)


def date_in_name(name: str) -> str | None:
    """The one date that a file's or sheet's name holds, if it cannot be read in two ways."""
    pattern = r"(?<![\d])((?:19|20)\d\d[-_.]?\d\d[-_.]?\d\d|\d\d?[ -]?[A-Za-z]{3}[ -]?\d{4})(?!\d)"
    found = [text.replace("_", "-") for text in re.findall(pattern, name)]
    return found[0] if len(found) == 1 and looks_like_date(found[0]) else None


def read_title(rows: list[Row]) -> Title:
    title = Title()
    for row in rows:
        cells = [cell for cell in map(str.strip, row.cells[:12]) if not is_missing(cell)]
        line = " ".join(" ".join(cells[:4]).split())[:MAX_LINE]
        title.text += f"{line}\n"
        label, _, value = cells[0].partition(":") if cells else ("", "", "")
        value = value.strip() or "".join(cells[1:2])
        if len(set(cells[1:])) <= 1 or ":" in cells[0]:  # a row of a wide header has many values
            _read_pair(title, label, value[:MAX_LINE])
            _read_units(title, line)
            _read_name(title, cells[0] if cells else "", is_first=row is rows[0])
        if dated := _AS_OF.search(line):
            words = dated[1].split()
            starts = (" ".join(words[:count]).strip(",.)") for count in (3, 2, 1))
            title.date = title.date or next(filter(looks_like_date, starts), None)
    return title


def footnotes(rows: list[Row], width: int = 2) -> list[str]:
    """The last rows, if they are short notes on all amounts and fill at most `width` cells."""
    notes = takewhile(lambda row: not "".join(row.cells[width:]).strip(), reversed(rows))
    lines = (" ".join(row.cells).strip() for row in notes)
    return [line for line in lines if len(line) < MAX_FOOTNOTE and _OF_ALL_AMOUNTS.search(line)]


def read_footnotes(rows: list[Row]) -> Title:
    title = Title()
    for line in footnotes(rows):
        title.text += f"{line}\n"
        _read_units(title, line)
    return title


def _read_pair(title: Title, label: str, value: str) -> None:
    concept = read_heading(label).concept
    if not value:
        return
    if concept in _FACTS and label.lower() not in ("title", "description", "stock", "bond"):
        title.facts.setdefault(str(concept), value)
    elif concept == "currency":
        title.currency = known_currency(value) or title.currency
    elif re.fullmatch(r"(?i)period( type)?|periodicity|frequency", label):
        title.months = months_in(value)


def _read_units(title: Title, line: str) -> None:
    line = re.sub(r"(?i)\bdecimals?\W+\d\b|\b\d decimals?\b", "", line)  # a count of digits
    if shares := re.search(
        r"(?i)shares?\b(?:, which)?[^,;]*?\bin (thousands|millions|billions)", line
    ):
        if not re.search(r"(?i)\b(and|&)\s+shares", line):
            title.share_multiple = shares[1].lower()
            line = line.replace(shares[0], "")
    elif re.search(r"(?i)except\b.*(?<!per )(?<!per-)\bshares?\b", line):
        title.share_multiple = "units"
    line = with_plain_units(line)
    tokens = tokens_of(re.sub(r"(?<=\d)[,.' ]000\b", "x", line))
    for place, token in enumerate(tokens):
        unit, currency = read_unit([token]) or (None, None)
        beside = [
            read_unit([other]) or (None, None) for other in tokens[max(place - 1, 0) : place + 2]
        ]
        is_by_currency = any(code for _, code in beside) or "$" in tokens[max(place - 1, 0) : place]
        is_word = (
            len(token) > 5
            or re.fullmatch(r"(?i)000s?|[tm]kr|lakhs?|crore|tusen", token)
            or (len(tokens) <= 3 and len(token) > 1)
        )
        if unit in MULTIPLES and unit != "units" and (is_by_currency or is_word):
            title.multiple = title.multiple or unit
        elif unit in RATIOS and (
            len(tokens) <= 3 or "in" in map(str.lower, tokens[max(place - 1, 0) : place])
        ):
            title.ratio = title.ratio or unit
        is_stated: object = re.search(
            r"(?i)currenc|denominated|thousand|million|billion|000|\b(m|mn|bn|in)\b", line
        )
        is_stated = is_stated or any(other in MULTIPLES for other, _ in beside)
        if (
            currency
            and token != "p"
            and (unit or is_stated or len(tokens) == 1 or f"({token})" in line)
        ):
            title.currency = title.currency or currency


def _read_name(title: Title, cell: str, is_first: bool) -> None:
    start = re.split(r"\s[|>-]\s", cell[:MAX_LINE])[0].strip()
    listing = _LISTING.fullmatch(start)
    if listing and listing[1] and (listing[2] or has_legal_suffix(listing[1])):
        title.facts.setdefault("name", listing[1])
        if not known_currency(listing[2] or listing[3]):
            title.facts.setdefault("ticker", listing[2] or listing[3])
    elif is_first and has_legal_suffix(start) and ":" not in start:
        title.facts.setdefault("name", start)
    if isin := next(filter(is_isin, re.findall(r"\b[A-Z]{2}\w{10}\b", cell)), None):
        title.facts.setdefault("isin", isin)
