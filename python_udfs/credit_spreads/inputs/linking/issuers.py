"""Gives each bond one identifier, whichever its files use, and finds its firm."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property

from credit_spreads.inputs.linking.clusters import NAMES, Clusters, Firm, differ, keys_of
from credit_spreads.inputs.linking.keys import Key, bond_key
from credit_spreads.inputs.linking.mentions import STATED, Mention, Names

_PREFERRED = (STATED, "bond_id", "cusip", "cusip8", "isin", "code")


@dataclass(eq=False)
class Bond:
    spellings: dict[str, str] = field(default_factory=dict)  # by concept
    issuer: dict[tuple[str, str], None] = field(default_factory=dict)  # in the order first seen
    details: dict[tuple[str, str], None] = field(default_factory=dict)
    firm: Firm | None = None

    def has_other_number_than(self, names: Names) -> bool:
        """Then a code in common is a row's number, a kind of security or an issuer's."""
        return any(
            bond_key(concept, text) != bond_key(concept, self.spellings[concept])
            for concept, text in names
            if concept in ("cusip", "cusip8", "isin") and concept in self.spellings
        )

    # Asked for only once every file has been seen.
    @cached_property
    def bond_id(self) -> str:
        concept = next(concept for concept in _PREFERRED if concept in self.spellings)
        text = self.spellings[concept]
        return (
            bond_key(concept, text).value
            if concept.startswith(("cusip", "isin"))
            and (concept != "isin" or text[:2].upper() not in ("US", "CA"))
            else text
        )

    @cached_property
    def cusip(self) -> str:
        keys = (bond_key(*pair) for pair in self.spellings.items())
        return next((key.value for key in keys if key.kind == "cusip"), "")

    @cached_property
    def names(self) -> Names:
        """Its issuer's, with the issuer's part of its CUSIP."""
        return (*self.issuer, *[("cusip", self.cusip[:6])] * bool(self.cusip))


class Bonds:
    def __init__(self) -> None:
        self._own: dict[str, Bond] = {}  # a bond_id column keeps its spelling
        self._by_key: dict[Key, Bond] = {}
        self.all: list[Bond] = []

    def find(self, names: Names) -> Bond | None:
        found = (
            bond
            for concept, text in names
            if (bond := self._by_key.get(bond_key(concept, text)))
            if concept != "code" or not bond.has_other_number_than(names)
        )
        return self._own.get(names[0][1]) or next(found, None) if names else None

    def add(self, mention: Mention, defines: bool) -> None:
        """Only a list of terms defines bonds. Other files may add to what is known of one."""
        if not mention.bond:
            return
        concept, text = mention.bond[0]
        bond = self.find(mention.bond)
        if bond and defines and concept == "bond_id" and bond.spellings.get(concept, text) != text:
            bond = None
        if bond is None and defines:
            self.all.append(bond := Bond())
        if bond is None:
            return
        if defines and concept == "bond_id":
            self._own[text] = bond
        for pair in mention.bond:
            self._by_key.setdefault(bond_key(*pair), bond)
            if defines:
                bond.spellings.setdefault(*pair)
        bond.issuer |= dict.fromkeys(mention.firm)
        bond.details |= dict.fromkeys(mention.details)


def find_issuers(
    bonds: list[Bond], clusters: Clusters, stated: Callable[[Bond], Firm | None]
) -> None:
    """Sets each bond's firm: the stated one, one that its identifiers name, or its siblings'."""
    keys = {bond: [*keys_of(bond.names), Key("bond", bond.bond_id.upper())] for bond in bonds}
    names_under: dict[Key, list[str]] = defaultdict(list)
    for bond in bonds:
        for key in keys[bond] if any(concept == "alias" for concept, _ in bond.issuer) else ():
            names_under[key] += [text for concept, text in bond.issuer if concept == "name"]
    fits: dict[Key, bool] = {}

    def named_by(bond: Bond) -> list[Firm]:
        found = []
        # A subsidiary's bonds have a CUSIP of their own and the parent's ticker.
        for key in sorted(keys[bond], key=lambda key: key.kind in ("issuer", *NAMES)):
            if len(holders := clusters.holders(key)) == 1:
                if key.kind == "ticker" and key not in fits:
                    fits[key] = holders[0].could_be_named(list(dict.fromkeys(names_under[key])))
                found += holders if fits.get(key, True) else []
        return list(dict.fromkeys(found))

    _bridge([named_by(bond) for bond in bonds if not stated(bond)], clusters)
    for bond in bonds:
        found = named_by(bond)
        # A list of companies may name the subsidiary, and only the parent has data.
        with_data = [firm for firm in found if firm.roles != {"list"}]
        bond.firm = stated(bond) or next(iter(with_data + found), None)
    _follow_siblings(bonds, keys)
    for has_ticker in (True, False):
        issuers: dict[Key, Firm] = {}
        for bond in bonds:
            own = [
                key
                for key in keys[bond]
                if key.kind == "ticker" or (not has_ticker and key.kind != "bond")
            ]
            if bond.firm is None and own:
                key = min(own, key=lambda key: key.kind != "name") if not has_ticker else own[0]
                bond.firm = issuers.setdefault(key, Firm({key}))
        _follow_siblings(bonds, keys)
    for bond in bonds:
        if bond.firm:
            names = tuple((f"bond {concept}", text) for concept, text in bond.names)
            bond.firm.note(names, tuple(bond.details), "bonds")


def _bridge(groups: list[list[Firm]], clusters: Clusters) -> None:
    """A list of bonds may be all that ties a ticker's prices to a name's statements."""
    partners: dict[Firm, dict[Firm, None]] = defaultdict(dict)
    for first, *others in filter(None, groups):
        for other in others:
            overlap = {key.kind for key in first.keys} & {key.kind for key in other.keys}
            if not overlap & {"ticker", "name", "own"} and not differ(first, other, "issuer"):
                partners[first][other] = partners[other][first] = None
    for firm, (other, *rivals) in partners.items():
        if not rivals and len(partners[other]) == 1:
            clusters.merge(firm, other)


def _follow_siblings(bonds: list[Bond], keys: dict[Bond, list[Key]]) -> None:
    """A bond without a ticker has the firm of those with its CUSIP's issuer part, or its name."""
    for kind in ("issuer", "name"):
        firms: dict[Key, set[Firm]] = defaultdict(set)
        for bond in bonds:
            for key in keys[bond] if bond.firm else ():
                firms[key].add(bond.firm) if key.kind == kind and bond.firm else None
        for bond in bonds:
            if bond.firm is None and not any(key.kind == "ticker" for key in keys[bond]):
                found = set().union(*(firms.get(key, ()) for key in keys[bond]))
                bond.firm = found.pop() if len(found) == 1 else None
