"""The firms and bonds of a folder, and the identifier that each row of each file comes to."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable

from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.formats.content import decoding_errors
from credit_spreads.inputs.layouts.plan import Plan
from credit_spreads.inputs.linking.clusters import Clusters, Firm, keys_of
from credit_spreads.inputs.linking.issuers import Bond, Bonds, find_issuers
from credit_spreads.inputs.linking.keys import (
    NUMBERED,
    Key,
    firm_keys,
    is_ticker_shaped,
    split_ticker,
)
from credit_spreads.inputs.linking.links import Link, Links
from credit_spreads.inputs.linking.mentions import STATED, Mention, Names, mentions_in, read_rows
from credit_spreads.inputs.values.currencies import currency
from credit_spreads.inputs.wrds.link_tables import LinkTables, without_overlaps

_ROLES = {"fundamentals": "accounts", "cds_quotes": "cds", "ratings": "ratings", "firms": "list"}
_DATASTREAM_CDS = re.compile(r"[A-Z]{3}\d[$E£Y][AS][A-Z]")
MAX_BYTES_TO_SURVEY, MAX_BYTES_TO_COMPARE = 4 << 20, 128 << 20


def is_firms_table(plan: Plan) -> bool:
    """The user's own, and not a vendor's list of companies."""
    return plan.reading.table.name == "firms" and (
        plan.reading.is_stated or plan.preset.name == "long"
    )


class Registry:
    def __init__(
        self,
        plans: Iterable[Plan] = (),
        links: Links | None = None,
        give_up: Callable[[Plan, InputError], None] = lambda *_: None,
        wrds: LinkTables | None = None,
    ) -> None:
        self.wrds = wrds or LinkTables()
        self.links = links or Links([])
        self.clusters, self.bonds = Clusters(), Bonds()
        self.own: dict[str, str | None] = {}  # the user's firms, with their currencies
        self._own_by_key: dict[Key, set[str]] = defaultdict(set)
        linked = [
            plan
            for plan in plans
            if plan.columns & {"firm_id", "bond_id"} and plan.reading.table.name != "links"
        ]
        self._bond_lists = {
            plan.reading.grid for plan in linked if plan.reading.table.name == "bonds"
        }
        # A bond must be known before a file can be named after it.
        linked.sort(
            key=lambda p: (
                not is_firms_table(p),
                p.reading.table.name != "bonds",
                not p.reading.is_stated,
            )
        )
        for plan in linked:
            try:
                with decoding_errors():
                    if is_firms_table(plan):
                        self._add_own_firms(plan)
                    elif self._is_worth_reading(plan):
                        self._add(plan)
            except InputError as error:
                give_up(plan, error)
        for names in self.wrds.same_firms():
            self.clusters.add(keys_of(names)).note(names, (), "list")
        self.clusters.join_all()
        find_issuers(self.bonds.all, self.clusters, self._stated_issuer)
        self.firms = self._name_firms()
        self.by_id = {firm.firm_id: firm for firm in self.firms}

    def firm_of(self, names: Names) -> str | None:
        """Leaves aside the links that have dates."""
        if target := self._stated(names):
            names = ((STATED, target),)
        if own := self._own_id(names):
            return own
        firm = self.clusters.find(self._keys(names))
        return (firm and firm.firm_id) or (target if self.own else None)

    def link_bonds(self) -> list[list[str]]:
        """Adds WRDS's links of the bonds that the user has not linked, and returns them as rows."""
        added = [
            Link(bond.cusip, firm_id, span.start, span.end, "WRDS's link table")
            for bond in self.bonds.all
            if bond.cusip in self.wrds.by_cusip and not self.links.of(tuple(bond.spellings.items()))
            for span in without_overlaps(self.wrds.by_cusip[bond.cusip])
            if (firm_id := self.firm_of(span.listing))
        ]
        self.links = Links([*self.links.all, *added])
        return [
            [own.identifier, own.firm_id, str(own.start_date), str(own.end_date)] for own in added
        ]

    def _stated(self, names: Names) -> str | None:
        if names and names[0][0] == STATED:
            return names[0][1]
        links = self.links.of(names)
        return links[0].firm_id if links and not any(link.is_dated for link in links) else None

    def _own_id(self, names: Names) -> str | None:
        """A number counts only in the identifier column, as it may be another kind's by chance."""
        for place, (concept, text) in enumerate(names if self.own else ()):
            if place == 0 or not (concept in NUMBERED or text.isdigit() or concept == "name"):
                if text in self.own:
                    return text
                number = [Key("number", text.lstrip("0"))] if text.isdigit() else []
                for key in [Key("text", text.casefold()), *number]:
                    if len(found := self._own_by_key.get(key, set())) == 1:
                        return next(iter(found))
        return None

    def _keys(self, names: Names) -> list[Key]:
        own = self._own_id(names)
        if names and names[0][0] == STATED:
            # Its own ticker and name would lead back to the firm that it is not.
            kept = [pair for pair in names[1:] if pair[0] in (*NUMBERED, "cusip", "cusip8", "isin")]
            return [Key("own", own or names[0][1].upper()), *keys_of((names[0], *kept))]
        if own:
            return [Key("own", own), *keys_of(names)]
        bonds = {
            pair: self.bonds.find((pair,))
            for pair in names
            if pair[0] in ("code", "firm_id", "isin", "cusip")
        }
        codes = [Key("bond", bond.bond_id.upper()) for bond in bonds.values() if bond]
        return (
            keys_of(tuple(pair for pair in names if not bonds.get(pair) or pair[0] == "firm_id"))
            + codes
        )

    def _add_own_firms(self, plan: Plan) -> None:
        for mention in mentions_in(plan, read_rows(plan)):
            if mention.firm:
                firm_id = mention.firm[0][1]
                self.own[firm_id] = currency(dict(mention.details).get("currency", ""))
                for key in [Key("text", firm_id.casefold()), *firm_keys("code", firm_id)]:
                    self._own_by_key[key].add(firm_id)
                firm = self.clusters.add([Key("own", firm_id), *keys_of(mention.firm)])
                firm.note(mention.firm, (), "own")

    def _is_worth_reading(self, plan: Plan) -> bool:
        """A large file with one identifier teaches nothing, unless it must give the firms."""
        names_firms = plan.reading.table.name != "bond_prices" and not self.own
        teaches = len(plan.firm_keys) + len(plan.bond_keys) > 1 or len(plan.id_alternatives) > 1
        is_small = plan.reading.grid.size < MAX_BYTES_TO_SURVEY
        is_listed_too = plan.bond_keys and plan.reading.grid in self._bond_lists
        return plan.reading.table.name == "bonds" or (
            not is_listed_too and (names_firms or teaches or is_small)
        )

    def _add(self, plan: Plan) -> None:
        rows, table = read_rows(plan), plan.reading.table.name
        self._choose_id_column(plan, rows)
        has_prices = plan.columns & {"close", "adjusted_close"}
        role = _ROLES.get(table) or ("shares" if has_prices else "values")
        role = "list" if plan.open_facts and role == "ratings" else role
        classes = _listed_together(plan, rows)
        for mention in mentions_in(plan, rows):
            if dict(mention.firm).get("permno") in classes:
                mention = mention._replace(details=(*mention.details, ("share_class", "unnamed")))
            if mention.bond:
                self.bonds.add(mention, defines=table == "bonds")
                if table in ("bonds", "bond_prices", "ratings"):
                    continue
            stated = [self._stated(mention.firm)]
            targets = filter(
                None,
                stated if stated[0] else [link.firm_id for link in self.links.of(mention.firm)],
            )
            for names in [((STATED, t), *(mention.firm if stated[0] else ())) for t in targets] or [
                mention.firm
            ]:
                self._add_firm(plan, names, mention, role)

    def _add_firm(self, plan: Plan, names: Names, mention: Mention, role: str) -> None:
        if not (keys := self._keys(names)):
            return
        firm = self.clusters.add(keys)
        markets = (
            split_ticker(text).currency
            for concept, text in mention.firm
            if concept in ("ticker", "code")
        )
        quoted = plan.preset.currency or next(filter(None, markets), None)
        details = (*mention.details, *([("market", quoted)] if quoted else []))
        firm.note(names[:1] if names[0][0] == STATED else names, details, role)
        if names[0][0] != STATED:
            firm.share_tickers |= {
                k for c, text in names if c == "ticker" for k in firm_keys(c, text)
            }
        if role != "list":
            firm.facts["file"][plan.reading.file.name] += 1

    def _choose_id_column(self, plan: Plan, rows: list[dict[int, str]]) -> None:
        """Of a vendor's several identifiers, take the one that the user's own tables use."""
        column = plan.reading.id_column
        if len(plan.id_alternatives) < 2 or column is None:
            return

        def matches(position: int) -> int:
            texts = {row[position] for row in rows}
            is_known = plan.reading.identifiers.recognises
            return sum(is_known(t) or bool(self._own_id((("code", t),))) for t in texts if t)

        best = max(plan.id_alternatives, key=matches)
        if self.own:
            plan.notes.append(f"{column} is taken from {plan.title(best)}.")
        for group in plan.groups:
            group[column] = best

    def _stated_issuer(self, bond: Bond) -> Firm | None:
        names = tuple(sorted(bond.names, key=lambda pair: pair[0] != STATED))
        links = self.links.of((*bond.spellings.items(), *names))
        target = (
            names[0][1] if names and names[0][0] == STATED else links[-1].firm_id if links else None
        )
        keys = self._keys(((STATED, target),)) if target else []
        if own := not target and self._own_id(names):
            keys = [Key("own", own)]
        if not target and (spans := self.wrds.by_cusip.get(bond.cusip)):
            return self.clusters.find(keys_of(max(spans).listing))
        if not keys:
            return None
        firm = self.clusters.find(keys) or self.clusters.add(keys)
        firm.note(((STATED, target),) if target else (), (), "bonds")
        return firm

    def _name_firms(self) -> list[Firm]:
        """The firms that have data. With the user's own table, those of them that it lists."""
        issuers = [bond.firm for bond in self.bonds.all if bond.firm]
        firms = list(dict.fromkeys([*self.clusters.firms(), *issuers]))
        for firm in firms:
            firm.firm_id = next((own for own in firm.values("own") if own in self.own), "")
        if self.own:
            return [firm for firm in firms if firm.firm_id]
        firms = [firm for firm in firms if firm.roles - {"list", "ratings"}]
        uses: Counter[str] = Counter()
        for firm in sorted(firms, key=lambda firm: "shares" not in firm.roles):
            spellings = _spellings(firm) or ["unnamed"]
            free = next((text for text in spellings if not uses[text.casefold()]), None)
            firm.firm_id = free or f"{spellings[0]} ({uses[spellings[0].casefold()] + 1})"
            uses[(free or spellings[0]).casefold()] += 1
        return firms


def _listed_together(plan: Plan, rows: list[dict[int, str]]) -> set[str]:
    """PERMNOs that share a ticker on one day are one firm's classes, and otherwise two firms."""
    cells = [plan.firm_keys.get("permno"), plan.firm_keys.get("ticker"), plan.groups[0].get("date")]
    positions = [cell for cell in cells if isinstance(cell, int)]
    if (
        len(positions) < 3
        or "permco" in plan.firm_keys
        or plan.reading.grid.size > MAX_BYTES_TO_COMPARE
    ):
        return set()
    pairs = {(row[positions[0]], row[positions[1]]) for row in rows}
    if len(pairs) == len({ticker for _, ticker in pairs}):
        return set()
    days = defaultdict(set)
    for permno, *day in plan.reading.grid.distinct(plan.header_rows, plan.width, positions):
        days[tuple(day)].add(permno)
    return {
        permno for (ticker, _), own in days.items() if ticker and len(own) > 1 for permno in own
    }


def _spellings(firm: Firm) -> list[str]:
    """What a firm may be called, best first. Of tickers that changed, the one seen last."""
    roots = {split_ticker(text).root for text in firm.texts("ticker")}
    codes = [t for t in firm.texts("code", "alias") if Key("bond", t.upper()) not in firm.keys]
    listed = [text for text in codes if _is_ticker(text)]
    # Of a firm's several tickers, the one that its price file is named by.
    in_both = [text for text in listed if split_ticker(text).root in roots]
    tickers = [*in_both, *firm.texts("ticker")[::-1], *listed, *firm.texts("bond alias")]
    return [
        *firm.texts(STATED, "firm_id", "bond firm_id"),
        *map(_without_exchange, tickers),
        *(text.upper() for text in tickers),
        *firm.texts("name", "bond name"),
        *firm.texts("alias"),
        *codes,
        *firm.texts(*NUMBERED, "redcode", "lei", "isin", "cusip", "cusip8", "code", "bond cusip"),
        *(text for texts in firm.spellings.values() for text in texts),
    ]


def _is_ticker(text: str) -> bool:
    """And not a number, or a word such as Boeing."""
    is_word = text.isalpha() and (len(text) > 5 or (text.istitle() and len(text) > 1))
    is_word = is_word or _DATASTREAM_CDS.fullmatch(text) is not None
    return not is_word and any(key.kind == "ticker" for key in firm_keys("code", text))


def _without_exchange(text: str) -> str:
    """Yahoo's suffix stays outside the US, where it is part of the ticker as people know it."""
    ticker = split_ticker(text)
    is_coded = " " in text or ":" in text or ticker.currency == "USD"
    return ticker.root if is_coded and is_ticker_shaped(text) else text.upper()
