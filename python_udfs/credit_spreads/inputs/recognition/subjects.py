"""What kind of security the rows of a sheet are about. A "Price" could be any one's."""

import re

from credit_spreads.inputs.recognition import hints
from credit_spreads.inputs.recognition.descriptions import DESCRIPTION
from credit_spreads.inputs.recognition.draft import BOND_KEYS, FIRM_KEYS, Draft
from credit_spreads.inputs.recognition.sheet import NotInput, mostly

_BY_TABLE = {
    "bonds": "bond",
    "bond_prices": "bond",
    "cds_quotes": "cds",
    "equity_prices": "shares",
    "index_prices": "index",
    "rates": "rates",
}
_BOND_TERMS = ("bond_id", "coupon_pct", "maturity_date", "clean_price", "dirty_price")
_CDS_COUPON = re.compile(r"(25|100|500|1000)([.,]0+)?( ?bps?)?|0[.,]0[15]0*")
_DEALER_QUOTES = ("bid_price", "ask_price", "spread_bps", "volume")
_QUOTES = ("price", "close", *_DEALER_QUOTES)


def subject_of(draft: Draft) -> str:
    """bond, cds, shares, index, rates or fx."""
    if stated := _BY_TABLE.get(draft.sheet.stated or ""):
        return stated
    identifiers = draft.identifiers()
    are_bonds = mostly(identifiers, draft.sheet.around.is_bond, 0.3)
    are_bonds = are_bonds or mostly(identifiers, DESCRIPTION.match)
    if _is_cds(draft):
        return "cds"
    if len(set(identifiers)) == 1 and identifiers[0] in hints.TREASURY_YIELDS:
        return "rates"
    if mostly(identifiers, hints.is_no_share, 1):
        raise NotInput("holds futures, coins or yields, by its name. Set `table` to read it")
    if not are_bonds and _is_curve(draft):
        return "rates"
    if mostly(identifiers, hints.currency_pair, 1):
        return "fx"
    if mostly(identifiers, hints.is_index, 1):
        return "index"
    return "bond" if _is_bond(draft, are_bonds) else "shares"


def _is_cds(draft: Draft) -> bool:
    header = draft.header
    has_tenors = header.has("tenor_years") and header.has("spread_bps")
    has_upfronts = any("upfront" in title.lower() for title in header.titles)
    if header.has("cds_spread", "redcode") or draft.cds_columns() or (has_tenors and has_upfronts):
        # A standard contract has a coupon and a maturity too, but no price and no bond's code.
        is_contract = not header.has(*BOND_KEYS, "price", "yield_pct") and (
            has_upfronts
            or (
                header.has("coupon_pct")
                and mostly(draft.values("coupon_pct"), _CDS_COUPON.fullmatch, 1)
            )
        )
        return not header.has("clean_price") and (is_contract or not header.has("coupon_pct"))
    if header.has("adjusted_close", "yield_pct", *_BOND_TERMS):
        return False
    return has_tenors or (header.has(*_QUOTES) and hints.subject_of(draft.names.every) == "cds")


def _is_curve(draft: Draft) -> bool:
    header = draft.header
    if header.has(*FIRM_KEYS, *BOND_KEYS, "coupon_pct"):
        return False
    named = [name for name in draft.names.own if hints.found_in(name, hints.CURVES)]
    if header.has("tenor_years", "years_to_maturity") or any(
        hints.split_tenor(n)[0] for n in named
    ):
        return True
    if header.has(*_DEALER_QUOTES):
        return False
    is_named = hints.nearest(draft.names.titled, hints.CURVES) is not None
    return header.has("rate_pct") or (is_named and header.has("yield_pct", "price", "close"))


def _is_bond(draft: Draft, are_bonds: bool) -> bool:
    header, hinted = draft.header, hints.subject_of(draft.names.every)
    if header.has(*_BOND_TERMS):
        return True
    if header.has("adjusted_close", "market_cap", "shares_outstanding") or hinted == "shares":
        return False
    yields = (title for title in header.titles if re.search(r"(?i)y(ie)?ld|ytm", title))
    if are_bonds or header.has("years_to_maturity") or any("div" not in t.lower() for t in yields):
        return True
    # A folder named after bonds may hold their issuers' shares too.
    is_sure = header.has("cusip", "cusip8", "isin") or hints.subject_of(draft.names.titled)
    return bool(hinted == "bond" and is_sure and (header.has(*_QUOTES) or header.ratings))
