"""The user's `links` table: which firm an identifier means, perhaps between two dates."""

import datetime as dt
from collections import defaultdict
from itertools import combinations
from typing import NamedTuple

from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.linking.keys import NUMBERED, Key, cusip_of, firm_keys
from credit_spreads.inputs.linking.mentions import Names


class Link(NamedTuple):
    identifier: str
    firm_id: str
    start_date: dt.date
    end_date: dt.date
    place: str

    @property
    def is_dated(self) -> bool:
        return (self.start_date, self.end_date) != (dt.date.min, dt.date.max)


class Links:
    def __init__(self, links: list[Link]) -> None:
        self.all = links
        self._by_key: dict[Key, list[Link]] = defaultdict(list)
        for link in links:
            for key in _spellings("code", link.identifier, is_main=True):
                self._by_key[key].append(link)
        for own in self._by_key.values():
            for one, other in combinations(own[:200], 2):
                overlaps = one.start_date <= other.end_date and other.start_date <= one.end_date
                if (
                    overlaps
                    and one.firm_id != other.firm_id
                    and one.identifier.casefold() == other.identifier.casefold()
                ):
                    raise InputError(
                        f"{other.place}: {other.identifier} is linked to {other.firm_id}, "
                        f"and on the same dates to {one.firm_id} in {one.place}"
                    )

    def of(self, names: Names) -> list[Link]:
        """The links of the first identifier that has any, in date order."""
        for place, (concept, text) in enumerate(names if self.all else ()):
            for key in _spellings(concept, text, is_main=place == 0):
                found = self._by_key.get(key, [])
                if len({link.identifier.casefold() for link in found}) == 1:
                    return sorted(found, key=lambda link: link.start_date)
        return []


def _spellings(concept: str, text: str, is_main: bool) -> list[Key]:
    if concept in ("permco", "simfin") and not is_main:
        return []  # its number may be another firm's PERMNO
    keys = [Key("text", text.casefold())]
    if cusip := cusip_of(concept, text.upper()):
        return [
            *keys,
            Key("cusip", cusip),
            *[Key("text", cusip[:6].casefold())] * (concept != "code"),
        ]
    for key in firm_keys(concept, text):
        keys.append(Key("number", key.value) if key.kind in NUMBERED else key)
    return keys
