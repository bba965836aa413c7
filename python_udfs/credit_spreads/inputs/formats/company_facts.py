"""The SEC's XBRL company facts, as one record per period and filing."""

import datetime as dt
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from credit_spreads.inputs.errors import InputError

# The US GAAP or IFRS tags for each item, best first.
TAGS = {
    "total_assets": "Assets",
    "current_assets": "AssetsCurrent CurrentAssets",
    "total_liabilities": "Liabilities",
    "current_liabilities": "LiabilitiesCurrent CurrentLiabilities",
    "cash": "CashAndCashEquivalentsAtCarryingValue CashAndCashEquivalents",
    "book_equity": "StockholdersEquity EquityAttributableToOwnersOfParent Equity",
    "retained_earnings": "RetainedEarningsAccumulatedDeficit RetainedEarnings",
    "lease_obligations": "OperatingLeaseLiability",
    "revenue": "Revenues RevenueFromContractWithCustomerExcludingAssessedTax "
    "SalesRevenueNet Revenue",
    "ebit": "OperatingIncomeLoss ProfitLossFromOperatingActivities",
    "net_income": "NetIncomeLoss ProfitLoss",
    "interest_expense": "InterestExpense InterestExpenseNonoperating InterestExpenseDebt "
    "InterestAndDebtExpense FinanceCosts InterestPaidNet InterestPaid",
    "income_taxes": "IncomeTaxExpenseBenefit",
    "operating_cash_flow": "NetCashProvidedByUsedInOperatingActivities "
    "CashFlowsFromUsedInOperatingActivities",
    "capex": "PaymentsToAcquirePropertyPlantAndEquipment PaymentsToAcquireProductiveAssets",
    "dividends_paid": "PaymentsOfDividends PaymentsOfDividendsCommonStock "
    "DividendsPaidClassifiedAsFinancingActivities",
    "share_buybacks": "PaymentsForRepurchaseOfCommonStock",
}
Facts = dict[str, float]
Key = tuple[str, int, str]  # period end, months, filing date


def statement_records(document: dict[str, Any]) -> list[dict[str, Any]]:
    try:
        by_currency: dict[str, dict[Key, Facts]] = defaultdict(lambda: defaultdict(dict))
        for tag, unit, key, value in _facts(document):
            by_currency[unit][key][tag] = value
    except (AttributeError, KeyError, TypeError, ValueError, OverflowError) as error:
        raise InputError(f"is not in the SEC's layout of company facts: {error!r:.80}") from None
    counts = by_currency.pop("shares", {})
    currency = max(by_currency, key=lambda unit: len(by_currency[unit]), default="")
    items = {key: _items(facts) for key, facts in by_currency[currency].items()}

    # The count on a filing's cover is weeks fresher than its balance sheet's.
    on_cover = "EntityCommonStockSharesOutstanding"
    has_cover = {filed for (_, _, filed), facts in counts.items() if on_cover in facts}
    for key, facts in counts.items():
        tag = on_cover if key[2] in has_cover else "CommonStockSharesOutstanding"
        if tag in facts:
            items.setdefault(key, {})["shares_outstanding"] = facts[tag]
    firm = {
        "cik": document["cik"],
        "company name": document.get("entityName"),
        "currency": currency,
    }
    return [
        firm | {"period_end": end, "period_months": months, "published_on": filed} | values
        for (end, months, filed), values in sorted(items.items())
        if values
    ]


def _facts(document: dict[str, Any]) -> Iterator[tuple[str, str, Key, float]]:
    for taxonomy in document["facts"].values():
        for tag, described in taxonomy.items():
            for unit, facts in described["units"].items():
                for fact in facts if unit == "shares" or len(unit) == 3 else []:
                    end, filed = (dt.date.fromisoformat(fact[name]) for name in ("end", "filed"))
                    if "start" in fact:
                        days = (end - dt.date.fromisoformat(fact["start"])).days
                        months = 3 * round(days / 91.3)
                    else:
                        months = 3 if str(fact.get("form")).startswith("10-Q") else 12
                    if months in (3, 6, 9, 12) and end <= filed:
                        yield tag, unit, (str(end), months, str(filed)), float(fact["val"])


def _items(facts: Facts) -> Facts:
    def first(tags: str) -> float | None:
        return next((facts[tag] for tag in tags.split() if tag in facts), None)

    def total(*parts: float | None) -> float | None:
        given = [part for part in parts if part is not None]
        return sum(given) if given else None

    found = {item: first(tags) for item, tags in TAGS.items()}
    due_soon = first(
        "LongTermDebtCurrent LongTermDebtAndCapitalLeaseObligationsCurrent "
        "CurrentPortionOfLongtermBorrowings"
    )
    borrowed = first("ShortTermBorrowings ShorttermBorrowings")
    if borrowed is None:
        borrowed = total(first("CommercialPaper"), first("OtherShortTermBorrowings"))
    short = first("DebtCurrent CurrentBorrowingsAndCurrentPortionOfNoncurrentBorrowings")
    found["short_term_debt"] = total(due_soon, borrowed) if short is None else short
    found["long_term_debt"] = first(
        "LongTermDebtNoncurrent LongTermDebtAndCapitalLeaseObligations LongtermBorrowings"
    )
    if found["long_term_debt"] is None and "LongTermDebt" in facts:
        # This tag includes the part due within a year, which DebtCurrent may hold without naming.
        if short is not None and due_soon is None:
            due_soon = max(short - (borrowed or 0), 0)
        found["long_term_debt"] = facts["LongTermDebt"] - (due_soon or 0)
    return {item: value for item, value in found.items() if value is not None}
