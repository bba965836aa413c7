"""WRDS's links from bonds to CRSP, and from CRSP to Compustat, each between two dates."""

import datetime as dt
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.linking.mentions import Names
from credit_spreads.inputs.wrds.date_order import date_reader
from credit_spreads.inputs.wrds.sheets import Download, Record

ALWAYS = (dt.date(1900, 1, 1), dt.date(2200, 12, 31))
BOND_COSTS = {"link_startdt": "each bond keeps one firm through any merger"}
ACCOUNTS_COSTS = {
    "linktype": "links that CRSP has not confirmed are used too",
    "linkprim": "secondary share issues are linked too",
    "linkdt": "each link holds at all times",
}


class Span(NamedTuple):
    start: dt.date
    end: dt.date
    listing: Names  # its PERMCO and PERMNO


@dataclass
class LinkTables:
    by_cusip: dict[str, set[Span]] = field(default_factory=lambda: defaultdict(set))
    by_gvkey: dict[str, set[Span]] = field(default_factory=lambda: defaultdict(set))

    def add_bonds(self, download: Download) -> str:
        names = ("cusip", "cusip_id", "permco", "permno", "link_startdt", "link_enddt")
        spans = [
            ((own["cusip"] or own["cusip_id"]).upper().zfill(9), span)
            for own, span in _spans(list(download.records(*names)), *names[2:])
        ]
        return _add(self.by_cusip, spans, "bonds", download.costs(BOND_COSTS))

    def add_accounts(self, download: Download) -> str:
        names = ("gvkey", "linktype", "linkprim", "lpermco", "lpermno", "linkdt", "linkenddt")
        confirmed = [
            (line, own)
            for line, own in download.records(*names)
            if own["linktype"] in ("LC", "LU", "") and own["linkprim"] in ("P", "C", "")
        ]
        spans = [(own.number("gvkey"), span) for own, span in _spans(confirmed, *names[3:])]
        return _add(self.by_gvkey, spans, "Compustat firms", download.costs(ACCOUNTS_COSTS))

    def same_firms(self) -> list[Names]:
        """The identifiers that are one firm's. A gvkey goes with its last listing."""
        every = (s for by in (self.by_cusip, self.by_gvkey) for own in by.values() for s in own)
        latest = [(*max(own).listing, ("gvkey", gvkey)) for gvkey, own in self.by_gvkey.items()]
        return [*sorted({span.listing for span in every}), *latest]


def without_overlaps(spans: set[Span]) -> list[Span]:
    """Where two overlap, the one that starts later holds."""
    one_day = dt.timedelta(1)
    starts = sorted({span.start for span in spans} | {span.end + one_day for span in spans})
    pieces: list[Span] = []
    for start, following in pairwise(starts):
        if covering := [span for span in spans if span.start <= start <= span.end]:
            listing = max(covering).listing
            if pieces and (pieces[-1].listing, pieces[-1].end + one_day) == (listing, start):
                start = pieces.pop().start
            pieces.append(Span(start, following - one_day, listing))
    return pieces


def _add(
    by_key: dict[str, set[Span]], spans: list[tuple[str, Span]], kind: str, costs: list[str]
) -> str:
    """Returns what to tell the user."""
    linked = [(key, span) for key, span in spans if span.listing and span.start <= span.end]
    for key, span in linked:
        by_key[key].add(span)
    return " ".join([f"Links {len({key for key, _ in linked}):,} {kind} to CRSP.", *costs])


def _spans(
    records: list[tuple[int, Record]], company: str, issue: str, first: str, last: str
) -> Iterator[tuple[Record, Span]]:
    read = date_reader(own[name] for _, own in records for name in (first, last))
    for line, own in records:
        start, end = (
            if_open if own[name].strip(".") in ("", "E", "B") else read(own[name])
            for name, if_open in zip((first, last), ALWAYS, strict=True)
        )
        if start is None or end is None:
            raise InputError(f"line {line}: {own[first]!r} to {own[last]!r} are no dates")
        numbers = (("permco", own.number(company)), ("permno", own.number(issue)))
        listing = tuple(pair for pair in numbers if pair[1].isdigit())
        yield own, Span(min(start, ALWAYS[1]), min(end, ALWAYS[1]), listing)
