"""Looks a heading up in the dictionary, and reads the unit or currency that it states."""

import re
import unicodedata
from dataclasses import dataclass, replace
from functools import lru_cache
from importlib.resources import files

from credit_spreads.inputs.values.currencies import CODES, known_currency, with_codes
from credit_spreads.inputs.values.words import name_key
from credit_spreads.package_data import read_yaml

MAX_HEADING = 200
_DICTIONARY = read_yaml(files(__package__) / "headings.yml")
_UNIMPORTANT = frozenset(_DICTIONARY["unimportant"].split())
_UNIT_WORDS = {
    word: unit
    for unit, spellings in {
        "units": "actual units",
        "thousands": "thousand thousands 000 000s tsd tusen k th ths thou tkr "
        "tausend tusental milliers miles milhares",
        "millions": "million millions mn mm mln mil mill mio millioner millionen m mkr "
        "miljoner millones milhões milioni",
        "billions": "billion billions bn bln mrd b mdkr milliarder milliarden milliards "
        "miljarder miliardi bilhões mds",
        "trillions": "trillion trillions",
        "ten_thousands": "tenthousands",
        "lakhs": "lakh lakhs lacs",
        "crores": "crore crores",
        "hundred_millions": "hundredmillions",
        "cents": "cents øre öre",
        "percent": "% pct percent percentage",
        "bps": "bp bps basis",
        "decimal": "decimal decimals fraction",
        "years": "years yrs",
        "months": "months",
    }.items()
    for word in spellings.split()
}
_PREFIXES = {"K": "thousands", "T": "thousands", "M": "millions", "B": "billions"}
_TOKEN = re.compile(r"[A-Z]{0,2}\$|[€£%]|[^\W_]+")
_MONEY = r"(?:\b(?:[A-Z]{3}|[Kk]r|[Ii]n?)\b\.?|[$€£])"
_FACE_VALUE = r"(?i:\b(?:per|par|face|nominal|denomination|minimum|size)\b)"
_ONE_OF_MONEY = rf"^((?!.*{_FACE_VALUE}).*{_MONEY}) ?\(?1"
_LINE_END = r"(?=\)?( [A-Z]{3}| kr)?\)?$)"
# Multiples that take several words or digits, each as one word.
_PHRASES = {
    r"(?i)\b(100|hundreds?( of)?) ?(millions?|mn|mio)\b|[億亿]": " hundredmillions ",
    r"(?i)\b(thousands?( of)? millions?|mil(es de)? millones|mil milhões)\b": " billions ",
    r"(?i)\bmil (?=euros|reais|pesos)": "thousands ",
    r"百万|百萬": " millions ",
    r"(?i)\b(10|tens?( of)?) thousands?\b|[万萬](?=[元円])": " tenthousands ",
    r"千(?=[元円])": " thousands ",
    r"円": " JPY ",
    r"\bMd(?= ?[€$])": " billions ",
    r"(?i)\b(cdn|can|ca) ?\$": " CAD ",
    r"\bRM(?= ?['\u2019]?000| ?mil)": "MYR ",
    r"(R\$|BRL) ?mil\b": r"\1 thousands",  # Portuguese
    rf"{_ONE_OF_MONEY}([ ,.']?000){{2}}{_LINE_END}": r"\1 millions",
    rf"{_ONE_OF_MONEY}[ ,.']?000{_LINE_END}": r"\1 thousands",
}
_FILLERS = frozenset({"in", "of", "points", "point", "$", "cent", "per", "annum"})


@dataclass(frozen=True)
class Heading:
    bare: str  # without its unit
    unit: str | None = None
    currency: str | None = None
    concept: str | None = None
    rank: int = 0  # among the concept's spellings
    is_net_flow: bool = False


def words_of(text: str) -> list[str]:
    """In lower case, with camelCase taken apart."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})", " ", text.replace("'", ""))
    return re.findall(r"[^\W_]+", unicodedata.normalize("NFKC", spaced).casefold())


def _bag(text: str) -> str:
    words = []
    for word in words_of(text):
        word = word[:-1] if len(word) > 2 and word[-1] == "s" and word[-2] not in "sa" else word
        words += _DICTIONARY["abbreviations"].get(word, word).split()
    return " ".join(sorted(word for word in words if word not in _UNIMPORTANT))


def _spellings() -> dict[str, Heading]:
    found: dict[str, Heading] = {}
    for concept, listed in _DICTIONARY["concepts"].items():
        for rank, entry in enumerate([concept, *filter(None, listed.split(", "))]):
            text, _, remark = entry.removesuffix("]").partition(" [")
            unit = remark if remark not in ("", "-") else None
            heading = Heading(text, unit, None, concept, rank, is_net_flow=remark == "-")
            found.setdefault(name_key(text), heading)
            found.setdefault(f"{_bag(text)} ", heading)
    found.pop(" ", None)
    return found


_SPELLINGS = _spellings()


@lru_cache(maxsize=1 << 16)
def read_heading(text: str) -> Heading:
    text = " ".join(text[:MAX_HEADING].split())
    stated = _without_unit(text)
    for spelling in (stated.bare, text):
        if known := _SPELLINGS.get(name_key(spelling)) or _SPELLINGS.get(f"{_bag(spelling)} "):
            unit = stated.unit or known.unit
            return replace(known, bare=stated.bare, unit=unit, currency=stated.currency)
    return stated


def read_unit(tokens: list[str]) -> tuple[str | None, str | None] | None:
    """The unit and currency that these words state, or None if they say anything else."""
    unit = currency = None
    for token in tokens:
        fused = re.fullmatch(r"([KTMBkm])([A-Z]{3})|([A-Z]{3})([a-z]{1,3}|000)", token)
        if token.lower() in _UNIT_WORDS:
            unit = _UNIT_WORDS[token.lower()]
        elif token == "p":
            currency = "GBp"
        elif code := known_currency(token):
            currency = code
        elif fused and fused[2] in CODES:
            unit, currency = _PREFIXES[fused[1].upper()], fused[2]
        elif fused and fused[3] in CODES and fused[4] in _UNIT_WORDS:
            unit, currency = _UNIT_WORDS[fused[4]], fused[3]
        elif token.lower() not in _FILLERS:
            return None
    return unit, currency


def with_plain_units(text: str) -> str:
    for phrase, word in _PHRASES.items():
        text = re.sub(phrase, word, text)
    return with_codes(text)


def tokens_of(text: str) -> list[str]:
    return _TOKEN.findall(with_plain_units(text))


def _without_unit(text: str) -> Heading:
    heading = Heading(text)

    def take(bare: str, tokens: list[str]) -> bool:
        nonlocal heading
        if stated := read_unit(tokens):
            heading = Heading(
                bare.strip(" ,_-"), heading.unit or stated[0], heading.currency or stated[1]
            )
        return bool(stated)

    for bracket in re.findall(r"[(\[][^()\[\]]*[)\]]", text):
        take(heading.bare.replace(bracket, " "), tokens_of(bracket))
    bare = heading.bare
    found = list(_TOKEN.finditer(bare))
    for start in range(max(1, len(found) - 4), len(found)):
        tail = [token[0] for token in found[start:]]
        # A lone letter is a share class or a tenor, and "5 years" is no unit.
        is_unit = tail[0].lower() not in ("b", "k", "p", "years", "yrs", "months", "basis", "units")
        is_unit = is_unit or (tail[0].lower() == "basis" and len(tail) > 1)
        if (
            is_unit
            and not found[start - 1][0].isdigit()
            and take(bare[: found[start].start()], tail)
        ):
            break
    return heading
