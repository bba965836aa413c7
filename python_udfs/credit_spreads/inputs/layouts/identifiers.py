"""Matches vendors' identifiers to the user's own."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from credit_spreads.inputs.values.words import name_key

ID_COLUMNS = ("bond_id", "firm_id", "index_id", "underlying_id")
# Words that surround a ticker in the names of downloaded files.
_FILE_WORDS = re.compile(
    r"(yahoo|yfinance|yf|bloomberg|equity|stock|share|index|bond|prices?|history|historical|daily"
    r"|data|cds|quotes|fundamentals|balance|sheet|income|stmt|statement|financials|cash|flow"
    r"|cashflow|quarterly|annual|yearly|\d{4}-?\d\d-?\d\d|(19|20)\d\d|\(\d+\))",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Identifiers:
    known: frozenset[str] = frozenset()
    by_name: dict[str, str] = field(default_factory=dict)  # keyed by name_key
    mapped: dict[str, str] = field(default_factory=dict)  # from sources.yml

    def recognises(self, text: str) -> bool:
        return text in self.mapped or text in self.known

    def best(self, spellings: Iterable[str]) -> str | None:
        """The first spelling that is mapped or known, else the firm of that name."""
        spellings = list(spellings)
        named = (self.by_name.get(name_key(spelling)) for spelling in spellings)
        return next(filter(self.recognises, spellings), None) or next(filter(None, named), None)

    def in_file_name(self, stem: str, folder: str, sheet: str | None) -> str | None:
        all_words = re.split(r"[_ ]+", stem)
        words = [word for word in all_words if not _FILE_WORDS.fullmatch(word)]
        parts = [
            part for word in words for part in word.split("-") if not _FILE_WORDS.fullmatch(part)
        ]
        # BRK-B and BRK_B are one ticker, and must not be taken for B.
        without_words = "-".join(parts) if len(words) == 1 else " ".join(words)
        alone = [*words[:1], *(word for word in words[1:] if len(word) > 2)] or all_words[:1]
        if len({self.best([word, word.upper()]) for word in alone} - {None}) > 1:
            alone = []  # the name of two firms is the name of neither
        joined = [mark.join(words) for mark in "-."]
        spellings = [sheet or stem, stem, without_words, *joined, *alone, folder]
        return self.best(spellings + [s.upper() for s in spellings]) or without_words or None
