"""What the header cells above each series of a wide sheet say of it."""

import re
from dataclasses import dataclass

from credit_spreads.inputs.linking.keys import is_ticker_shaped
from credit_spreads.inputs.recognition import hints
from credit_spreads.inputs.recognition.accounts import ITEMS
from credit_spreads.inputs.recognition.headings import read_heading
from credit_spreads.inputs.recognition.sheet import Sheet, column_values, numbers_in
from credit_spreads.inputs.values.currencies import known_currency
from credit_spreads.inputs.values.securities import is_cusip, is_isin

MAX_HEADER_ROWS, MAX_WORDS = 4, 12
UNUSED = ("open", "volume", "total_return", "dividends", "stock_splits")
_MEASURES = {
    *(*ITEMS, *UNUSED, "close", "price", "adjusted_close", "market_cap", "shares_outstanding"),
    *("cds_spread", "spread_bps", "clean_price", "dirty_price", "bid_price", "ask_price"),
    *("yield_pct", "rating", "rate_pct", "risk_free"),
} - {"cash"}
_ALSO_TICKERS = ("LOW", "OPEN", "BID", "MID", "RF")
_CDS = re.compile(r"(?i)(?<![a-z])cds(?![a-z])")


@dataclass
class Series:
    position: int
    dates: int  # the position of its dates
    title: str
    values: list[str]
    identifier: str = ""
    measure: str | None = None  # a concept
    tenor: str | None = None
    currency: str | None = None

    @property
    def are_levels(self) -> bool:
        return all(number >= 0 for number in numbers_in(self.values))


def first_header_row(sheet: Sheet, rows: int, width: int) -> int:
    """Of the rows above the data, those before this one are the title."""
    titles = [i for i in range(rows - 1) if _is_title(sheet.grid.head[i].cells, width)]
    return max([0, rows - MAX_HEADER_ROWS, *(index + 1 for index in titles)])


def _is_title(cells: list[str], width: int) -> bool:
    filled = [position for position, cell in enumerate(cells) if cell.strip()]
    if filled == [0]:
        return width > 2 or not is_ticker_shaped(cells[0])
    names_series = read_heading(cells[0]).concept in ("ticker", "name", "code")
    return filled == [0, 1] and width > 2 and not names_series


def describe_series(sheet: Sheet, header: range, width: int, dates: set[int]) -> list[Series]:
    rows = [sheet.grid.head[index] for index in header]
    carried, found, own_dates = [""] * len(rows), [], min(dates)
    for position in range(width):
        cells = [row.cell(position) for row in rows]
        if position in dates:
            own_dates = position
            carried = ["" if read_heading(cell).concept else cell for cell in cells]
            continue
        # A merged heading covers the empty cells after it.
        carried = [cell or left for cell, left in zip(cells, carried, strict=True)]
        values = column_values(sheet.grid, header.stop, position)
        has_dates = position > min(dates) or dates == {width - 1}
        if any(carried) and has_dates and (values or not sheet.grid.is_sampled_whole):
            series = Series(position, own_dates, " ".join(filter(None, carried)), values)
            for cell in filter(None, carried):
                _read_cell(series, cell)
            found.append(series)
        carried[-1] = ""
    _read_bare_tenors(found)
    return found


def _read_cell(series: Series, cell: str) -> None:
    """A heading may hold an identifier, a measure, a tenor and a currency, in any order."""
    if code := known_currency(cell):
        series.currency = code
        return
    heading = read_heading(cell)
    rest = heading.bare if heading.unit else cell
    if not (is_isin(cell) or is_cusip(cell) or re.fullmatch(r"3M( Co\w*\.?| Inc\.?)", cell)):
        tenor, rest = hints.split_tenor(rest)
        series.tenor = series.tenor or tenor
    series.currency = series.currency or (heading.currency if "(" in cell else None)
    if cell not in _ALSO_TICKERS or series.identifier:
        measure, rest = _split_measure(rest)
        series.measure = series.measure or measure
    if _CDS.search(rest):
        series.measure, rest = "cds_spread", _CDS.split(rest)[0] or rest[3:]
    if series.measure == "cds_spread":
        quoted = re.search(r"\b(USD|EUR)\b", cell)
        series.currency = series.currency or (quoted[0] if quoted else None)
        rest = re.sub(r"(?i)\b(sn?r|senior|usd|eur|xr14|mm14|d14|mid)\b", " ", rest)
    identifier = " ".join(rest.strip(" _.:|,-()'").split())
    is_better = is_ticker_shaped(identifier) and not is_ticker_shaped(series.identifier)
    if identifier and (is_better or not series.identifier):
        series.identifier = identifier


def _split_measure(text: str) -> tuple[str | None, str]:
    """The longest run of words at either end that names a measure, and the rest."""
    words = list(re.finditer(r"[^\s_.:|,()'\[\]-]+", text))[:MAX_WORDS]
    for length in range(len(words), 0, -1):
        for run in (words[:length], words[-length:]):
            start, end = run[0].start(), run[-1].end()
            if (concept := read_heading(text[start:end]).concept) in _MEASURES:
                return concept, text[:start] + text[end:]
    return None, text


def _read_bare_tenors(columns: list[Series]) -> None:
    """Headings that are rising numbers are tenors, of a unit still to be told."""
    bare = [re.fullmatch(r"[Xx]?(\d{1,3}([.,]\d+)?)", series.identifier) for series in columns]
    tenors = [float(found[1].replace(",", ".")) for found in bare if found]
    if len(tenors) == len(columns) > 1 and tenors == sorted(set(tenors)) and 0 < tenors[0] <= 12:
        for series, tenor in zip(columns, tenors, strict=True):
            series.identifier, series.tenor = "", f"{tenor:g}"
