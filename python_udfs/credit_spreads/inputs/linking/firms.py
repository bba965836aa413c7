"""The `firms` table of a folder that has none, and what is still open about its firms."""

import json
import re
from collections import Counter
from collections.abc import Iterator

from credit_spreads.inputs.findings import Question
from credit_spreads.inputs.linking.clusters import NAMES, Firm
from credit_spreads.inputs.linking.keys import NUMBERED
from credit_spreads.inputs.linking.names import is_near, name_words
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


def open_questions(registry: Registry, default_currency: str | None) -> Iterator[Question]:
    lacking = (
        []
        if registry.own
        else [f for f in registry.firms if not firm_currency(f, default_currency)]
    )
    if lacking:
        first = min(lacking, key=lambda firm: "shares" not in firm.roles)
        where = f", as in {next(iter(first.facts['file']))}" if first.facts.get("file") else ""
        text = f"In which currency are the prices of {first.firm_id}{where}?"
        text += f" No file states it for {len(lacking):,} firms." if len(lacking) > 1 else ""
        yield Question(text, "currency: USD", holds_back=True)
    yield from _disputes(registry)
    yield from _near_matches(registry)


def _link(text: str, firm_id: str) -> str:
    return f"identifiers: {json.dumps({text: firm_id}, ensure_ascii=False)}"


def _disputes(registry: Registry) -> Iterator[Question]:
    """A ticker or name that several firms bear, where some data has nothing else to go by."""
    for key in registry.clusters.disputed:
        holders = registry.clusters.holders(key)
        for firm in holders:
            rivals = [_label(other) for other in holders if other is not firm]
            kinds = {"ticker", *NAMES} if key.kind == "ticker" else set(NAMES)
            has_no_more = {own.kind for own in firm.keys} <= kinds or not firm.texts(
                "ticker", *NUMBERED
            )
            is_adrift = has_no_more and firm.facts.get("file")
            if is_adrift and rivals and not {"shares", "accounts"} <= firm.roles:
                text, file = (
                    next(iter(firm.texts("ticker", "alias", "code", "name", "firm_id")), key.value),
                    next(iter(firm.facts["file"])),
                )
                target = next(
                    (other.firm_id for other in holders if other is not firm and other.firm_id),
                    "FIRM_ID",
                )
                question = f"Which firm is {text} in {file}? It could be {' or '.join(rivals[:4])}."
                yield Question(question, _link(text, target), holds_back=True)


def _label(firm: Firm) -> str:
    numbers = [
        f"{key.kind} {key.value}"
        for key in sorted(firm.keys)
        if key.kind in ("permno", "gvkey", "cik")
    ]
    names = [firm.firm_id, *firm.texts("name", "ticker", "alias")]
    return ", ".join([*dict.fromkeys(filter(None, names[:2])), *numbers[:1]]) or "another"


def _near_matches(registry: Registry) -> Iterator[Question]:
    """Such as a finance subsidiary and its parent. These are proposed, and never applied."""
    issuers = [bond.firm for bond in registry.bonds.all if bond.firm]
    everyone = [
        f
        for f in dict.fromkeys([*registry.clusters.firms(), *issuers])
        if f.roles - {"list", "ratings"}
    ]
    is_anchor = {
        f: "own" in f.roles if registry.own else bool(f.roles & {"shares", "values"})
        for f in everyone
    }
    by_word: dict[str, list[tuple[str, Firm]]] = {}
    for firm in filter(is_anchor.get, everyone):
        for name in firm.texts("name")[:2] or firm.texts("bond name")[:1] or [firm.firm_id]:
            for word in name_words(name):
                by_word.setdefault(word[:4], []).append((name, firm))
    for firm in everyone:
        for name in (
            []
            if is_anchor[firm]
            else firm.texts("name", "bond name", "bond firm_id", "code", "firm_id")[:3]
        ):
            pairs = [pair for word in name_words(name) for pair in by_word.get(word[:4], [])[:50]]
            near = {other.firm_id: known for known, other in pairs if is_near(name, known)}
            if near and len(near) <= 3:
                firm_id, known = next(iter(near.items()))
                question = (
                    f"Does {name} belong to {known}? The names are alike, and it is not linked."
                )
                yield Question(question, _link(name, firm_id))
                break
