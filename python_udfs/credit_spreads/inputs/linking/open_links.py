"""What is still open about a folder's firms: currencies, and links that the files cannot settle."""

import json
import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import combinations

from credit_spreads.inputs.findings import Question
from credit_spreads.inputs.linking.clusters import NAMES, Firm, are_namesakes
from credit_spreads.inputs.linking.firms import firm_currency
from credit_spreads.inputs.linking.keys import NUMBERED
from credit_spreads.inputs.linking.names import (
    are_of_two_countries,
    firm_name_key,
    is_near,
    name_words,
)
from credit_spreads.inputs.linking.registry import Registry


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
    proposals = (_namesakes, _share_classes, _of_two_countries, _near_matches)
    yield from {own.setting: own for propose in proposals for own in propose(registry)}.values()


def _link(text: str, firm_id: str) -> str:
    return f"identifiers: {json.dumps({text: firm_id}, ensure_ascii=False)}"


def _disputes(registry: Registry) -> Iterator[Question]:
    """A ticker or name that several firms bear, where some data has nothing else to go by."""
    for key in registry.clusters.disputed:
        holders = registry.clusters.holders(key)
        for firm in holders:
            is_named = firm.texts("name") and (
                key.kind == "number" or any(are_namesakes(firm, other) for other in holders[:5])
            )
            if "own" in firm.roles or is_named or (key.kind == "number" and firm.texts("ticker")):
                continue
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


def _namesakes(registry: Registry) -> Iterator[Question]:
    """Those that share a ticker, and whose names or currencies keep them apart."""
    holders = registry.clusters.holders
    pairs = [
        (firm, other)
        for bare, listing in registry.clusters.namesakes
        for firm in holders(bare)
        for other in holders(listing)
    ]
    pairs += [
        (firm, other)
        for key in registry.clusters.disputed
        for firm in holders(key)[:5]
        for other in holders(key)[:5]
        if key.kind == "ticker" and "shares" in other.roles and are_namesakes(firm, other)
    ]
    for firm, other in pairs:
        texts = firm.texts("name", "alias", "code", "ticker")
        if firm is not other and other.firm_id and texts and "shares" not in firm.roles:
            question = (
                f"Is {texts[0]} in {next(iter(firm.facts['file']), 'a list')} the firm "
                f"{_label(other)}? Only their tickers agree, and they are not linked."
            )
            yield Question(question, _link(texts[0], other.firm_id))


def _share_classes(registry: Registry) -> Iterator[Question]:
    """Vendors give some classes the whole firm's share count, so none are summed unasked."""
    alike: dict[tuple[str, str], dict[Firm, None]] = defaultdict(dict)
    for firm in registry.firms if not registry.own else ():
        for ticker in sorted(firm.values("ticker")) if "shares" in firm.roles else ():
            root, _, market = ticker.partition("@")
            for shared in [re.sub(r"-[A-C]$", "", root), *sorted(firm.values("name"))]:
                alike[shared, market][firm] = None
    for firms in alike.values():
        main, *others = sorted(firms, key=lambda firm: -len(firm.roles))
        for firm in others[:3]:
            question = (
                f"Are {firm.firm_id} and {main.firm_id} classes of one firm's shares, whose "
                "market caps add up? They are read as two firms."
            )
            yield Question(question, _link(firm.firm_id, main.firm_id))


def _of_two_countries(registry: Registry) -> Iterator[Question]:
    for firm in registry.firms:
        is_by_name = not firm.texts(*NUMBERED, "stated")
        for one, other in combinations(firm.texts("name")[:5] if is_by_name else (), 2):
            if firm_name_key(one) == firm_name_key(other) and are_of_two_countries(one, other):
                question = (
                    f"Are {one} and {other} two firms? Only their legal forms differ, and they "
                    "are read as one."
                )
                yield Question(question, _link(other, "OTHER_FIRM"))
                break
