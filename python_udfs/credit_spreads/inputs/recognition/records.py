"""Reads a sheet with a header and a record per row into every table that its columns can fill."""

import json
import re
from dataclasses import replace

from credit_spreads.inputs.errors import OpenFact
from credit_spreads.inputs.layouts.plan import Group, Plan, undated
from credit_spreads.inputs.layouts.preset import Field
from credit_spreads.inputs.recognition import accounts, hints
from credit_spreads.inputs.recognition.draft import BOND_KEYS, FIRM_KEYS, Draft
from credit_spreads.inputs.recognition.header import Header
from credit_spreads.inputs.recognition.sheet import NotInput, Sheet, mostly
from credit_spreads.inputs.recognition.titles import read_title
from credit_spreads.inputs.schema import TABLES
from credit_spreads.inputs.values.words import MISSING_PATTERN, name_key

_BOND_SIGNS = ("bond_id", "coupon_pct", "maturity_date", "clean_price", "dirty_price", "yield_pct")
_QUOTE_SIGNS = ("price", "close", "bid_price", "ask_price", "spread_bps", "volume")
_NOT_CORPORATE = (
    r"(cash|money market|currency|fx|futures?|forwards?|swaps?|options?|derivatives?|treasur|government$"
    r"|govt|sovereign|supranational|local authorit|municipal|mbs|cmbs|abs$|agency|etf|fund).*"
)
_NO_ISSUER = (
    r"(u\.?s\.? |united states )?treasury( (note|bond|bill|n/b|strip|inflation).*)?|u\.?s\.? treasury.*"
    r"|([a-z]{3} )?cash( collateral.*| (and|&) .*)?|.*\((republic|kingdom|government) of\).*"
)
_CANCELLED = r"c|x|y|cancel.*|revers.*|delet.*"


def plan_records(sheet: Sheet, header: Header) -> list[Plan]:
    """Plans for the tables that the sheet fills. A list of firms gives one for `firms`."""
    if header.repeated & {"date", "close", "price", "adjusted_close", "market_cap", "cds_spread"}:
        if not header.has(*FIRM_KEYS, *BOND_KEYS):
            return []  # a column for each security
    draft = Draft(sheet, header, read_title(sheet.grid.head[: header.rows - 1]))
    subject = _subject(draft)
    planners = {
        "bond": [_bonds, _bond_prices, _ratings, _shares, accounts.plan_accounts, _risk_free],
        "cds": [_cds, _ratings, _shares, accounts.plan_accounts, _risk_free],
        "shares": [_shares, accounts.plan_accounts, _ratings, _risk_free],
        "index": [_index],
        "rates": [_rates],
        "fx": [_exchange_rates],
    }[subject]
    draft.subject = subject
    if subject == "bond" and header.has("ticker") and not header.has(*BOND_KEYS):
        if mostly(draft.values("ticker"), re.compile(r".*(\d.*){3}").fullmatch):
            header.rename("ticker", "code")  # each bond's own symbol
    plans = [plan for planner in planners if (plan := planner(draft))]
    if not plans and subject == "shares" and (plan := _firm_list(draft)):
        return [plan]
    for plan in plans:
        _leave_out_other_assets(draft, plan)
    if plans and not sheet.grid.is_rearranged:
        _list_unused(draft, plans)
    return plans


def _subject(draft: Draft) -> str:
    header, stated = draft.header, draft.sheet.stated or ""
    by_table = {"bond": "bond", "cds_": "cds", "equi": "shares", "inde": "index", "rate": "rates"}
    if stated[:4] in by_table:
        return by_table[stated[:4]]
    hinted, named = hints.subject_of(draft.names), draft.identifiers()
    has_firms = header.has(*FIRM_KEYS, *BOND_KEYS)
    is_cds = header.has("cds_spread", "redcode") or draft.cds_columns()
    if is_cds and not header.has("coupon_pct", "clean_price"):
        return "cds"
    if header.has("tenor_years", "years_to_maturity") and not has_firms and hinted != "cds":
        return "rates"
    if mostly(named, hints.currency_pair, 1):
        return "fx"
    if mostly(named, hints.is_index, 1):
        return "index"
    is_tenor_named = any(
        hints.split_tenor(name)[0] and hints.found_in(name, hints.CURVES)
        for name in draft.names[:3]
    )
    if is_tenor_named and not has_firms and hinted != "cds" and not header.has("coupon_pct"):
        return "rates"
    has_yields = any(
        re.search(r"(?i)y(ie)?ld|ytm", t) and "div" not in t.lower() for t in header.titles
    )
    is_listed_bond = mostly(named, draft.sheet.around.is_bond, 0.3)
    if (
        header.has(*_QUOTE_SIGNS)
        and hinted == "cds"
        and not header.has("adjusted_close", *_BOND_SIGNS)
    ):
        return "cds"
    if not has_firms and not is_listed_bond and not header.has(*_QUOTE_SIGNS[2:], "coupon_pct"):
        is_curve = hints.nearest(draft.names[:4], hints.CURVES)
        if (
            header.has("rate_pct", "yield_pct", "price", "close")
            and is_curve
            or header.has("rate_pct")
        ):
            return "rates"
    if header.has("tenor_years") and header.has("spread_bps") and not header.has(*_BOND_SIGNS):
        return "cds"
    is_about_shares = header.has("adjusted_close", "market_cap", "shares_outstanding")
    is_about_shares = is_about_shares or hinted == "shares"
    if header.has(*_BOND_SIGNS[:5]) or is_listed_bond and not is_about_shares:
        return "bond"
    if not is_about_shares and (has_yields or header.has("years_to_maturity")):
        return "bond"
    if (
        hinted == "bond"
        and not is_about_shares
        and header.has(*_QUOTE_SIGNS) | bool(header.ratings)
    ):
        # A folder named after bonds may hold their issuers' shares too.
        if header.has(*BOND_KEYS[:-1]) or hints.subject_of(draft.names[:4]):
            return "bond"
    return "shares"


def _bonds(draft: Draft) -> Plan | None:
    header = draft.header
    if not header.has("maturity_date", "years_to_maturity") or not header.has(
        *BOND_KEYS, "coupon_pct"
    ):
        return None
    header.rename("rate_pct", "coupon_pct")
    terms = [name for name in TABLES["bonds"].public if name not in ("bond_id", "firm_id")]
    plan = draft.plan("bonds", {name: name for name in terms})
    for flag, word in (("is_callable", "call"), ("is_putable", "put"), ("is_convertible", "conv")):
        if header.has("maturity_type") and not header.has(flag):
            draft.add(plan, flag, "maturity_type", map={f".*{word}.*": "true", ".+": "false"})
    if not header.has("maturity_date"):
        if header.has("date"):
            return None
        draft.add(plan, "maturity_date", "years_to_maturity", years_after=draft.snapshot_date())
        plan.open_facts += [] if draft.snapshot_date() else [undated(plan.reading.table)]
    if isinstance(name := plan.firm_keys.get("name"), int):
        plan.groups[0]["issuer_name"] = name
    plan.prefers_first_row = True  # a list by date repeats each bond's terms
    plan.as_of = header.positions.get("date", draft.snapshot_date())
    return draft.finish(plan)


def _bond_prices(draft: Draft) -> Plan | None:
    header = draft.header
    price = header.first("clean_price", "price", "close")
    cells = {name: name for name in TABLES["bond_prices"].one_of} | {"clean_price": price or ""}
    plan = draft.plan("bond_prices", cells | {"volume": "volume"})
    if not plan.columns.intersection(plan.reading.table.one_of):
        if not (header.has("market_value") and header.has("par_value")):
            return None
        ratio = json.dumps(
            " / ".join(header.titles[header.positions[c]] for c in ("market_value", "par_value"))
        )
        question = "It has no prices. Are its market values with accrued interest (dirty_price) or without (clean_price)?"
        plan.open_facts.append(
            OpenFact(question, f"columns: {{dirty_price: {ratio}}}, scale: {{dirty_price: 100}}")
        )
    if "volume" in plan.fields:
        # FINRA shows a large trade's size as its cap.
        plan.fields["volume"] = replace(plan.fields["volume"], map={r"(\d+)MM\+": r"\g<1>000000"})
        if not header.has("date"):  # a holding, not a trade
            del plan.groups[0]["volume"]
    if header.has("status"):
        plan.drop.append((header.positions["status"], _CANCELLED))
    plan.lists_trades = header.has("time")
    keys = list(map(name_key, header.titles))
    if "contrapartytype" in keys:  # FINRA's
        plan.preset = replace(plan.preset, date_order="mdy")
    if {"tdate", "priceeom"} <= set(keys) and plan.groups[0].get("clean_price") == keys.index(
        "priceeom"
    ):
        plan.groups[0]["date"] = keys.index("tdate")  # WRDS's price is the month's last trade
    is_dated = header.has("date") or draft.snapshot_date()
    if not is_dated and plan.columns == {"spread_bps"} and header.has("issue_date"):
        return None  # a list of terms, with a spread thrown in
    return draft.finish(plan)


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
    elif spread and spread != "bid_price":
        draft.add(plan, "spread_bps", spread)
        draft.spent.add(spread)
    else:
        return None
    if header.has("seniority"):
        plan.drop.append((header.positions["seniority"], r"(sub|jun|jr|secdom|pref|snrlac|snp).*"))
    return draft.finish(plan)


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
    if draft.subject != "shares":
        plan.series_columns |= plan.columns.intersection(plan.reading.table.one_of)
    return draft.finish(plan)


def _ratings(draft: Draft) -> Plan | None:
    header = draft.header
    if not header.ratings:
        return None
    plan = draft.plan("ratings", {"agency": "agency"})
    plan.fields.setdefault("rating", Field())
    plan.series_columns.add("rating")
    shared = plan.groups[0]
    plan.groups = [
        shared | {"rating": position} | ({"agency": agency} if agency else {})
        for position, agency in (header.ratings if header.ratings[0][1] else header.ratings[:1])
    ]
    return draft.finish(plan)


def _index(draft: Draft) -> Plan | None:
    level = draft.header.first("close", "price", "adjusted_close")
    if not level or not draft.header.has("date"):
        return None
    if any(re.search(r"(?i)cdx|itr(ax)?x", name) for name in draft.identifiers()):
        raise NotInput("holds a CDS index, which is no firm")
    return draft.finish(draft.plan("index_prices", {"close": level}))


def _rates(draft: Draft) -> Plan | None:
    header = draft.header
    rate = header.first("rate_pct", "risk_free", "yield_pct", "value", "close", "price")
    tenor = header.first("tenor_years", "years_to_maturity") or ""
    cells = {"rate_pct": rate or "", "tenor_years": tenor, "currency": "currency", "curve": "curve"}
    return draft.finish(draft.plan("rates", cells)) if rate else None


def _risk_free(draft: Draft) -> Plan | None:
    if not draft.header.has("risk_free") or any(
        "mkt" in t.lower() for t in draft.header.titles[:3]
    ):
        return None  # beside Mkt-RF, it is a return over one day or month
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


def _leave_out_other_assets(draft: Draft, plan: Plan) -> None:
    positions = draft.header.positions
    is_bond = draft.subject == "bond"
    for position, title in enumerate(draft.header.titles):
        concept = draft.concept_at(position)
        if concept == "asset_class" and (is_bond or draft.subject == "shares"):
            other = r"|equit.*|(common|preferred) stock" if is_bond else r"|fixed income|bonds?"
            plan.drop.append((position, _NOT_CORPORATE + other))
        elif concept == "sector" and is_bond and title:
            plan.drop.append((position, _NOT_CORPORATE.replace("|agency|etf|fund", "|agency$")))
        elif plan.reading.table.name == "ratings" and re.search(r"(?i)type|term", title):
            plan.drop.append((position, r".*\bshort[ -]?term\b.*"))
    if is_bond and "maturity_date" in positions and draft.header.has("coupon_pct"):
        plan.drop.append((positions["maturity_date"], MISSING_PATTERN.removeprefix("(?i)")))  # cash
    last = draft.sheet.grid.sample[-1]
    if last.cell(0).lower() == "total" and "" in map(last.cell, positions.values()):
        plan.drop.append((0, "total"))
    if "name" in positions:
        plan.drop.append((positions["name"], _NO_ISSUER))


def _list_unused(draft: Draft, plans: list[Plan]) -> None:
    cells: list[Group] = [
        g for p in plans for g in (*p.groups, p.firm_keys, p.bond_keys, p.details)
    ]
    used = {cell for group in cells for cell in group.values()}
    used |= {position for plan in plans for position, _ in plan.drop}
    plans[0].ignored += [
        (title, "is not used")
        for position, title in enumerate(draft.header.titles)
        if title
        and position not in used
        and draft.concept_at(position) not in ("open", "volume", "date")
    ]
