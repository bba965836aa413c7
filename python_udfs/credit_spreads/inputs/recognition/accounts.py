"""Reads the columns of financial statements: their items, periods and dates."""

import re
import statistics
from collections import defaultdict
from itertools import pairwise

from credit_spreads.inputs.errors import InputError, OpenFact
from credit_spreads.inputs.layouts.plan import Plan
from credit_spreads.inputs.layouts.preset import Field
from credit_spreads.inputs.recognition import hints
from credit_spreads.inputs.recognition.debt import DEBTS, complete_debt
from credit_spreads.inputs.recognition.draft import BOND_KEYS, FIRM_KEYS, Draft
from credit_spreads.inputs.recognition.header import OF_ACCOUNTS
from credit_spreads.inputs.recognition.period_headings import last_month_of_year
from credit_spreads.inputs.recognition.sheet import column_values, mostly
from credit_spreads.inputs.recognition.titles import footnotes
from credit_spreads.inputs.schema import TABLES
from credit_spreads.inputs.values.currencies import known_currency
from credit_spreads.inputs.values.dates import decide_order, parse_date

ITEMS = [name for name, column in TABLES["fundamentals"].public.items() if column.is_amount]
ITEMS.remove("market_cap")
STOCKS, FLOWS = ITEMS[: ITEMS.index("revenue")], ITEMS[ITEMS.index("revenue") :]
# One of these is enough to tell a statement by. Of the others it takes two.
TELLING = (*DEBTS, "total_assets", "interest_expense", "dividends_paid", "operating_cash_flow")
MIN_STATEMENT_GAP_DAYS = 60
_PARTS_OF_YEAR = {
    r"q[1-4][ -]?\d{4}|\d{4}[ -]?q[1-4]": "3",
    r"h[12][ -]\d{4}|\d{4}[ -]?h[12]": "6",
    r"9m \d{4}": "9",
}
_LABELLED_MONTHS = {
    r"(?:.*\W)?(3|6|9|12) ?m(?:onths?)?(?:[^a-z].*)?": r"\1",
    r"(.*\W)?[tl]tm(\W.*)?": "12",
    r"(.*[^a-z])?(f?q[1-4]?|[1-4]q|quarter.*|[am]rq)([^a-z].*)?|(.*\W)?0?[1-4](\W.*)?": "3",
    r"(.*[^a-z])?(h[12]|[12]h)([^a-z].*)?|semi.*": "6",
    r"fy.*|.*fy|\d{4}|a|y|annual.*|year.*|[am]r[yt]": "12",
}
PERIOD_START = re.compile(
    r"(?i)(fiscal\W)?period[\W_]?(start|begin)([\W_]?date)?|start([\W_]?date)?"
)
_TRAILING = r"ttm|ltm|(last|trailing) (twelve|12) months"
_NAMED_MONTHS = {
    "12": "ttm|ltm|trailing",
    "3": "quarter\\w*|qtr|qtrly|10 q",
    "6": "semi\\w*|half",
    "12 ": "annual\\w*|yearly|10 k",
}


def is_statement(draft: Draft) -> bool:
    """Whether a row is a firm's period, and not a trading day with accounts beside it."""
    return _has_items(draft) and not _is_daily(draft)


def plan_accounts(draft: Draft) -> Plan | None:
    header = draft.header
    if not _has_items(draft) or (
        draft.subject != "shares" and not header.has("date", "period_end")
    ):
        return None
    if _is_daily(draft):
        return _beside_prices(draft)
    header.rename("dividends", "dividends_paid")
    is_cash_flow = header.has("operating_cash_flow") and not header.has(
        "total_assets", "total_liabilities"
    )
    # A cash flow statement uses the balance sheet's words for changes in them.
    items = FLOWS if is_cash_flow and draft.sheet.grid.is_rearranged else ITEMS
    others = ("published_on", "currency", "shares_outstanding", "market_cap", "period_months")
    plan = draft.plan("fundamentals", {name: name for name in (*items, *others)})
    _prefer_reporting_currency(draft, plan)
    if items is ITEMS:
        complete_debt(draft, plan)
    _add_share_count(draft, plan)
    _add_period(draft, plan)
    _doubt_publication_dates(draft, plan)
    if draft.sheet.source.is_on("look_ahead"):
        plan.fill("stands_for_earlier_dates", "true")
    return draft.finish(plan)


def _prefer_reporting_currency(draft: Draft, plan: Plan) -> None:
    """Beside it, a plain or trading currency is that of the shares."""
    header, grid = draft.header, draft.sheet.grid
    taken = header.headings["currency"].bare if header.has("currency") else ""
    if (
        grid.is_rearranged
        or "standard" in taken.lower()
        or "currency" in draft.sheet.source.columns
    ):
        return
    for position, title in enumerate(header.titles):
        values = column_values(grid, header.rows, position)
        if OF_ACCOUNTS.search(hints.plain(title)) and mostly(values, known_currency, 0.9):
            plan.fields["currency"], plan.groups[0]["currency"] = Field([title]), position
            return


def _doubt_publication_dates(draft: Draft, plan: Plan) -> None:
    """A vendor without the true date may repeat the period's end, on which nothing was public."""
    dated = draft.header.first("period_end", "date")
    if not isinstance(published := plan.groups[0].get("published_on"), int) or not dated:
        return
    if "published_on" in (plan.title(published), *draft.sheet.source.columns):
        return
    plan.may_repeat_period_end = True
    rows = draft.sheet.grid.sample[draft.header.rows :]
    end = draft.header.positions[dated]
    if any(row.cell(published) == row.cell(end) != "" for row in rows):
        plan.notes.append(
            f"Where {plan.title(published)} is the period's last day, the usual lag is used."
        )


def _has_items(draft: Draft) -> bool:
    header = draft.header
    found = [item for item in ITEMS if header.has(item)]
    is_stated = draft.sheet.stated == "fundamentals" or draft.sheet.source.columns.keys() & ITEMS
    return header.has(*TELLING) or len(found) > (0 if is_stated else 1)


def _gap_days(draft: Draft) -> float | None:
    """The usual time between one firm's rows."""
    header = draft.header
    if not (dated := header.first("period_end", "date")):
        return None
    texts = draft.values(dated)
    try:
        order = draft.sheet.source.date_order or decide_order(dated, texts, "mdy")
    except InputError:
        order = "mdy"
    firm = header.positions.get(header.first(*FIRM_KEYS, *BOND_KEYS) or "")
    dates = defaultdict(set)
    for row in draft.sheet.grid.sample[header.rows :]:
        if date := parse_date(row.cell(header.positions[dated]), order):
            dates[firm is not None and row.cell(firm)].add(date)
    gaps = [(b - a).days for own in dates.values() for a, b in pairwise(sorted(own))]
    return statistics.median_low(gaps) if gaps else None


def _is_daily(draft: Draft) -> bool:
    if draft.header.has("period_end", "period_months") or draft.sheet.grid.is_rearranged:
        return False
    return (_gap_days(draft) or MIN_STATEMENT_GAP_DAYS) < MIN_STATEMENT_GAP_DAYS


def _beside_prices(draft: Draft) -> Plan | None:
    """Debt alone: its equity and assets are market values, and its flows of no known span."""
    if not draft.header.has(*DEBTS):
        return None
    plan = draft.plan("fundamentals", {name: name for name in DEBTS})
    as_known_on_its_date(plan, draft.header.positions["date"])
    return draft.finish(plan)


def as_known_on_its_date(plan: Plan, position: int | None = None) -> None:
    plan.is_known_on_its_date = True
    plan.series_columns |= plan.columns.intersection(ITEMS)
    plan.fill("period_months", "12")
    for group in plan.groups:
        group["published_on"] = group.setdefault("period_end", position or 0)
    plan.notes.append(
        "Its debt is taken as known on each row's date. That looks ahead if it was filled in "
        "from period ends."
    )


def _add_share_count(draft: Draft, plan: Plan) -> None:
    header, group = draft.header, plan.groups[0]
    price = header.first("close", "price") if draft.subject == "shares" else None
    if "market_cap" in group and not header.has("date", "period_end", "year"):
        # A snapshot's market value is of the day it was saved, so only its share count holds.
        if price and "shares_outstanding" not in group:
            draft.add(plan, "shares_outstanding", "market_cap")
            group["shares_outstanding_per"] = header.positions[price]
            plan.notes.append("shares_outstanding is the market cap divided by the price.")
        if "shares_outstanding" in group:
            del group["market_cap"]
    counted = header.headings.get("shares_outstanding")
    if counted and re.fullmatch(r"(?i)ordinary ?shares ?number|shares \(basic\)", counted.bare):
        plan.fill("shares_are_restated", "true")  # by Yahoo and SimFin, for every later split


def _add_period(draft: Draft, plan: Plan) -> None:
    header, group = draft.header, plan.groups[0]
    if header.has("period_end"):
        draft.add(plan, "period_end", "period_end")
    elif (
        header.has("year")
        and not header.has("date")
        and not draft.sheet.source.constants.keys() & {"date", "period_end"}
    ):
        notes = footnotes(draft.sheet.grid.sample[header.rows :])
        stated = last_month_of_year("\n".join([draft.title.text, *notes]))
        month = stated or "December"
        draft.add(plan, "period_end", "year", map={r"(?:fy ?)?(\d{4})(?:\.0)?": rf"{month} \1"})
        if header.has("quarter") and any(re.search(r"[1-3]", v) for v in draft.values("quarter")):
            question = "On which date does each quarter end? It gives only years and quarters."
            plan.open_facts.append(OpenFact(question, "columns: {period_end: HEADING}"))
        end = f"in {month}, as it says" if stated else "on 31 December"
        plan.notes.append(f"It gives only years, which are taken to end {end}.")
    if "period_months" in group or "period_months" in draft.sheet.source.constants:
        return
    if _add_months_since_start(draft, plan):
        return
    named = (hints.nearest(draft.names.own, _NAMED_MONTHS) or "").strip()
    is_trailing = hints.nearest(draft.names.own, _NAMED_MONTHS) == "12" or (
        not draft.sheet.grid.is_rearranged and hints.mentions([draft.title.text], _TRAILING)
    )
    if header.has("quarter") and not is_trailing:
        draft.add(plan, "period_months", "quarter", map=_LABELLED_MONTHS)
        return
    dated = header.first("period_end", "date", "year")
    labels = draft.values(dated) if dated and not (is_trailing or draft.title.months) else []
    if dated and any(re.fullmatch("|".join(_PARTS_OF_YEAR), label.lower()) for label in labels):
        draft.add(plan, "period_months", dated, map=_PARTS_OF_YEAR | {".+": "12"})
        return
    gap = _gap_days(draft)
    spaced = str(min(3 * round(gap / 91.3), 12)) if gap else ""
    months = (
        "12"
        if is_trailing
        else str(draft.title.months or "") or (named if named == "3" else spaced) or named
    )
    if not months and header.has(*FLOWS) and not header.has("year"):
        question = "Do its flows, such as interest, cover twelve months? That is assumed."
        plan.doubts.append(OpenFact(question, "constants: {period_months: 12}"))
    plan.fields["period_months"] = Field(value=months or "12")


def _add_months_since_start(draft: Draft, plan: Plan) -> bool:
    """True if each period's first day is given, and shows what its flows cover."""
    header = draft.header
    starts = [p for p, title in enumerate(header.titles) if PERIOD_START.fullmatch(title)]
    if not starts or not header.has("period_end") or not header.has(*FLOWS):
        return False
    found: dict[str, set[int]] = defaultdict(set)
    positions = [starts[0], header.positions["period_end"]]
    for first, last in draft.sheet.grid.distinct(header.rows, len(header.titles), positions):
        for order in ("dmy", "mdy"):
            if (start := parse_date(first, order)) and (end := parse_date(last, order)):
                found[last] |= {round((end - start).days / 30.4)} & {3, 6, 9, 12}
    if not found or any(len(months) != 1 for months in found.values()):
        return False
    by_end = {re.escape(last): str(min(months)) for last, months in found.items()}
    draft.add(plan, "period_months", "period_end", map=by_end | {".+": "12"})
    return True
