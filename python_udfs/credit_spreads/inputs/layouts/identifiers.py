"""Finds the identifier in a heading or in the name of a file."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from credit_spreads.inputs.values.words import name_key

ID_COLUMNS = ("bond_id", "firm_id", "index_id", "underlying_id")
# Words that surround a ticker in the names of downloaded files.
_FILE_WORDS = re.compile(
    r"(yahoo|yfinance|yf|bloomberg|nasdaq|equity|stocks?|shares?|index|bonds?|prices?|history"
    r"|historical(data)?|daily|weekly|monthly|data|cds|quotes|fundamentals|balance|sheets?|income|stmt"
    r"|statements?|financials|accounts|cash|flows?|cashflow|balancesheet|quarterly|annual|yearly|ttm"
    r"|spreads?|trades|ratings?|export|download|raw|final|copy|companyfacts|bs|is|cf|\d+y(r|ear)?"
    r"|\d{4}-?\d\d-?\d\d|(fy)?(19|20)\d\d|\d{13}|\(\d+\))",
    re.IGNORECASE,
)
_STOOQ_MARKETS = {"us": "", "uk": ".L", "de": ".DE", "jp": ".T", "hk": ".HK"}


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

    def known_in_name(self, stem: str, folder: str, sheet: str | None) -> str | None:
        words = telling_words(stem)
        # BRK-B and BRK_B are one ticker, and must not be taken for B.
        alone = [*words[:1], *(word for word in words[1:] if len(word) > 2)]
        alone = alone or re.split(r"[_ ]+", stem)[:1]
        if len({self.best([word, word.upper()]) for word in alone} - {None}) > 1:
            alone = []  # the name of two firms is the name of neither
        joined = [mark.join(words) for mark in "-."]
        spellings = [sheet or stem, stem, _joined(words), *joined, *alone, folder]
        return self.best(spellings + [s.upper() for s in spellings])

    def in_file_name(self, stem: str, folder: str, sheet: str | None) -> str | None:
        return self.known_in_name(stem, folder, sheet) or _joined(telling_words(stem)) or None


def telling_words(stem: str) -> list[str]:
    if stooq := re.fullmatch(r"([a-z\d-]+)_(us|uk|de|jp|hk)_[dwm]", stem):
        return [stooq[1].upper() + _STOOQ_MARKETS[stooq[2]]]
    stem = re.sub(r"(?i)\b\d\d?[ -]years?\b", " ", stem)
    stem = re.sub(r"(?i)(market|mkt)[ _]?caps?(?![a-z])", " ", stem)
    stem = re.sub(r"(?i)(?<=cds)[ _]+(usd|eur)(?![a-z])", " ", stem)
    stem = re.sub(r"-(19|20)\d\d-\d\d-\d\d(?!\d)", "", stem)
    return [word for word in re.split(r"[_ ]+", stem) if word and not _FILE_WORDS.fullmatch(word)]


def _joined(words: list[str]) -> str:
    if len(words) != 1:
        return " ".join(words)
    return "-".join(part for part in words[0].split("-") if not _FILE_WORDS.fullmatch(part))
