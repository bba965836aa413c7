"""Reads a sheet with dates down the side and a series in each column, by what the headings say."""

import re
import struct
from collections import defaultdict
from dataclasses import dataclass, replace

from credit_spreads.inputs.errors import OpenFact
from credit_spreads.inputs.layouts.plan import Group, Plan
from credit_spreads.inputs.layouts.preset import Field, Preset
from credit_spreads.inputs.layouts.wide_layout import data_starts, date_positions
from credit_spreads.inputs.linking.keys import is_ticker_shaped
from credit_spreads.inputs.recognition import hints
from credit_spreads.inputs.recognition.accounts import DEBTS, ITEMS, as_known_on_its_date
from credit_spreads.inputs.recognition.draft import BOND_KEYS, FIRM_KEYS
from credit_spreads.inputs.recognition.headings import read_heading
from credit_spreads.inputs.recognition.market_facts import complete_market_facts
from credit_spreads.inputs.recognition.sheet import (
    NotInput,
    Sheet,
    column_values,
    is_number,
    mostly,
    numbers_in,
)
from credit_spreads.inputs.recognition.titles import Title, read_title
from credit_spreads.inputs.values.currencies import known_currency
from credit_spreads.inputs.values.ratings import is_rating
from credit_spreads.inputs.values.securities import is_cusip, is_isin

SERIES = Preset("series", "wide", {})
MAX_HEADER_ROWS = 4
_UNUSED = ("open", "volume", "total_return", "dividends", "stock_splits")
_MEASURES = {
    *(*ITEMS, *_UNUSED, "close", "price", "adjusted_close", "market_cap", "shares_outstanding"),
    *(
        "cds_spread",
        "spread_bps",
        "clean_price",
        "dirty_price",
        "bid_price",
        "ask_price",
        "yield_pct",
    ),
    *("rating", "rate_pct", "risk_free"),
} - {"cash"}
_NO_CURVE = re.compile(
    r"\b(real|tips|inflation|breakeven|forward|fwd|svenf|vol\w*|returns?|ret|spreads?|corp\w*|hqm\w*|"
    r"mortgage|aaa|baa|bbb|premium|change|slope)\b"
)
_CURVE_WORDS = {
    "curve": r"rates?|yields?|curves?|zero|spot|renter?|zins\w*|" + "|".join(hints.CURVES.values())
}
_FX_WORDS = {"fx": r"fx|eurofxref|exchange|forex|currenc(y|ies)"}


@dataclass
class _Series:
    position: int
    dates: int
    title: str
    values: list[str]
    identifier: str = ""
    measure: str | None = None
    tenor: str | None = None
    currency: str | None = None


def plan_series(sheet: Sheet) -> list[Plan]:
    rows = next(iter(data_starts(sheet.grid)), None)
    if rows is None:
        return []
    outline = Plan(sheet.reading("equity_prices"), SERIES, rows, {})
    dates, head = date_positions(outline), sheet.grid.head
    if not dates:
        return []
    top = next(
        (i + 1 for i in range(rows - 2, -1, -1) if _is_title(head[i].cells, outline.width)), 0
    )
    top = max(top, rows - MAX_HEADER_ROWS)
    title = read_title(head[:top])
    names = sheet.names(title.text + " ".join(row.cell(min(dates)) for row in head[top:rows]))
    columns = _describe(sheet, range(top, rows), outline.width, dates)
    is_texts = [s.values and not mostly(s.values, is_number, 0.5) for s in columns]
    keys = [
        read_heading(s.title).concept
        for s, is_text in zip(columns, is_texts, strict=True)
        if is_text
    ]
    if set(keys) & {*FIRM_KEYS, *BOND_KEYS}:
        return []  # its rows, and not its columns, are the securities
    _read_bare_tenors(columns)

    cells: dict[str, list[tuple[_Series, str, Group]]] = defaultdict(list)
    ignored, unnamed = [], []
    for series in columns:
        target = _target(sheet, series, names)
        if isinstance(target, tuple):
            cells[target[0]].append((series, *target[1:]))
        elif target:
            ignored.append((series.title, target))
        else:
            unnamed.append(series)
    if unnamed and not cells:
        return _plan_unnamed(sheet, rows, title, unnamed, ignored)
    plans = [_plan(sheet, table, rows, title, own, names) for table, own in cells.items()]
    if not plans and ignored:
        raise NotInput(f"its column {ignored[0][0]} {ignored[0][1]}")
    for plan in plans[:1]:
        plan.ignored += [
            *ignored,
            *((series.title, "says not what it holds") for series in unnamed),
        ]
    return plans


def _is_title(cells: list[str], width: int) -> bool:
    filled = [position for position, cell in enumerate(cells) if cell.strip()]
    is_pair = (
        filled == [0, 1]
        and width > 2
        and read_heading(cells[0]).concept not in ("ticker", "name", "code")
    )
    return (
        filled == [0]
        and width > 2
        or is_pair
        or (filled == [0] and " " in cells[0].strip() and not is_ticker_shaped(cells[0]))
    )


def _describe(sheet: Sheet, header: range, width: int, dates: set[int]) -> list[_Series]:
    rows = [sheet.grid.head[index] for index in header]
    carried, found, own_dates = [""] * len(rows), [], min(dates)
    for position in range(width):
        cells = [row.cell(position) for row in rows]
        if position in dates:
            own_dates = position
            is_label = [not cell or read_heading(cell).concept is not None for cell in cells]
            carried = ["" if label else cell for cell, label in zip(cells, is_label, strict=True)]
            continue
        # A merged heading covers the empty cells after it.
        carried = [cell or left for cell, left in zip(cells, carried, strict=True)]
        values = column_values(sheet.grid, header.stop, position)
        is_empty = not values and sheet.grid.is_sampled_whole
        if not is_empty and any(carried) and (position > min(dates) or dates == {width - 1}):
            series = _Series(position, own_dates, " ".join(filter(None, carried)), values)
            for cell in filter(None, carried):
                _read_cell(series, cell)
            found.append(series)
        carried[-1] = ""
    return found


def _read_cell(series: _Series, cell: str) -> None:
    """A heading may hold an identifier, a measure, a tenor and a currency, in any order."""
    if code := known_currency(cell):
        series.currency = code
        return
    heading = read_heading(cell)
    is_code = is_isin(cell) or is_cusip(cell) or re.fullmatch(r"3M( Co\w*\.?| Inc\.?)", cell)
    tenor, rest = (
        (None, cell) if is_code else hints.split_tenor(heading.bare if heading.unit else cell)
    )
    series.tenor = series.tenor or tenor
    series.currency = series.currency or (heading.currency if "(" in cell else None)
    words = list(re.finditer(r"[^\s_.:|,()'\[\]-]+", rest))[:12]
    spans = [
        (a, b)
        for a in range(len(words))
        for b in range(len(words), a, -1)
        if a == 0 or b == len(words)
    ]
    for start, end in sorted(spans, key=lambda span: span[0] - span[1]):
        phrase = rest[words[start].start() : words[end - 1].end()]
        is_ticker = (
            phrase == cell
            and phrase in ("LOW", "OPEN", "BID", "MID", "RF")
            and not series.identifier
        )
        if (concept := read_heading(phrase).concept) in _MEASURES and not is_ticker:
            series.measure = series.measure or concept
            rest = rest[: words[start].start()] + rest[words[end - 1].end() :]
            break
    if re.search(r"(?i)(?<![a-z])cds(?![a-z])", rest):
        series.measure, rest = (
            "cds_spread",
            re.split(r"(?i)(?<![a-z])cds(?![a-z])", rest)[0] or rest[3:],
        )
    if series.measure == "cds_spread":
        rest = re.sub(r"(?i)\b(sn?r|senior|usd|eur|xr14|mm14|d14|mid)\b", " ", rest)
    identifier = " ".join(rest.strip(" _.:|,-()'").split())
    if identifier and (
        not series.identifier or is_ticker_shaped(identifier) > is_ticker_shaped(series.identifier)
    ):
        series.identifier = identifier


def _read_bare_tenors(columns: list[_Series]) -> None:
    """Headings that are rising numbers are tenors, of a unit still to be told."""
    bare = [re.fullmatch(r"[Xx]?(\d{1,3}([.,]\d+)?)", series.identifier) for series in columns]
    tenors = [float(found[1].replace(",", ".")) for found in bare if found]
    if len(tenors) == len(columns) > 1 and tenors == sorted(set(tenors)) and 0 < tenors[0] <= 12:
        for series, tenor in zip(columns, tenors, strict=True):
            series.identifier, series.tenor = "", f"{tenor:g}"


def _target(sheet: Sheet, series: _Series, names: list[str]) -> tuple[str, str, Group] | str | None:
    """The table, column and key that a series fills, why it fills none, or None if nothing says."""
    identifier, subject = series.identifier, hints.subject_of(names)
    measure = series.measure or sheet.source.value
    if mostly(series.values, is_rating, 0.9) and identifier:
        return "ratings", "rating", {"firm_id": identifier}
    if series.values and not mostly(series.values, is_number, 0.5):
        return "holds no numbers"
    if pair := hints.currency_pair(identifier):
        return "fx_rates", "rate", {"from_currency": pair[0], "to_currency": pair[1]}
    if (
        series.currency
        and not (identifier or measure or series.tenor)
        and hints.found_in(" ".join(names), _FX_WORDS)
    ):
        base: Group = (
            {"from_currency": "EUR"}
            if hints.found_in(" ".join(names), {"": "eurofxref|ecb"})
            else {}
        )
        return "fx_rates", "rate", base | {"to_currency": series.currency}
    is_cds = measure == "cds_spread" or (
        subject == "cds" and measure in (None, "price", "spread_bps", "close")
    )
    is_cds = is_cds or (measure == "spread_bps" and sheet.source.table == "cds_quotes")
    is_curve = hints.found_in(series.title, _CURVE_WORDS) or not identifier or measure == "rate_pct"
    if (
        series.tenor
        and (is_curve or not is_cds and hints.nearest(names, _CURVE_WORDS))
        and not (is_cds and not hints.found_in(series.title, hints.CURVES))
    ):
        if _NO_CURVE.search(hints.plain(" ".join([series.title, *names[:3]]))):
            return "is no nominal riskless rate"
        return "rates", "rate_pct", {"tenor_years": series.tenor}
    if measure == "risk_free":
        is_return = any("mkt" in cell.lower() for row in sheet.grid.head[:5] for cell in row.cells)
        return (
            "is a factor's return" if is_return else ("rates", "rate_pct", {"curve": "government"})
        )
    if measure in _UNUSED or hints.is_no_firm(identifier):
        return "is not used"
    if hints.is_index(identifier):
        is_level = (
            not is_cds and not re.search(r"(?i)cdx|itr(ax)?x", identifier) and _are_levels(series)
        )
        is_level = is_level and (measure or hints.nearest(names[:3], hints.MEASURES)) != ""
        return (
            ("index_prices", "close", {"index_id": identifier})
            if is_level
            else "is an index, not a firm"
        )
    if is_cds:
        if re.search(r"(?i)\bsub\b", series.title):
            return "is not a senior contract"
        tenor: Group = {"tenor_years": series.tenor} if series.tenor else {}
        is_quote = hints.nearest(names[:3], hints.MEASURES) != "" and _are_levels(series)
        return (
            ("cds_quotes", "spread_bps", _named("firm_id", identifier) | tenor)
            if is_quote
            else "is no spread"
        )
    if measure is None:
        measure = hints.nearest(names[:4], hints.MEASURES)
        measure = hints.nearest(names[4:5], hints.MEASURES) if measure is None else measure
    if measure == "" or series.tenor:
        return "is a statistic, not an input"
    is_listed = sheet.around.is_bond(identifier)
    if (
        is_listed
        or (hints.subject_of(names[:4]) == "bond" and measure not in ITEMS)
        or measure in ("clean_price", "dirty_price")
    ):
        column = "clean_price" if measure in (None, "price", "close") else str(measure)
        is_known = column in sheet.reading("bond_prices").table.one_of
        return ("bond_prices", column, _named("bond_id", identifier)) if is_known else "is not used"
    if measure in ITEMS and measure:
        return "fundamentals", measure, _named("firm_id", identifier)
    if measure is None and subject == "shares" and _are_levels(series):
        measure = "price"
    if (
        measure in ("price", "close", "adjusted_close", "market_cap", "shares_outstanding")
        and measure
    ):
        return "equity_prices", measure.replace("price", "close"), _named("firm_id", identifier)
    return None if identifier else "is not used"


def _named(column: str, identifier: str) -> Group:
    return {column: identifier} if identifier else {}


def _are_levels(series: _Series) -> bool:
    return all(number >= 0 for number in numbers_in(series.values))


def _plan_unnamed(
    sheet: Sheet, rows: int, title: Title, columns: list[_Series], ignored: list[tuple[str, str]]
) -> list[Plan]:
    """Columns headed by nothing but an identifier, in a file whose name says nothing."""
    if not all(map(_are_levels, columns)):
        raise NotInput("has negative values under its identifiers, like returns or results")
    if not all(series.identifier.isupper() or series.identifier[0].isupper() for series in columns):
        return []
    numbers = [number for series in columns for number in numbers_in(series.values[:20])]
    # Yahoo keeps prices in single precision, which shows in their last digits.
    long = [number for number in numbers if len(repr(number)) > 12]
    is_yahoos = 2 * len(long) > len(numbers) and all(_is_single(number) for number in long)
    cells = [(series, "close", _named("firm_id", series.identifier)) for series in columns]
    plan = _plan(sheet, "equity_prices", rows, title, cells, [])
    plan.ignored += ignored
    question = "What do its columns hold: share prices (close), market_cap, or CDS (spread_bps)?"
    are_known = mostly(
        [series.identifier.upper() for series in columns], sheet.around.unpriced.__contains__
    )
    if is_yahoos or are_known:
        plan.doubts.append(OpenFact(f"{question} Share prices are assumed.", "value: close"))
    else:
        plan.open_facts.append(OpenFact(question, "value: close"))
    if is_yahoos:
        plan.notes.append(
            "The prices are Yahoo's, and probably adjusted for dividends, which understates earlier market caps."
        )
    return [plan]


def _is_single(number: float) -> bool:
    return (
        abs(number) < 1e30
        and abs(struct.unpack("f", struct.pack("f", number))[0] / number - 1) < 1e-13
    )


def _plan(
    sheet: Sheet,
    table: str,
    rows: int,
    title: Title,
    cells: list[tuple[_Series, str, Group]],
    names: list[str],
) -> Plan:
    reading = sheet.reading(table)
    plan = Plan(reading, SERIES, rows, {}, title_facts=title)
    groups: dict[tuple[object, ...], Group] = {}
    for series, column, key in cells:
        key = key | {reading.date_column: series.dates}
        if series.currency and "currency" in reading.table.columns:
            key["currency"] = series.currency
        if table == "rates":
            facts = {
                "curve": hints.nearest([series.title], hints.CURVES),
                "currency": hints.currency_of([series.title]),
            }
            key = {name: fact for name, fact in facts.items() if fact} | key
        identity: tuple[object, ...] = tuple(key.items())
        if column in groups.get(identity, ()):  # twice, so that a disagreement is reported
            identity += (series.position,)
        groups.setdefault(identity, key)[column] = series.position
        plan.series_columns.add(column)
        plan.fields[column] = Field()
    plan.groups = [
        g
        for g in groups.values()
        if not reading.table.one_of or g.keys() & reading.table.one_of or len(groups) == len(cells)
    ]
    if reading.id_column and reading.id_column not in plan.columns:
        plan.fields[reading.id_column] = Field(from_file_name=True)
    plan.fields = reading.fields(plan.fields)
    if table == "equity_prices":
        plan.fill("close_may_be_adjusted", "true")
        plan.fill("adjusted_close_is_price", "true")
    if table == "fundamentals":
        _fill_periods(plan)
    complete_market_facts(plan, [*(series.title for series, *_ in cells[:1]), *names])
    _ask_tenor_unit(plan)
    if (
        table == "fx_rates"
        and "from_currency" not in plan.columns | reading.file.source.constants.keys()
    ):
        question = "Each rate is the price of one unit of which currency?"
        plan.open_facts.append(OpenFact(question, "constants: {from_currency: USD}"))
    lacking = {
        id(group)
        for group in plan.groups
        if set(plan.complete(group)) - {" or ".join(reading.table.one_of)}
    }
    if not plan.open_facts:
        plan.ignored += [
            (s.title, "lacks part of its key")
            for s, column, _ in cells
            for g in plan.groups
            if id(g) in lacking and g.get(column) == s.position
        ]
        plan.groups = [group for group in plan.groups if id(group) not in lacking]
    return plan


def _fill_periods(plan: Plan) -> None:
    if months := plan.months_between_dates(plan.groups[0]["period_end"]):
        plan.fill("period_months", months)
    elif plan.series_columns <= {*DEBTS, "total_assets"}:
        as_known_on_its_date(plan)
    elif "period_months" not in plan.reading.file.source.constants:
        plan.open_facts.append(
            OpenFact("How many months do its flows cover?", "constants: {period_months: 12}")
        )


def _ask_tenor_unit(plan: Plan) -> None:
    tenors = [str(group.get("tenor_years", "y")) for group in plan.groups]
    source = plan.reading.file.source
    if (
        len(set(tenors)) < 2
        or not all(map(is_number, tenors))
        or "tenor_years" in source.units | source.scale
    ):
        return
    stated = plan.title_facts.text if plan.title_facts else ""
    corner = f"{stated} {plan.title(int(plan.groups[0]['date']))}".lower()
    if unit := next((word for word in ("years", "months") if word[:-1] in corner), None):
        plan.fields["tenor_years"] = replace(plan.fields.get("tenor_years", Field()), unit=unit)
    elif all(tenor.isdigit() for tenor in tenors):  # nobody counts in half months
        likely = "months" if max(map(int, tenors)) > 50 else "years"
        plan.open_facts.append(
            OpenFact("Are its headings years or months?", f"units: {{tenor_years: {likely}}}")
        )
