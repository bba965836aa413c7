"""Reads the columns of financial statements, and accounts that stand beside prices."""

import re
from dataclasses import replace

from credit_spreads.inputs.layouts.plan import Plan
from credit_spreads.inputs.layouts.preset import Field
from credit_spreads.inputs.recognition import hints
from credit_spreads.inputs.recognition.account_periods import add_period, gap_days
from credit_spreads.inputs.recognition.debt import DEBTS, complete_debt
from credit_spreads.inputs.recognition.draft import Draft
from credit_spreads.inputs.recognition.header import OF_ACCOUNTS
from credit_spreads.inputs.recognition.plan_columns import values_of
from credit_spreads.inputs.recognition.sheet import column_values, mostly, numbers_in
from credit_spreads.inputs.schema import TABLES
from credit_spreads.inputs.values.currencies import known_currency

ITEMS = [name for name, column in TABLES["fundamentals"].public.items() if column.is_amount]
ITEMS.remove("market_cap")
STOCKS, FLOWS = ITEMS[: ITEMS.index("revenue")], ITEMS[ITEMS.index("revenue") :]
# One of these is enough to tell a statement by. Of the others it takes two.
TELLING = (*DEBTS, "total_assets", "interest_expense", "dividends_paid", "operating_cash_flow")
MIN_STATEMENT_GAP_DAYS = 60
_STATEMENTS = {"other": "balance|position|debts?", "cash flow": "cash ?flows?"}
_OWED = (*DEBTS, "current_liabilities", "pension_liabilities", "lease_obligations")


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
    is_named = hints.nearest(draft.names.titled, _STATEMENTS) == "cash flow"
    is_cash_flow = is_named or header.has("operating_cash_flow")
    is_cash_flow = is_cash_flow and not header.has("total_assets", "total_liabilities")
    # A cash flow statement uses the balance sheet's words for changes in them.
    items = FLOWS if is_cash_flow and draft.sheet.grid.is_rearranged else ITEMS
    others = ("published_on", "currency", "shares_outstanding", "market_cap", "period_months")
    plan = draft.plan("fundamentals", {name: name for name in (*items, *others)})
    _prefer_reporting_currency(draft, plan)
    if items is ITEMS:
        complete_debt(draft, plan)
        _allow_for_deducted_liabilities(plan)
    _prefer_consolidated(draft, plan)
    _add_share_count(draft, plan)
    add_period(draft, plan, has_flows=header.has(*FLOWS))
    if draft.sheet.source.is_on("look_ahead"):
        plan.fill("stands_for_earlier_dates", "true")
    return draft.finish(plan)


def _allow_for_deducted_liabilities(plan: Plan) -> None:
    """British balance sheets put all that is owed in brackets, on the way to net assets."""
    owed = [name for name in _OWED if name in plan.columns]
    amounts = [amount for name in owed for amount in numbers_in(values_of(plan, name))]
    is_balance_sheet = plan.columns & {"total_liabilities", "current_liabilities"}
    is_scaled = plan.reading.file.source.scale.keys() & owed
    if is_balance_sheet and not is_scaled and any(amounts) and max(amounts) <= 0:
        plan.fields |= {name: replace(plan.fields[name], scale=-1) for name in owed}
        plan.notes.append("All its liabilities are negative, and are read as amounts owed.")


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


def _prefer_consolidated(draft: Draft, plan: Plan) -> None:
    """Orbis lists the group's accounts (C1, C2) and the parent's (U1, U2) for one year."""
    for position, title in enumerate(draft.header.titles):
        if re.fullmatch(r"cons(olidation|ol)? code", hints.plain(title)):
            plan.prefer[position] = ["C.*"]


def _has_items(draft: Draft) -> bool:
    header = draft.header
    found = [item for item in ITEMS if header.has(item)]
    is_stated = draft.sheet.stated == "fundamentals" or draft.sheet.source.columns.keys() & ITEMS
    return header.has(*TELLING) or len(found) > (0 if is_stated else 1)


def _is_daily(draft: Draft) -> bool:
    if draft.header.has("period_end", "period_months") or draft.sheet.grid.is_rearranged:
        return False
    return (gap_days(draft) or MIN_STATEMENT_GAP_DAYS) < MIN_STATEMENT_GAP_DAYS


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
