"""Gathers the mentions that name one firm, and never joins two that are shown to differ."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from itertools import combinations

from credit_spreads.inputs.linking.keys import NUMBERED, REGISTERED, Key, firm_keys, market_currency
from credit_spreads.inputs.linking.mentions import STATED, Names
from credit_spreads.inputs.linking.names import are_of_two_countries, firm_name_key, share_a_word
from credit_spreads.inputs.values.currencies import known_currency, major_of

# The surest first.
KINDS = (
    "own",
    *NUMBERED,
    "lei",
    "redcode",
    "isin",
    "issuer",
    "number",
    "bond",
    "ticker",
    "full_name",
    "name",
)
NAMES = ("full_name", "name")
MAX_RIVALS = 30  # more holders of one ticker or name than this are not compared in pairs


@dataclass(eq=False)
class Firm:
    keys: set[Key] = field(default_factory=set)
    spellings: dict[str, dict[str, None]] = field(default_factory=lambda: defaultdict(dict))
    facts: dict[str, Counter[str]] = field(default_factory=lambda: defaultdict(Counter))
    roles: set[str] = field(default_factory=set)  # the kinds of data that it has
    share_tickers: set[Key] = field(default_factory=set)
    firm_id: str = ""

    def values(self, kind: str) -> set[str]:
        return {key.value for key in self.keys if key.kind == kind}

    def texts(self, *concepts: str) -> list[str]:
        return [text for concept in concepts for text in self.spellings.get(concept, ())]

    def note(self, names: Names, details: Names, role: str) -> None:
        self.roles.add(role)
        for concept, text in names:
            self.spellings[concept][text] = None
        for concept, text in details:
            self.facts[f"{role} {concept}"][text] += 1

    def absorb(self, other: "Firm") -> None:
        self.keys |= other.keys
        self.roles |= other.roles
        self.share_tickers |= other.share_tickers
        for concept, texts in other.spellings.items():
            self.spellings[concept] |= texts
        for name, counts in other.facts.items():
            self.facts[name].update(counts)

    def could_be_named(self, names: list[str]) -> bool:
        """Whether a bond's or CDS's ticker is this firm's, and not the same letters by chance."""
        own = self.texts("name")[:5]
        theirs = [*own, *(ticker.partition("@")[0] for ticker in self.values("ticker"))]
        return not own or not names or any(share_a_word(a, b) for a in names[:50] for b in theirs)


def keys_of(names: Names) -> list[Key]:
    keys = [
        key
        for concept, text in names
        for key in firm_keys(concept if concept != STATED else "code", text)
    ]
    return sorted(dict.fromkeys(keys), key=lambda key: KINDS.index(key.kind))


class Clusters:
    def __init__(self) -> None:
        self._by_signature: dict[frozenset[Key], Firm] = {}
        self._absorbed: dict[Firm, Firm] = {}
        self._holders: dict[Key, list[Firm]] = defaultdict(list)
        self.disputed: list[Key] = []
        self.namesakes: list[tuple[Key, Key]] = []  # a bare ticker, and a listing kept from it

    def add(self, keys: list[Key]) -> Firm:
        if (signature := frozenset(keys)) not in self._by_signature:
            self._by_signature[signature] = firm = Firm(set(keys))
            for key in keys:
                self._holders[key].append(firm)
        return self._current(self._by_signature[signature])

    def firms(self) -> list[Firm]:
        return [firm for firm in self._by_signature.values() if firm not in self._absorbed]

    def holders(self, key: Key) -> list[Firm]:
        return list(dict.fromkeys(map(self._current, self._holders.get(key, ()))))

    def exactly(self, keys: list[Key]) -> Firm | None:
        firm = self._by_signature.get(frozenset(keys))
        return firm and self._current(firm)

    def find(self, keys: list[Key]) -> Firm | None:
        found = (holders[0] for key in keys if len(holders := self.holders(key)) == 1)
        return self.exactly(keys) or next(found, None)

    def merge(self, firm: Firm, other: Firm) -> Firm:
        firm, other = self._current(firm), self._current(other)
        if firm is not other:
            firm.absorb(other)
            self._absorbed[other] = firm
        return firm

    def join_all(self) -> None:
        self._add_equivalents()
        for key in sorted(self._holders, key=lambda key: (KINDS.index(key.kind), key.value)):
            first, *others = holders = self.holders(key)
            is_sure = key.kind in ("own", *NUMBERED)
            if (not is_sure and len(holders) > MAX_RIVALS) or any(
                differ(a, b, key.kind) for a, b in combinations(holders[:MAX_RIVALS], 2)
            ):
                self.disputed.append(key)
                continue
            for other in others:
                self.merge(first, other)

    def _add_equivalents(self) -> None:
        """A bare number is the one PERMNO, gvkey or CIK that it equals, as VOD is VOD.L."""
        meanings: dict[Key, list[Key]] = defaultdict(list)
        for key in self._holders:
            if key.kind in NUMBERED and key.kind not in ("permco", "simfin"):
                meanings[Key("number", key.value)].append(key)
            elif key.kind == "ticker" and not key.value.endswith("@"):
                meanings[Key("ticker", key.value.rpartition("@")[0] + "@")].append(key)
        for bare, (key, *rivals) in meanings.items():
            is_listed = any("shares" in firm.roles for firm in self._holders.get(bare, ()))
            if not rivals and self._is_quoted_elsewhere(bare, key):
                self.namesakes.append((bare, key))
            elif not rivals and not (
                is_listed
                and bare.kind == "ticker"
                and any("shares" in f.roles for f in self._holders[key])
            ):
                self._holders[bare] += self._holders[key]

    def _is_quoted_elsewhere(self, bare: Key, listing: Key) -> bool:
        """A CDS in dollars under BA is likelier Boeing's than that of London's BA.L."""
        quoted = market_currency(listing.value.rpartition("@")[2])
        stated = {
            known_currency(text)
            for firm in self._holders.get(bare, ())
            for text in firm.facts.get("cds currency", ())
        } - {None}
        return bool(quoted and stated and (major_of(quoted) or quoted) not in stated)

    def _current(self, firm: Firm) -> Firm:
        while firm in self._absorbed:
            firm = self._absorbed[firm]
        return firm


def differ(one: Firm, other: Firm, shared: str) -> bool:
    """Whether two that share a key of this kind are two firms all the same."""

    def have_different(kind: str) -> bool:
        ours, theirs = one.values(kind), other.values(kind)
        return bool(ours and theirs and ours.isdisjoint(theirs))

    if shared in ("own", *NUMBERED):
        return have_different("own")
    if any(map(have_different, REGISTERED)):
        return True
    has_classes = "shares share_class" in one.facts and "shares share_class" in other.facts
    if shared in ("ticker", *NAMES) and have_different("permno") and not has_classes:
        return True
    if shared == "name" and one.facts["file"].keys() & other.facts["file"].keys():
        return True  # a file that spells both knows them apart
    if shared in NAMES:
        return bool(
            one.share_tickers
            and other.share_tickers
            and one.share_tickers.isdisjoint(other.share_tickers)
        )
    if shared == "number":  # each file may number its own rows or firms
        is_apart = one.facts["file"].keys().isdisjoint(other.facts["file"])
        names = {firm_name_key(name) for name in one.texts("name")}
        is_renamed = names and other.texts("name") and not names & other.values("name")
        is_small = any(len(number) < 4 for number in one.values("number"))
        has_other_name = is_renamed and (is_small or have_other_names(one, other))
        return bool(is_apart and (has_other_name or _have_other_tickers(one, other)))
    if shared == "ticker":
        return _have_other_tickers(one, other) or are_namesakes(one, other)
    return False


def are_namesakes(one: Firm, other: Firm) -> bool:
    """Whether their names show that two bear one ticker by chance."""
    is_credit = any((one.roles == {role}) != (other.roles == {role}) for role in ("cds", "ratings"))
    if is_credit and have_other_names(one, other):
        return True
    pairs = [(a, b) for a in one.texts("name")[:5] for b in other.texts("name")[:5]]
    return bool(pairs) and all(
        are_of_two_countries(a, b) and firm_name_key(a) != firm_name_key(b) for a, b in pairs
    )


def have_other_names(one: Firm, other: Firm) -> bool:
    return not one.could_be_named(other.texts("name"))


def _have_other_tickers(one: Firm, other: Firm) -> bool:
    ours, theirs = (
        {key.value.partition("@")[0] for key in firm.share_tickers} for firm in (one, other)
    )
    return bool(ours and theirs and ours.isdisjoint(theirs))
