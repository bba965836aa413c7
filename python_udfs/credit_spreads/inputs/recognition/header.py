"""Finds a sheet's header row, and the concept of each column from its heading and values."""

import re
import statistics
from dataclasses import dataclass, field

from credit_spreads.inputs.layouts.named_columns import named_cells
from credit_spreads.inputs.layouts.plan import Group
from credit_spreads.inputs.recognition import hints
from credit_spreads.inputs.recognition.headings import Heading, read_heading
from credit_spreads.inputs.recognition.sheet import (
    Sheet,
    column_values,
    is_date,
    is_number,
    is_written_date,
    mostly,
    numbers_in,
    typical,
)
from credit_spreads.inputs.schema import TABLES
from credit_spreads.inputs.values.currencies import currency, known_currency, major_of
from credit_spreads.inputs.values.ratings import is_rating
from credit_spreads.inputs.values.securities import is_cusip, is_isin
from credit_spreads.inputs.values.words import abbreviated_amount, boolean, name_key

DATES = (
    *("date", "period_end", "published_on", "maturity_date", "issue_date"),
    *("first_coupon_date", "last_coupon_date", "first_call_date"),
)
_NUMBERS = {
    *(name for table in TABLES.values() for name, c in table.public.items() if c.type == "number"),
    *("price", "open", "cds_spread", "risk_free", "years_to_maturity", "value", "year"),
    *("borrowings_due", "commercial_paper", "current_portion", "bonds_payable"),
} - {"tenor_years"}
_AMOUNTS = {
    *(name for table in TABLES.values() for name, c in table.public.items() if c.is_amount),
    *("shares_outstanding", "borrowings_due", "commercial_paper", "current_portion"),
}
FRACTION = re.compile(r"\d\d?([ -]\d\d?/(2|4|8|16|32)| ?[¼½¾⅛⅜⅝⅞]) ?%?")
_YEAR = re.compile(r"(?i)(fy ?)?(19|20)\d\d(\.0| ?[aefp])?")  # actual, estimate, forecast or plan
_SHORT_TERM_RATING = re.compile(r"A-[123]\+?|P-[123]|F-?[123]\+?|NP|R-[1-5].*")
# Beside these, a number of shares is a day's volume or a fund's position.
_OF_TRADES_OR_HOLDINGS = re.compile(r"(?i)\b(trades|vwap|weight|% of (net assets|portfolio))\b")
_CURRENCY_WORD = re.compile(
    r"^(?!.*\b(base|portfolio|settle\w*|hedg\w*|dividends?|original|from|to)\b)"
    r".*\b(currency|curr|ccy|crncy|divisa|moneda|moeda|munt|waehrung|waluta)\b"
)
OF_ACCOUNTS = re.compile(r"\b(report\w*|financials?|statements?|accounting|filing|main|eqy fund)\b")
AGENCIES = {
    "Moody's": r"moodys?|mdy|mr",
    "S&P": r"s p|sp|snp|spr|standard (and )?poors?",
    "Fitch": r"fitch|fr",
    "DBRS": r"dbrs",
}
# Such a column holds symbols, but is no agency's current long-term rating.
_OTHER_RATING = re.compile(
    r"\b(implied|shadow|predicted|model|estimated?|internal|prev\w*|prior|old|from|initial|original|"
    r"before|former|lag\w*|t 1|at purchase|"
    r"quality rank\w*|ranking|spcsrc|stars?|analysts?|consensus|msci|national|viability|support|"
    r"outlook|esg|short|st|class|sovereign|country|next|av|curve|\d+ [ym])\b"
)
_AT_ISSUE = re.compile(r"\b(at (issue|offering|launch)|issuance)\b")


@dataclass
class Header:
    rows: int  # how many rows of the grid's head lie above the data
    titles: list[str]
    positions: dict[str, int] = field(default_factory=dict)  # by concept
    headings: dict[str, Heading] = field(default_factory=dict)
    terms: Group = field(default_factory=dict)  # of the sums that sources.yml asks for
    ratings: list[tuple[int, str | None]] = field(default_factory=list)  # with each one's agency
    first_ratings: list[tuple[int, str | None]] = field(default_factory=list)  # at issue
    repeated: set[str] = field(default_factory=set)  # concepts under one heading twice

    def has(self, *concepts: str) -> bool:
        return any(concept in self.positions for concept in concepts)

    def first(self, *concepts: str) -> str | None:
        return next((concept for concept in concepts if concept in self.positions), None)

    def take(self, concept: str, position: int, heading: Heading | None = None) -> None:
        self.positions[concept] = position
        self.headings[concept] = heading or read_heading(self.titles[position])

    def rename(self, old: str, new: str) -> None:
        if old in self.positions and new not in self.positions:
            self.take(new, self.positions.pop(old), self.headings.pop(old))


def find_header(sheet: Sheet) -> Header | None:
    """The row near the top with the most known headings."""
    named = {name_key(re.split(r" [+/-] |#", f)[0]) for f in sheet.source.columns.values()}

    def score(cells: list[str]) -> int:
        words = [cell for cell in cells if cell.strip() and not is_number(cell)]
        known = {read_heading(cell).concept for cell in words} - {None}
        is_data = any(is_written_date(cell) for cell in words[:30])
        return 0 if is_data else len(known) + len(named.intersection(map(name_key, words)))

    scores = [score(row.cells) for row in sheet.grid.head]
    if not any(scores):
        return None
    # Of equal rows the widest, since a title's label can be a heading too.
    index = max(range(len(scores)), key=lambda i: (scores[i], len(sheet.grid.head[i].cells), -i))
    return read_header(sheet, index + 1)


def read_header(sheet: Sheet, rows: int) -> Header:
    header = Header(rows, [cell.strip() for cell in sheet.grid.head[rows - 1].cells])
    keys = list(map(name_key, header.titles))
    taken: set[int | str] = set()
    for name, formula in sheet.source.columns.items():
        cells = named_cells(name, formula, keys) or {}
        # The parts of a sum are spent, but total assets stay so when equity is taken from them.
        if not any("_minus" in term for term in cells):
            taken.update(cells.values())
        if name in cells:
            header.take(name, int(cells.pop(name)))
            header.terms |= cells
    own = set(header.positions)

    ranks: dict[str, tuple[bool, int]] = {}
    unknown = []
    has_codes = any(read_heading(title).concept == "code" for title in header.titles)
    are_shares_traded = any(_OF_TRADES_OR_HOLDINGS.search(title) for title in header.titles)
    for position, title in enumerate(header.titles):
        if position in taken:
            continue
        heading, values = read_heading(title), column_values(sheet.grid, rows, position)
        if not values and sheet.grid.is_sampled_whole and len(sheet.grid.sample) > rows:
            continue
        meanings = {
            k.lower(): v for k, v in sheet.source.values.get(heading.concept or "", {}).items()
        }
        values = [meanings.get(value.lower(), value) for value in values]
        concept = _confirmed(heading.concept, values)
        if are_shares_traded and name_key(heading.bare) in ("shares", "numberofshares"):
            concept = None
        if (heading.concept, concept) == ("name", "code") and has_codes:
            concept = "ticker"
        if concept in (None, "code", "rating") and _holds_ratings(title, values, concept):
            kind = header.first_ratings if _AT_ISSUE.search(hints.plain(title)) else header.ratings
            kind.append((position, hints.nearest([title.replace("&", " ")], AGENCIES)))
        elif concept is None:
            unknown.append((position, values))
        elif concept not in own and concept != "rating":
            rank = (not values, heading.rank)
            if rank < ranks.get(concept, (True, 999)):
                ranks[concept] = rank
                header.take(concept, position, heading)
            elif rank == ranks[concept] and values:
                header.repeated.add(concept)
    header.ratings = _without_last_ratings(header)
    if "rating" in own:
        header.ratings = [(header.positions["rating"], None)]
    elif any(agency for _, agency in header.ratings):  # a composite would count them twice
        header.ratings = [(position, agency) for position, agency in header.ratings if agency]
    for position, values in unknown:
        _take_by_values(header, position, values)
    _tell_cusips_length(sheet, header)
    return header


def _confirmed(concept: str | None, values: list[str]) -> str | None:
    """The concept, if the values bear it out, or the one that they show it to be."""
    if concept is None or not values:
        return concept
    if concept in DATES:
        if (
            concept == "maturity_date"
            and mostly(values, is_number)
            and typical(numbers_in(values), 1) <= 100
        ):
            return "years_to_maturity"
        if concept == "date" and mostly(values, re.compile(r"(?i)q[1-4]|fy|ttm").fullmatch):
            return "quarter"
        if concept in DATES[:2] and mostly(values, _YEAR.fullmatch):
            return "year"
        if concept == "date" and mostly(
            values, re.compile(r"\d\d?:\d\d(:\d\d)?( ?[AP]M)?").fullmatch
        ):
            return "time"
        return concept if mostly(values, is_date, 0.4) else None
    if concept == "year":
        return concept if mostly(values, _YEAR.fullmatch) else None
    if concept == "quarter" and mostly(values, is_written_date):
        return "period_end"
    if concept == "coupon_pct" and any(map(FRACTION.fullmatch, values)):
        return concept
    if concept in _AMOUNTS and mostly(values, abbreviated_amount, 0.5):
        return concept
    if concept in ("is_subordinated", "is_floating"):
        return concept if mostly(values, lambda text: boolean(text) is not None) else None
    if concept in _NUMBERS:
        return concept if mostly(values, is_number, 0.5) else None
    if concept == "currency":
        return concept if mostly(values, lambda text: currency(text) or major_of(text)) else None
    if concept == "name" and mostly(values, re.compile(r"[A-Z]{1,5}([.-][A-Z]+)?").fullmatch, 0.95):
        return "code"
    return concept


def _holds_ratings(title: str, values: list[str], concept: str | None) -> bool:
    if _OTHER_RATING.search(hints.plain(title)):
        return False
    is_titled = concept == "rating" or re.search(r"(?i)rating|rtg|moody|fitch|s&p", title)
    # A column of A, B and C could be anything.
    is_evident = any(len(value) > 2 and is_rating(value) for value in values)
    if is_titled and is_evident:  # a history may hold both kinds
        values = [value for value in values if not _SHORT_TERM_RATING.fullmatch(value)]
    return bool(is_titled or is_evident) and mostly(values, is_rating, 0.6 if is_titled else 0.9)


def _without_last_ratings(header: Header) -> list[tuple[int, str | None]]:
    """Alone, a "Last Rating" is the latest. Beside another, it is the one before the change."""
    last = {p for p, _ in header.ratings if hints.mentions([header.titles[p]], "last")}
    has_other = {agency for position, agency in header.ratings if position not in last}
    return [(p, agency) for p, agency in header.ratings if p not in last or agency not in has_other]


def _take_by_values(header: Header, position: int, values: list[str]) -> None:
    title = hints.plain(header.titles[position])
    if re.search(r"\b(parent|benchmark|treasury|underlying|reference|ref|old|prev\w*)\b", title):
        return
    for concept, test in (("isin", is_isin), ("cusip", is_cusip)):
        if not header.has(concept) and mostly(values, test, 0.9):
            header.take(concept, position)
            return
    is_currency = _CURRENCY_WORD.search(title) and mostly(values, known_currency, 0.9)
    if is_currency and not (OF_ACCOUNTS.search(title) or header.has("currency")):
        header.take("currency", position)
    is_first = position == 0 or (position == 1 and not header.titles[0])
    if is_first and not header.has(*DATES[:2]) and mostly(values, is_written_date, 0.9):
        header.take("date", position)
    elif position == 0 and title in ("", "unnamed 0") and values and not header.has("code"):
        is_text = not any(is_number(value) or is_date(value) for value in values)
        if is_text:
            header.take("code", position)


def _tell_cusips_length(sheet: Sheet, header: Header) -> None:
    """Eight digits are a CUSIP without its check digit, or one that has lost a leading zero."""
    if header.has("cusip"):
        values = column_values(sheet.grid, header.rows, header.positions["cusip"])
        lengths = [len(value) for value in values if not value.isdigit()] or list(map(len, values))
        is_named = re.search(r"(?i)ncusip|8", header.titles[header.positions["cusip"]])
        if is_named or (lengths and statistics.mode(lengths) == 8 and 9 not in map(len, values)):
            header.rename("cusip", "cusip8")
