"""The `firms` table of a folder that has none."""

import re
from collections import Counter

from credit_spreads.inputs.linking.clusters import Firm
from credit_spreads.inputs.linking.registry import Registry
from credit_spreads.inputs.values.currencies import currency, major_of

COLUMNS = ["firm_id", "name", "currency", "country", "sector", "sic_code"]
_ROLES = ("list", "accounts", "shares", "values", "cds", "ratings", "bonds")
# Vendors have hundreds of industries, and these two change how a firm is priced.
_SECTORS = {
    "financial": r"bank|insur|financ|broker|reit|real estate|capital markets|asset manag|mortgage",
    "utility": r"utilit|^electric(ity)?$|^(natural )?gas$|^water$",
    "industrial": r"^basic|industr|capital goods|metal|mining|chemic|oil|energy"
    r"|manufactur|construct|aerospace",
}


def firm_rows(registry: Registry, default_currency: str | None) -> list[list[str]]:
    """None at all while the currency of every firm's shares is open, which is then the one lack."""
    listed = [firm for firm in registry.firms if "shares" in firm.roles] or registry.firms
    if registry.own or not any(firm_currency(firm, default_currency) for firm in listed):
        return []
    rows = []
    for firm in sorted(registry.firms, key=lambda firm: firm.firm_id):
        sic_code = _commonest(firm, "sic_code", _ROLES)
        is_sic = re.fullmatch(r"\d{3,4}(\.0)?", sic_code)
        sector = "" if is_sic else _commonest(firm, "sector", _ROLES)
        sector = next(
            (s for s, words in _SECTORS.items() if re.search(words, sector.lower())),
            sector and "other",
        )
        name = next(iter(firm.texts("name", "bond name")), "")
        own_currency = firm_currency(firm, default_currency) or ""
        rows.append(
            [
                firm.firm_id,
                name,
                own_currency,
                _commonest(firm, "country", _ROLES),
                sector,
                sic_code,
            ]
        )
    return rows


def firm_currency(firm: Firm, default: str | None) -> str | None:
    """That of its shares. Its accounts and bonds may be in any other, and count only without."""
    role = next((role for role in ("shares", "values") if role in firm.roles), None)
    stated = role and (_commonest(firm, "currency", [role]) or _commonest(firm, "market", [role]))
    stated = stated or _commonest(firm, "currency", ["list"] if role else _ROLES)
    return major_of(stated) or currency(stated) or default


def _commonest(firm: Firm, concept: str, roles: list[str] | tuple[str, ...]) -> str:
    counts = next(filter(None, (firm.facts.get(f"{role} {concept}") for role in roles)), Counter())
    return counts.most_common(1)[0][0] if counts else ""
