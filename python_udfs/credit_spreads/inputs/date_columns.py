"""Reads a whole column of dates, whose cells together tell how each is meant."""

import datetime as dt
import re
from collections.abc import Callable
from contextlib import suppress

from credit_spreads.inputs.errors import InputError, OpenFact
from credit_spreads.inputs.layouts.plan import Plan
from credit_spreads.inputs.layouts.preset import Field
from credit_spreads.inputs.recognition.hints import is_monthly_average
from credit_spreads.inputs.recognition.plan_columns import values_of
from credit_spreads.inputs.schema import Column
from credit_spreads.inputs.values import bars, dates, stamps, words

ALWAYS = dt.date(1900, 1, 1)  # the date of a rate that holds on every date
LAST_PAST_YEAR = 2050  # a later one of two digits is in the 1900s, unless it is a maturity
LAST_DOUBTFUL_DAY_COUNT = 26_500  # 1972 to a spreadsheet, and 2032 to Stata


def _date_order(plan: Plan, column: Column, spec: Field, texts: list[str]) -> str:
    try:
        # Day and month do not matter where only the year is kept.
        return dates.decide_order(column.name, texts, "dmy" if spec.year_end else None)
    except InputError as error:
        if "day-first (dmy) or" in str(error) and (proved := _order_elsewhere(plan)):
            return proved
        # A vendor's habit says nothing of a file that was saved again in another country's style.
        usual = plan.preset.date_order
        is_as_exported = plan.reading.grid.separator in (",", None) and "/" in "".join(texts)
        if not usual or not is_as_exported:
            raise
    plan.notes.append(f"{column.name} proves no order, so the vendor's {usual} is assumed.")
    return dates.decide_order(column.name, texts, usual)


def _order_elsewhere(plan: Plan) -> str | None:
    """The order that the sheet's other columns of dates prove."""
    body = plan.reading.grid.sample[plan.header_rows :]
    texts = {cell for row in body for cell in row.cells if dates.is_numeric_date(cell)}
    with suppress(InputError):
        return dates.decide_order("", texts) if texts else None
    return None


def date_reader(
    plan: Plan, column: Column, spec: Field, texts: list[str]
) -> Callable[[str], dt.date | None]:
    if spec.years_after:
        start = dates.parse_date(spec.years_after, plan.reading.file.source.date_order or "ymd")
        return lambda text: _years_after(start, words.plain_number(text))
    order = plan.reading.file.source.date_order
    if not order:
        order = _date_order(plan, column, spec, texts)
        if any(map(dates.has_short_year, texts)):
            plan.notes.append(f"{column.name} has two-digit years, read in the order {order}.")

    origin = _origin(plan, column, texts)

    def written(text: str) -> dt.date | None:
        if text == "always" and plan.reading.table.name == "rates":
            return ALWAYS
        if spec.year_end or (column.name == "period_end" and re.fullmatch(r"\d{4}", text)):
            date = dates.parse_date(f"{text}-12-31" if len(text) == 4 else text, order)
            return date and date.replace(month=12, day=31)
        if count := dates.DAY_COUNT.fullmatch(text):
            return origin + dt.timedelta(int(count[1]))
        date = dates.parse_date(stamps.from_epoch(text), order)
        if (
            date
            and date.year > LAST_PAST_YEAR
            and not column.lies_ahead
            and dates.lacks_century(text)
        ):
            return date.replace(year=date.year - 100)
        return date

    found = {text: date for text in texts if (date := written(text))}
    found = _on_local_days(plan, column, found)
    days = set(found.values())
    is_period = column.name == "period_end" and not plan.is_known_on_its_date
    if is_period and len(days) > 1 and all(day.day == 1 for day in days):
        plan.notes.append(
            "Every period_end is the first of a month. If these are the periods' starts, the "
            "accounts are used too early."
        )
    if column.name == "date" and _has_bars(plan) and (ends := bars.bar_ends(found.values())):
        plan.notes.append(
            "Each row is a week's or month's bar, so its close is dated at the period's end. "
            "Name the date in `columns` to keep it as written."
        )
    elif column.name == "date" and _has_averages(plan) and (ends := bars.bar_ends(found.values())):
        plan.notes.append("Each row is a month's average, so it is dated at the month's end.")
    else:
        return found.get
    return {text: ends.get(date, date) for text, date in found.items()}.get


def _origin(plan: Plan, column: Column, texts: list[str]) -> dt.date:
    if stated := plan.reading.file.source.date_origin:
        return dates.DATE_ORIGINS[stated]
    counts = [int(count[1]) for text in texts if (count := dates.DAY_COUNT.fullmatch(text))]
    if 2 * len(counts) > len(texts) and max(counts) < LAST_DOUBTFUL_DAY_COUNT:
        raise OpenFact(
            f"Does {column.name}, such as {counts[0]}, count days as excel does, or as stata, sas "
            "or r?",
            "date_origin: stata",
        )
    return dates.EXCEL_EPOCH


def _has_bars(plan: Plan) -> bool:
    if "date" in plan.reading.file.source.columns or plan.preset.name == "long":
        return False
    header = plan.reading.grid.head[: plan.header_rows]
    headings = {words.name_key(cell) for row in header for cell in row.cells}
    is_yahoos = plan.preset.name.startswith(("yahoo", "yfinance")) or "adjclose" in headings
    return is_yahoos or {"high", "low"} <= headings


def _has_averages(plan: Plan) -> bool:
    if plan.reading.table.name != "rates" or "date" in plan.reading.file.source.columns:
        return False
    names = [*map(plan.title, range(plan.width)), *values_of(plan, "tenor_years")]
    if plan.preset.name != "long":  # in our own layout, dates are as the user means them
        names.append(plan.reading.file.stem)
    return any(map(is_monthly_average, names))


def _on_local_days(plan: Plan, column: Column, found: dict[str, dt.date]) -> dict[str, dt.date]:
    stamped = {stamps.from_epoch(text): date for text, date in found.items()}
    early = stamps.day_early(stamped)
    if early and plan.reading.is_stated and not stamps.day_early(stamped, may_be_closes=True):
        plan.notes.append(
            f"{column.name} runs from Sunday to Thursday and names no time zone, so it is read as "
            "written. Midnights in Asia that were saved in UTC would be a day early."
        )
        return found
    if early:
        plan.notes.append(
            f"{column.name} holds local midnights saved in UTC, so each is read as the next day."
        )
    return {
        text: date + stamps.ONE_DAY if stamps.from_epoch(text) in early else date
        for text, date in found.items()
    }


def _years_after(start: dt.date | None, years: float | None) -> dt.date | None:
    is_plausible = start and start.year < 9000 and years is not None and 0 < years < 200
    return start + dt.timedelta(round(365.25 * years)) if start and years and is_plausible else None
