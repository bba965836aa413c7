"""Reads a sheet with dates down the side and a series in each column, by what the headings say."""

import struct
from collections import defaultdict
from dataclasses import dataclass, replace
from itertools import pairwise

from credit_spreads.inputs.errors import OpenFact
from credit_spreads.inputs.layouts.plan import Group, Plan
from credit_spreads.inputs.layouts.preset import Field, Preset
from credit_spreads.inputs.layouts.wide_layout import data_starts, date_positions
from credit_spreads.inputs.recognition import hints, lookalikes
from credit_spreads.inputs.recognition.accounts import as_known_on_its_date
from credit_spreads.inputs.recognition.debt import DEBTS
from credit_spreads.inputs.recognition.draft import BOND_KEYS, FIRM_KEYS
from credit_spreads.inputs.recognition.headings import read_heading
from credit_spreads.inputs.recognition.market_facts import complete_market_facts
from credit_spreads.inputs.recognition.plan_columns import size_of
from credit_spreads.inputs.recognition.series_headings import (
    Series,
    describe_series,
    first_header_row,
)
from credit_spreads.inputs.recognition.series_targets import Target, named, target_of
from credit_spreads.inputs.recognition.sheet import (
    Names,
    NotInput,
    Sheet,
    is_number,
    mostly,
    numbers_in,
)
from credit_spreads.inputs.recognition.titles import Title, read_title

SERIES = Preset("series", "wide", {})
MIN_STEPS = 40  # to judge how often a series moves
USUAL_BOND_PRICES = (25, 170)
Placed = list[tuple[Series, Target]]


@dataclass
class _Wide:
    sheet: Sheet
    header_rows: int
    title: Title
    names: Names


def plan_series(sheet: Sheet) -> list[Plan]:
    rows = next(iter(data_starts(sheet.grid)), None)
    if rows is None:
        return []
    outline = Plan(sheet.reading("equity_prices"), SERIES, rows, {})
    if not (dates := date_positions(outline)):
        return []
    _refuse_short_header(sheet, rows)
    top = first_header_row(sheet, rows, outline.width)
    title = read_title(sheet.grid.head[:top])
    corner = " ".join(row.cell(min(dates)) for row in sheet.grid.head[top:rows])
    wide = _Wide(sheet, rows, title, sheet.names(title.text + corner))
    columns = describe_series(sheet, range(top, rows), outline.width, dates)
    texts = (s for s in columns if s.values and not mostly(s.values, is_number, 0.5))
    if any(read_heading(series.title).concept in (*FIRM_KEYS, *BOND_KEYS) for series in texts):
        return []  # its rows, and not its columns, are the securities
    return _plan_columns(wide, columns)


def _refuse_short_header(sheet: Sheet, rows: int) -> None:
    header, first = sheet.grid.head[rows - 1].cells, sheet.grid.head[rows].cells
    is_short = len(first) == len(header) + 1 > 2 and all(header) and is_number(first[-1])
    if is_short and read_heading(header[0]).concept != "date":
        raise NotInput("has one heading fewer than columns, so any of them may be out of place")


def _plan_columns(wide: _Wide, columns: list[Series]) -> list[Plan]:
    by_table: dict[str, Placed] = defaultdict(list)
    ignored, unnamed = [], []
    for series in columns:
        try:
            if target := target_of(wide.sheet, series, wide.names):
                by_table[target.table].append((series, target))
            else:
                unnamed.append(series)
        except NotInput as reason:
            ignored.append((series.title, str(reason)))
    for table, placed in by_table.items():
        lookalikes.refuse_series(wide.sheet, wide.names, table, [series for series, _ in placed])
    plans = [_plan(wide, placed) for placed in by_table.values()]
    if plans:
        ignored += [(series.title, "does not say what it holds") for series in unnamed]
    elif unnamed:
        plans = _plan_unnamed(wide, unnamed)
    elif ignored:
        raise NotInput(f"its column {ignored[0][0]} {ignored[0][1]}")
    for plan in plans[:1]:
        plan.ignored += ignored
    return plans


def _plan_unnamed(wide: _Wide, columns: list[Series]) -> list[Plan]:
    """Columns headed by nothing but an identifier, in a file whose name says nothing."""
    if wide.sheet.grid.head[wide.header_rows - 1].cell(0) == "observation_date":
        raise NotInput(f"holds FRED's series {columns[0].title}, which is not used")
    if not all(series.are_levels for series in columns):
        raise NotInput("has negative values under bare headings, like returns or results")
    if not all(series.identifier[0].isupper() for series in columns):
        return []
    lookalikes.refuse_series(wide.sheet, wide.names, "equity_prices", columns)
    placed = [
        (s, Target("equity_prices", "close", named("firm_id", s.identifier))) for s in columns
    ]
    plan = _plan(wide, placed)
    question = "What do its columns hold: share prices (close), market_cap, or CDS (spread_bps)?"
    tickers = [series.identifier.upper() for series in columns]
    if is_yahoos := _are_single_precision(columns):
        plan.notes.append(
            "The prices are Yahoo's, and probably adjusted for dividends, which understates "
            "earlier market caps."
        )
    are_prices = all(map(lookalikes.may_be_share_prices, columns))
    if is_yahoos or (are_prices and mostly(tickers, wide.sheet.around.unpriced.__contains__)):
        plan.doubts.append(OpenFact(f"{question} Share prices are assumed.", "value: close"))
    else:
        likely = "close" if are_prices else "market_cap"
        plan.open_facts.append(OpenFact(question, f"value: {likely}"))
    return [plan]


def _are_single_precision(columns: list[Series]) -> bool:
    """Yahoo keeps prices so, which shows in their last digits."""
    numbers = [number for series in columns for number in numbers_in(series.values[:20])]
    long = [number for number in numbers if len(repr(number)) > 12 and abs(number) < 1e30]
    errors = (struct.unpack("f", struct.pack("f", number))[0] / number - 1 for number in long)
    return 2 * len(long) > len(numbers) and all(abs(error) < 1e-13 for error in errors)


def _plan(wide: _Wide, placed: Placed) -> Plan:
    reading = wide.sheet.reading(placed[0][1].table)
    table = reading.table
    plan = Plan(reading, SERIES, wide.header_rows, {}, title_facts=wide.title)
    groups: dict[tuple[object, ...], Group] = {}
    for series, target in placed:
        key = _key(plan, series) | target.key
        identity: tuple[object, ...] = tuple(sorted(key.items()))
        if target.column in groups.get(identity, ()):  # twice, so that a disagreement is reported
            identity += (series.position,)
        groups.setdefault(identity, key)[target.column] = series.position
        plan.series_columns.add(target.column)
    plan.groups = list(groups.values())
    are_yahoos = all(series.identifier in hints.TREASURY_YIELDS for series, _ in placed)
    fields = dict.fromkeys(plan.series_columns, Field(unit="percent" if are_yahoos else None))
    if reading.id_column and reading.id_column not in plan.columns:
        fields[reading.id_column] = Field(from_file_name=True)
    plan.fields = reading.fields(fields)

    is_bare = not any(series.measure for series, _ in placed)
    if table.name == "equity_prices":
        plan.fill("close_may_be_adjusted", "true")
        plan.fill("adjusted_close_is_price", "true")
        if is_bare and hints.subject_of(wide.names.every) == "shares":
            _doubt_bare_closes(plan, wide.names, [series for series, _ in placed])
    elif table.name == "fundamentals":
        _fill_periods(plan)
        if is_bare and not reading.file.source.value:
            item = placed[0][1].column
            plan.notes.append(f"By its name, values are read as {item}. Set `value` otherwise.")
    elif table.name == "bond_prices" and is_bare:
        _doubt_bare_prices(plan, wide.names)
    elif table.name == "fx_rates" and not plan.gives("from_currency"):
        question = "Each rate is the price of one unit of which currency?"
        plan.open_facts.append(OpenFact(question, "constants: {from_currency: USD}"))
    complete_market_facts(plan, [placed[0][0].title, *wide.names.every])
    _settle_tenor_unit(plan, wide.names)
    _leave_out_incomplete(plan)
    return plan


def _key(plan: Plan, series: Series) -> Group:
    key: Group = {plan.reading.date_column: series.dates}
    if plan.reading.table.name == "rates":
        key |= named("curve", hints.nearest([series.title], hints.CURVES) or "")
        key |= named("currency", hints.currency_of([series.title]) or "")
    if "currency" in plan.reading.table.columns:
        key |= named("currency", series.currency or "")
    return key


def _doubt_bare_closes(plan: Plan, names: Names, columns: list[Series]) -> None:
    """Under a name such as "shares" or "equity", figures that seldom move are from the accounts."""
    is_told = plan.reading.file.source.value or lookalikes.measure_named(names.every)
    if is_told or plan.reading.is_stated:
        return
    steps = [one != other for series in columns for one, other in pairwise(series.values)]
    is_flat = len(steps) > MIN_STEPS and sum(steps) < 0.1 * len(steps)
    if is_flat or plan.months_between_dates(columns[0].dates):
        question = "Are its values shares_outstanding, book_equity, market_cap or prices (close)?"
        is_count = not hints.mentions(names.every, "equity")
        likely = "shares_outstanding" if is_count else "book_equity"
        plan.open_facts.append(OpenFact(question, f"value: {likely}"))


def _doubt_bare_prices(plan: Plan, names: Names) -> None:
    """Under nothing but its code, a bond's series may as well be yields or spreads."""
    is_told = plan.reading.file.source.value or hints.nearest(names.every, hints.MEASURES)
    size, (least, most) = size_of(plan, "clean_price"), USUAL_BOND_PRICES
    if size and not is_told and not least < size < most:
        question = f"Are its values, such as {size:g}, clean_price, yield_pct or spread_bps?"
        likely = "yield_pct" if size <= least else "spread_bps"
        plan.open_facts.append(OpenFact(question, f"value: {likely}"))


def _leave_out_incomplete(plan: Plan) -> None:
    """A share count alone is kept, to be merged with the prices of another sheet."""
    prices = " or ".join(plan.reading.table.one_of)
    for group in list(plan.groups):
        missing = [name for name in plan.complete(group) if name != prices]
        if missing and not plan.open_facts:
            plan.groups.remove(group)
            cells = (int(group[name]) for name in plan.series_columns & group.keys())
            plan.ignored += [(plan.title(cell), f"has no {', '.join(missing)}") for cell in cells]


def _fill_periods(plan: Plan) -> None:
    if months := plan.months_between_dates(plan.groups[0]["period_end"]):
        plan.fill("period_months", months)
    elif plan.series_columns <= {*DEBTS, "total_assets", "shares_outstanding"}:
        as_known_on_its_date(plan)
    elif not plan.gives("period_months"):
        question = "How many months do its flows cover?"
        plan.open_facts.append(OpenFact(question, "constants: {period_months: 12}"))


def _settle_tenor_unit(plan: Plan, names: Names) -> None:
    tenors = {str(group.get("tenor_years", "")) for group in plan.groups}
    source = plan.reading.file.source
    if (
        len(tenors) < 2
        or not all(map(is_number, tenors))
        or "tenor_years" in source.units | source.scale
    ):
        return
    if unit := hints.nearest([names.title], {"years": "years?", "months": "months?"}):
        plan.fields["tenor_years"] = replace(plan.fields.get("tenor_years", Field()), unit=unit)
    elif all(map(str.isdigit, tenors)):  # nobody counts in half months
        likely = "months" if max(map(int, tenors)) > 50 else "years"
        question = "Are its headings years or months?"
        plan.open_facts.append(OpenFact(question, f"units: {{tenor_years: {likely}}}"))
