"""The rows and columns of a recognised sheet that are not about a firm's shares or debt."""

import re

from credit_spreads.inputs.layouts.plan import Plan
from credit_spreads.inputs.recognition import hints
from credit_spreads.inputs.recognition.draft import Draft
from credit_spreads.inputs.values.words import MISSING_PATTERN, TRUE_PATTERN

_OTHER_SECTORS = (
    r"(cash|money market|treasur|government$|govt|sovereign|supranational|local authorit|municipal"
    r"|mbs|cmbs|abs$|agency$|derivatives?).*"
)
_OTHER_ASSETS = (
    rf"{_OTHER_SECTORS}|(currency|fx|futures?|forwards?|swaps?|options?|agency|etf|fund).*"
)
_NO_ISSUER = (
    r"(u\.?s\.? |united states )?treasury( (note|bond|bill|n/b|strip|inflation).*)?"
    r"|u\.?s\.? treasury.*|([a-z]{3} )?cash( collateral.*| (and|&) .*)?"
    r"|.*\((republic|kingdom|government) of\).*"
)
# A yield from a coupon and a maturity is not such a bond's yield.
_OTHER_CASH_FLOWS = (
    r"(inflation|index|cpi|rpi)[ _-]?(linked|indexed)|linker|amorti[sz](ing|able)|pik"
    r"|pay(ment)?[ _-]in[ _-]kind|step[ _-]?(up|down)|perpetual"
)
_FLAG_HEADING = re.compile(
    rf"(is )?({_OTHER_CASH_FLOWS})( (bond|flag|indicator|ind|coupon))*( y n)?"
)
_KIND_HEADING = re.compile(r"(?i)type|structure")
_RATING_KIND = re.compile(r"(?i)type|term|scale|seniority|(debt|rating).?(class|desc)")
_OTHER_SCALES = (
    r"short[ _-]?term|st|(fc|lc|std)short|commercial paper|national|natl|nsr|esg|sustainability"
    r"|viability|support|recovery|loss given default|bank financial strength"
)
_NOTCHED = r"sub|subordinated?|junior|jr|preferred|preference|pref|hybrid|(senior|sr) secured"
# Agencies give a bank these beside its issuer rating, up to several notches from it.
_OF_BANKS = r"counterparty|deposits?|covered|baseline|bca|sacp|stand ?alone|tier [12]|at 1"
_NO_CREDIT_AGENCY = r"(msci|sustainalytics|iss|cdp|ecovadis)\b.*"


def leave_out_other_assets(draft: Draft, plan: Plan) -> None:
    header, is_bond = draft.header, draft.subject == "bond"
    for position, title in enumerate(header.titles):
        concept = draft.concept_at(position)
        if concept == "asset_class" and draft.subject in ("bond", "shares"):
            other = r"|equit.*|(common|preferred) stock" if is_bond else r"|fixed income|bonds?"
            plan.drop.append((position, _OTHER_ASSETS + other))
        elif concept == "sector" and is_bond:
            plan.drop.append((position, _OTHER_SECTORS))
        if plan.reading.table.name == "bonds" and concept != "coupon_type":
            if _FLAG_HEADING.fullmatch(hints.plain(title)):
                plan.drop.append((position, TRUE_PATTERN))
            elif _KIND_HEADING.search(title):
                plan.drop.append((position, rf"(?:.*[(/,;] ?)?({_OTHER_CASH_FLOWS})([^a-z].*)?"))
        if plan.reading.table.name != "ratings" or position in dict(header.ratings):
            continue
        if _RATING_KIND.search(title):
            # A bond's own rating counts whatever its rank.
            kinds = _OTHER_SCALES if is_bond else f"{_OTHER_SCALES}|{_NOTCHED}"
            plan.drop.append((position, rf"(.*[^a-z])?({kinds})([^a-z].*)?"))
        if concept == "agency":
            plan.drop.append((position, _NO_CREDIT_AGENCY))
    if is_bond and header.has("maturity_date") and header.has("coupon_pct"):
        never_matures = MISSING_PATTERN.removeprefix("(?i)")
        plan.drop.append((header.positions["maturity_date"], never_matures))
    last = draft.sheet.grid.sample[-1]
    if last.cell(0).lower() == "total" and "" in map(last.cell, header.positions.values()):
        plan.drop.append((0, "total"))
    if header.has("name"):
        plan.drop.append((header.positions["name"], _NO_ISSUER))


def leave_out_esg_ratings(draft: Draft) -> bool:
    """They have the same letters, so in their file a credit rating must say that it is one."""
    header, before = draft.header, draft.header.ratings
    is_settled = (
        draft.sheet.stated or "rating" in draft.sheet.source.columns or header.has("agency")
    )
    if not is_settled and hints.mentions(draft.names.titled, hints.NO_CREDIT_RATING):
        header.ratings = [
            (position, agency)
            for position, agency in before
            if agency or hints.mentions([header.titles[position]], "credit")
        ]
    return header.ratings != before


def choose_issuer_ratings(draft: Draft) -> None:
    """Of a firm's ratings, the plainly named come first, and the notched are left out."""
    header = draft.header
    if draft.subject == "bond" or "rating" in draft.sheet.source.columns:
        return
    others = f"{_NOTCHED}|secured|{_OF_BANKS}"
    own = [r for r in header.ratings if not hints.mentions([header.titles[r[0]]], others)]
    header.ratings = sorted(own, key=lambda rating: draft.concept_at(rating[0]) != "rating")


def list_unused_columns(draft: Draft, plans: list[Plan]) -> None:
    groups = [g for p in plans for g in (*p.groups, p.firm_keys, p.bond_keys, p.details)]
    used = {cell for group in groups for cell in group.values()}
    used |= {position for plan in plans for position in (*dict(plan.drop), *plan.prefer)}
    plans[0].ignored += [
        (title, "is not used")
        for position, title in enumerate(draft.header.titles)
        if title and position not in used
        if draft.concept_at(position) not in ("open", "volume", "date")
    ]
