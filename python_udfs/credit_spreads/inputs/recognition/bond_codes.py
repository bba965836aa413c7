"""Tells a bond's own codes from its issuer's, which would make the issuer's bonds one."""

import re

from credit_spreads.inputs.recognition import hints
from credit_spreads.inputs.recognition.draft import BOND_KEYS, FIRM_KEYS, Draft
from credit_spreads.inputs.recognition.sheet import mostly

_ISSUER = (
    "issuer|company|firm|entity|borrower|obligor|parent|equity|stock|emittent|selskap|unternehmen"
)


def tell_bonds_codes_from_issuers(draft: Draft) -> None:
    header = draft.header
    keys = [key for key in BOND_KEYS if header.has(key)]
    if not keys and header.has("ticker") and _is_symbol_of_bonds(draft):
        header.rename("ticker", "code")
    of_issuer = [key for key in keys if _is_issuers(draft, key, is_only=len(keys) == 1)]
    for key in of_issuer:
        heading = header.headings[key]
        is_name = heading.concept == "name"
        concept = "name" if is_name and header.has("ticker") else "firm_id"
        # A bare number may be another firm's in another file, so it is the last resort.
        is_telling = key == "isin" or (is_name and hints.mentions([heading.bare], _ISSUER))
        has_better = header.has(*FIRM_KEYS) or (key == "cusip" and header.has("isin"))
        if not header.has(concept) and (is_telling or not has_better):
            header.take(concept, header.positions[key], heading)
        # An issuer's only bond may have its prices filed under the issuer.
        if keys != of_issuer or _terms_per_code(draft, key, "maturity_date", "coupon_pct") > 1:
            del header.positions[key]


def _is_symbol_of_bonds(draft: Draft) -> bool:
    """It is full of digits, as a Japanese ticker is too, but has one maturity barring typos."""
    has_digits = mostly(draft.values("ticker"), re.compile(r"(\D*\d){3}").match)
    return has_digits and _terms_per_code(draft, "ticker", "maturity_date") < 1.25


def _is_issuers(draft: Draft, key: str, is_only: bool) -> bool:
    heading = draft.header.headings[key]
    if key == "bond_id":
        return False
    if key == "cusip" and mostly(draft.values(key), re.compile(r"\w{1,6}").fullmatch):
        return True
    return hints.mentions([heading.bare], _ISSUER) or (heading.concept == "name" and not is_only)


def _terms_per_code(draft: Draft, code: str, *terms: str) -> float:
    header = draft.header
    positions = [header.positions[concept] for concept in (code, *terms) if header.has(concept)]
    rows = (tuple(map(row.cell, positions)) for row in draft.sheet.grid.sample[header.rows :])
    distinct = {row for row in rows if all(row)}
    return len(distinct) / max(len({row[0] for row in distinct}), 1)
