"""Reads the terms and prices of bonds from a sheet with a record per row."""

import json
import unicodedata
from dataclasses import replace

from credit_spreads.inputs.errors import OpenFact
from credit_spreads.inputs.layouts.plan import Plan, undated
from credit_spreads.inputs.recognition import hints, implied_terms
from credit_spreads.inputs.recognition.draft import BOND_KEYS, Draft
from credit_spreads.inputs.recognition.header import FRACTION
from credit_spreads.inputs.recognition.plan_columns import positions_of, size_of
from credit_spreads.inputs.recognition.sheet import numbers_in
from credit_spreads.inputs.schema import TABLES
from credit_spreads.inputs.values.words import FALSE_PATTERN, TRUE_PATTERN, name_key

_TERMS = [name for name in TABLES["bonds"].public if name not in ("bond_id", "firm_id")]
_OPTIONS = {"is_callable": "call", "is_putable": "put", "is_convertible": "conv"}
_FLAGS = {
    "seniority": ("is_subordinated", "subordinated"),
    "coupon_type": ("is_floating", "floating"),
    "call_type": ("is_make_whole", "make_whole"),
}
_CALL_TYPES = {r"mwc?|.*make[ _-]?whole.*": "make_whole", r"n/?[ac]|no(ne|t|n)?\b.*|bullet|-+": ""}
_REFERENCE_TENORS = {r"\D*0*(1|3|6|12)[ -]?m\D*": r"\1M", ".*": ""}
_PAYMENTS_BY_MONTHS = {rf"{n}([.,]0+)?": str(12 // n) for n in (1, 2, 3, 4, 6, 12)}
_FRACTIONS = {f"[ -]{n}/{d}": n / d for d in (2, 4, 8, 16, 32) for n in range(1, d, 2)}
_FRACTIONS |= {f" ?{sign}": unicodedata.numeric(sign) for sign in "¼½¾⅛⅜⅝⅞"}
_DECIMALS = {rf"(\d+){text} ?%?": rf"\1{str(part)[1:]}" for text, part in _FRACTIONS.items()}
LARGEST_USUAL_YIELD = 25
_CANCELLED = r"c|x|y|cancel.*|revers.*|delet.*"


def plan_bonds(draft: Draft) -> Plan | None:
    header = draft.header
    # Years to maturity mean a date only if the whole sheet is of one day.
    is_relative = header.has("years_to_maturity") and not header.has("maturity_date", "date")
    if not (header.has("maturity_date") or is_relative) or not header.has(*BOND_KEYS, "coupon_pct"):
        return None
    header.rename("rate_pct", "coupon_pct")
    doubts = implied_terms.tell_margins_from_spreads(draft)
    plan = draft.plan("bonds", {name: name for name in _TERMS})
    plan.doubts += doubts
    for flag, word in _OPTIONS.items():
        if header.has("maturity_type") and not header.has(flag):
            draft.add(plan, flag, "maturity_type", map={f".*{word}.*": "true", ".+": "false"})
    _add_worded_terms(draft, plan)
    implied_terms.add_terms_in_names(draft, plan)
    implied_terms.add_currency(draft, plan)
    if is_relative:
        draft.add(plan, "maturity_date", "years_to_maturity", years_after=draft.snapshot_date())
        plan.open_facts += [] if draft.snapshot_date() else [undated(plan.reading.table)]
    if isinstance(name := plan.firm_keys.get("name"), int):
        plan.groups[0]["issuer_name"] = name
    plan.prefers_first_row = True  # a list by date repeats each bond's terms
    plan.as_of = header.positions.get("date", draft.snapshot_date())
    return draft.finish(plan)


def _add_worded_terms(draft: Draft, plan: Plan) -> None:
    header = draft.header
    if header.has("call_type"):
        draft.add(plan, "call_type", "call_type", map=_CALL_TYPES | {".+": "fixed"})
    for name, (flag, word) in _FLAGS.items():
        if header.has(flag) and not header.has(name):
            draft.add(plan, name, flag, map={TRUE_PATTERN: word, FALSE_PATTERN: ""})
    if header.has("reference_rate") and not header.has("reference_tenor_years"):
        draft.add(plan, "reference_tenor_years", "reference_rate", map=_REFERENCE_TENORS)
    if header.has("coupon_frequency") and _counts_months(draft):
        draft.add(plan, "coupon_frequency", "coupon_frequency", map=_PAYMENTS_BY_MONTHS)
    if header.has("coupon_pct") and any(map(FRACTION.fullmatch, draft.values("coupon_pct"))):
        draft.add(plan, "coupon_pct", "coupon_pct", map=_DECIMALS)


def _counts_months(draft: Draft) -> bool:
    """Hardly a bond pays six times a year, so a 6 where no 2 stands is a half-year."""
    name = "coupon_frequency"
    heading, values = draft.header.headings[name], set(numbers_in(draft.values(name)))
    if heading.bare.lower() == name or "year" in heading.bare.lower():
        return heading.unit == "months"
    return heading.unit == "months" or (6 in values and not values & {1, 2, 4})


def plan_bond_prices(draft: Draft) -> Plan | None:
    header, forms = draft.header, TABLES["bond_prices"].one_of
    _tell_spreads_from_prices(draft)
    price = header.first("clean_price", "price", "close") or ""
    plan = draft.plan("bond_prices", {name: name for name in forms} | {"clean_price": price})
    is_dated = header.has("date") or draft.snapshot_date()
    if plan.columns == {"spread_bps"} and header.has("issue_date") and not is_dated:
        return None  # a list of terms, with a spread thrown in
    if not plan.columns.intersection(forms):
        if not (header.has("market_value") and header.has("par_value")):
            return None
        plan.open_facts.append(_ask_about_values(draft))
    _doubt_prices_named_as_yields(draft, plan)
    implied_terms.leave_out_converted_prices(draft, plan)
    are_trades = header.has("time") or hints.mentions(draft.names.own, "trades|transactions")
    size = header.first("volume", *["par_value", "value"] * are_trades)
    if size and header.has("date"):  # else it is a holding's size
        # FINRA shows a large trade's size as its cap.
        draft.add(plan, "volume", size, map={r"(\d+)MM\+": r"\g<1>000000"})
    if header.has("status"):
        plan.drop.append((header.positions["status"], _CANCELLED))
    plan.lists_trades = header.has("time")
    _allow_for_vendors(plan, list(map(name_key, header.titles)))
    return draft.finish(plan)


def _tell_spreads_from_prices(draft: Draft) -> None:
    """A "Bid Spread" is a CDS's quote, but no bond's price."""
    header = draft.header
    for side in ("bid_price", "ask_price"):
        is_named = side in draft.sheet.source.columns
        if header.has(side) and "spread" in header.headings[side].bare.lower() and not is_named:
            header.rename(side, "spread_bps")
            header.positions.pop(side, None)


def _doubt_prices_named_as_yields(draft: Draft, plan: Plan) -> None:
    """A terminal heads a history of yields Bid, Ask or Last too."""
    quoted = [name for name in TABLES["bond_prices"].one_of if name in plan.columns]
    is_named = hints.mentions(draft.names.titled, hints.MEASURES["yield_pct"])
    prices = [name for name in quoted if name.endswith("_price")]
    named = draft.sheet.source.columns
    size = size_of(plan, prices[0]) if prices else 0
    if not is_named or named.keys() & prices or not 0 < size < LARGEST_USUAL_YIELD:
        return
    if "yield_pct" in named:  # the other side's quote is a yield too
        for name in prices:
            del plan.groups[0][name]
    elif "yield_pct" not in quoted:
        title = json.dumps(plan.title(positions_of(plan, prices[0])[0]), ensure_ascii=False)
        question = f"Are its quotes, such as {size:g}, yields (yield_pct) or prices (clean_price)?"
        plan.open_facts.append(OpenFact(question, f"columns: {{yield_pct: {title}}}"))


def _ask_about_values(draft: Draft) -> OpenFact:
    titles = (draft.header.titles[draft.header.positions[c]] for c in ("market_value", "par_value"))
    return OpenFact(
        "It has no prices. Are its market values with accrued interest (dirty_price) or without "
        "(clean_price)?",
        f"columns: {{dirty_price: {json.dumps(' / '.join(titles))}}}, scale: {{dirty_price: 100}}",
    )


def _allow_for_vendors(plan: Plan, keys: list[str]) -> None:
    if "contrapartytype" in keys:  # FINRA's
        plan.preset = replace(plan.preset, date_order="mdy")
    price = plan.groups[0].get("clean_price")
    if "tdate" in keys and isinstance(price, int) and keys[price] == "priceeom":
        plan.groups[0]["date"] = keys.index("tdate")  # WRDS's price is the month's last trade
