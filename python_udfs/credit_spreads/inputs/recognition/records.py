"""Reads a sheet with a header and a record per row into every table that its columns can fill."""

import re

from credit_spreads.inputs.errors import OpenFact
from credit_spreads.inputs.layouts.plan import Plan
from credit_spreads.inputs.layouts.preset import Field
from credit_spreads.inputs.recognition import accounts, hints, lookalikes
from credit_spreads.inputs.recognition.accounts import plan_accounts
from credit_spreads.inputs.recognition.bond_codes import tell_bonds_codes_from_issuers
from credit_spreads.inputs.recognition.bond_records import plan_bond_prices, plan_bonds
from credit_spreads.inputs.recognition.draft import BOND_KEYS, FIRM_KEYS, Draft
from credit_spreads.inputs.recognition.header import Header
from credit_spreads.inputs.recognition.listed_series import divide_rows, plan_listed_series
from credit_spreads.inputs.recognition.plan_columns import positions_of
from credit_spreads.inputs.recognition.sheet import NotInput, Sheet
from credit_spreads.inputs.recognition.subjects import subject_of
from credit_spreads.inputs.recognition.titles import read_title
from credit_spreads.inputs.recognition.unwanted import (
    choose_issuer_ratings,
    leave_out_esg_ratings,
    leave_out_other_assets,
    list_unused_columns,
)
from credit_spreads.inputs.schema import TABLES
from credit_spreads.inputs.values.dates import DATE_ORDERS, parse_date

_SERIES = {"date", "close", "price", "adjusted_close", "market_cap", "cds_spread"}
_START = re.compile(r"(rating )?((start|begin|effective|from) date|(valid|effective|date) from)")
_KIND = re.compile(r"(?i)type|series|measure")
_NO_NOMINAL_RATE = r"(.*\W)?(real|tips|inflation|linked|breakeven|forward)(\W.*)?"
_RANK_HEADING = re.compile(r"(?i)seniority|subordinat|tier|rank")


def plan_records(sheet: Sheet, header: Header) -> list[Plan]:
    """Plans for the tables that the sheet fills. A list of firms gives one for `firms`."""
    if header.repeated & _SERIES and not header.has(*FIRM_KEYS, *BOND_KEYS):
        return []  # a column for each security
    draft = Draft(sheet, header, read_title(sheet.grid.head[: header.rows - 1]))
    draft.subject = subject_of(draft)
    if draft.subject == "bond":
        tell_bonds_codes_from_issuers(draft)
    has_esg = leave_out_esg_ratings(draft)
    choose_issuer_ratings(draft)
    of_firms = [_shares, plan_accounts, _ratings, _risk_free]
    planners = {
        "bond": [plan_bonds, plan_bond_prices, *of_firms],
        "cds": [_cds, *of_firms],
        "shares": of_firms,
        "index": [_index],
        "rates": [_rates],
        "fx": [_exchange_rates],
    }[draft.subject]
    listed, not_firms = plan_listed_series(draft)
    if not_firms is None:
        return divide_rows([], listed)
    plans = [plan for planner in planners if (plan := planner(draft))]
    if not plans and has_esg:
        raise NotInput("holds ESG ratings, by its name. Set `table` if they are credit ratings")
    if not plans and draft.subject == "shares" and (plan := _firm_list(draft)):
        return [plan]
    for plan in plans:
        leave_out_other_assets(draft, plan)
        plan.drop += not_firms
    plans = divide_rows(plans, listed)
    if plans and not sheet.grid.is_rearranged:
        list_unused_columns(draft, plans)
    return plans


def _cds(draft: Draft) -> Plan | None:
    header = draft.header
    spread = header.first("cds_spread", "spread_bps", "price", "close", "value", "bid_price")
    header.rename("years_to_maturity", "tenor_years")
    plan = draft.plan("cds_quotes", {"tenor_years": "tenor_years", "currency": "currency"})
    if by_tenor := draft.cds_columns():
        plan.fields.setdefault("spread_bps", Field())
        plan.series_columns.add("spread_bps")
        plan.groups = [
            plan.groups[0] | {"tenor_years": t, "spread_bps": p} for p, t in by_tenor.items()
        ]
    elif spread == "bid_price" and header.has("ask_price"):
        draft.add(plan, "spread_bps", spread, mid_with="ask")
        plan.groups[0]["spread_bps_partner"] = header.positions["ask_price"]
    elif spread == "price" and any("upfront" in title.lower() for title in header.titles):
        raise NotInput("has CDS prices and upfronts, but no spreads")
    elif spread and spread != "bid_price":
        draft.add(plan, "spread_bps", spread)
        draft.spent.add(spread)
    else:
        return None
    titles = [plan.title(position) for position in positions_of(plan, "spread_bps")]
    if not hints.mentions(titles, r"cds|spreads?"):
        lookalikes.refuse_by_name(draft.sheet, draft.names, "cds_quotes")
    for position, title in enumerate(header.titles):
        if position == header.positions.get("seniority") or _RANK_HEADING.search(title):
            plan.drop.append((position, r"(sub|jun|jr|secdom|pref|snrlac|snp).*"))
    finished = draft.finish(plan)
    if plan.doubts and not _matures_in_five_years(draft):
        question = "What is the tenor of its CDS? Their maturities are not five years away."
        plan.doubts, plan.open_facts = [], [OpenFact(question, "constants: {tenor_years: 5}")]
    return finished


def _matures_in_five_years(draft: Draft) -> bool:
    """Or does not say. A five-year contract ends within half a year of that."""
    if not (draft.header.has("maturity_date") and draft.header.has("date")):
        return True
    positions = [draft.header.positions[concept] for concept in ("date", "maturity_date")]
    for row in draft.sheet.grid.sample[draft.header.rows :]:
        readings = ([parse_date(row.cell(p), order) for p in positions] for order in DATE_ORDERS)
        years = [(end - start).days / 365 for start, end in readings if start and end]
        if years and not any(4.4 < span < 5.6 for span in years):
            return False
    return True


def _shares(draft: Draft) -> Plan | None:
    header = draft.header
    if accounts.is_statement(draft) or (draft.subject != "shares" and not header.has("date")):
        # Only a market value belongs to the day that a period ends.
        if not header.has("market_cap") or not header.has("date", "period_end"):
            return None
        plan = draft.plan("equity_prices", {"market_cap": "market_cap", "currency": "currency"})
        draft.add(plan, "date", str(header.first("period_end", "date")))
        plan.series_columns.add("market_cap")
        return draft.finish(plan)
    if draft.subject == "shares":
        is_other = hints.mentions(draft.names.own[1:], hints.NO_PRICE) and not draft.sheet.stated
        if is_other and header.has("price") and not header.has("close", "open"):
            raise NotInput("holds ratios or targets, by its name. Set `table` to read it as prices")
        if header.has("price") and header.has(*FIRM_KEYS) and not header.has("close", "open"):
            lookalikes.refuse_by_name(draft.sheet, draft.names, "equity_prices")
        header.rename("price", "close")
    cells = {
        name: name for name in TABLES["equity_prices"].public if name not in ("firm_id", "date")
    }
    if draft.subject != "shares":
        del cells["currency"]
        is_shares = re.search(
            r"(?i)stock|share|equity", header.titles[header.positions.get("close", 0)]
        )
        cells["close"] = "close" if is_shares and "close" not in draft.spent else ""
    plan = draft.plan("equity_prices", cells)
    if not plan.columns.intersection(plan.reading.table.one_of):
        return None
    group = plan.groups[0]
    if "close" in group and "close" not in draft.sheet.source.columns:
        if "adjusted_close" not in group and "dividends" in group and "stock_splits" in group:
            group["adjusted_close"] = group.pop("close")  # yfinance's history
            plan.fields["adjusted_close"] = plan.fields.pop("close")
        elif not (header.has("firm_id") and header.headings["close"].rank == 0):
            plan.fill("close_may_be_adjusted", "true")
    if (
        "adjusted_close" in group
        and "index" not in header.titles[int(group["adjusted_close"])].lower()
    ):
        plan.fill("adjusted_close_is_price", "true")
    if header.has("close") and header.headings["close"].bare.lower() in ("prccd", "prccm"):
        _allow_for_compustat(draft, plan)
    if draft.subject != "shares":
        plan.series_columns |= plan.columns.intersection(plan.reading.table.one_of)
    return draft.finish(plan)


def _allow_for_compustat(draft: Draft, plan: Plan) -> None:
    """Its close is as traded, and may be the price of a lot."""
    header, group = draft.header, plan.groups[0]
    if "close" not in group or draft.sheet.source.columns.keys() & {"close", "adjusted_close"}:
        return
    group.pop("close_may_be_adjusted", None)
    if header.has("shares_per_quote"):
        group["close_per"] = header.positions["shares_per_quote"]
    if header.has("split_divisor") and "adjusted_close" not in group:
        draft.add(plan, "adjusted_close", "close")
        group["adjusted_close_per"] = header.positions["split_divisor"]


def _ratings(draft: Draft) -> Plan | None:
    header = draft.header
    at_issue = [] if header.ratings or not header.has("issue_date") else header.first_ratings
    if not (found := header.ratings or at_issue):
        return None
    if not (header.has("agency") or found[0][1] or header.has(*_SERIES - {"date"})):
        lookalikes.refuse_by_name(draft.sheet, draft.names, "ratings")
    plan = draft.plan("ratings", {"agency": "agency"})
    if at_issue:
        draft.add(plan, "date", "issue_date")
    starts = [p for p, title in enumerate(header.titles) if _START.fullmatch(hints.plain(title))]
    if starts and not header.has("date") and not plan.gives("date") and draft.subject != "bond":
        plan.fields["date"], plan.groups[0]["date"] = Field(), starts[0]
    plan.fields.setdefault("rating", Field())
    plan.series_columns.add("rating")
    shared = plan.groups[0]
    plan.groups = [
        shared | {"rating": position} | ({"agency": agency} if agency else {})
        for position, agency in (found if found[0][1] else found[:1])
    ]
    return draft.finish(plan)


def _index(draft: Draft) -> Plan | None:
    level = draft.header.first("close", "price", "adjusted_close")
    if not level or not draft.header.has("date"):
        return None
    if any(map(hints.is_cds_index, draft.identifiers())):
        raise NotInput("holds a CDS index, which is no firm")
    return draft.finish(draft.plan("index_prices", {"close": level}))


def _rates(draft: Draft) -> Plan | None:
    header = draft.header
    rate = header.first("rate_pct", "risk_free", "yield_pct", "value", "close", "price")
    tenor = header.first("tenor_years", "years_to_maturity") or ""
    cells = {"rate_pct": rate or "", "tenor_years": tenor, "currency": "currency", "curve": "curve"}
    if not rate:
        return None
    if rate != "risk_free":
        lookalikes.refuse_by_name(draft.sheet, draft.names, "rates")
    plan = draft.plan("rates", cells)
    if point := hints.TREASURY_YIELDS.get("".join(draft.identifiers()[:1])):
        plan.groups[0] |= point
        draft.add(plan, "rate_pct", rate, unit="percent")
    plan.drop += [(p, _NO_NOMINAL_RATE) for p, t in enumerate(header.titles) if _KIND.search(t)]
    if header.has("country") and not plan.gives("currency"):
        # A country that is not known stays as written, and its rows are refused.
        draft.add(plan, "currency", "country", map=hints.CURRENCY_BY_COUNTRY)
    return draft.finish(plan)


def _risk_free(draft: Draft) -> Plan | None:
    if not draft.header.has("risk_free"):
        return None
    plan = draft.plan("rates", {"rate_pct": "risk_free"})
    plan.fill("curve", "government")
    plan.series_columns.add("rate_pct")
    plan.prefers_first_row = True
    return draft.finish(plan)


def _exchange_rates(draft: Draft) -> Plan | None:
    rate = draft.header.first("close", "price", "rate_pct", "value")
    pairs = set(map(hints.currency_pair, draft.identifiers()))
    if not rate or len(pairs) != 1 or not (pair := pairs.pop()):
        return None
    plan = draft.plan("fx_rates", {"rate": rate})
    plan.fill("from_currency", pair[0])
    plan.fill("to_currency", pair[1])
    return draft.finish(plan)


def _firm_list(draft: Draft) -> Plan | None:
    """It names no more firms than have data, and only describes and links those."""
    header = draft.header
    keys = [concept for concept in (*FIRM_KEYS, *BOND_KEYS) if header.has(concept)]
    facts = [
        concept for concept in ("sector", "sic_code", "currency", "country") if header.has(concept)
    ]
    if not keys or len(keys + facts) < 2:
        return None
    return draft.finish(draft.plan("firms", {name: name for name in ["name", *facts]}))
