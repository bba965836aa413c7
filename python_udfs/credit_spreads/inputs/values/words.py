"""Cells that are words: identifiers, missing markers, ratings, tenors and flags."""

import re
import unicodedata

# One pattern for Python and for SQL: R, pandas, SAS, Excel, FRED, Bloomberg and Datastream.
MISSING_PATTERN = r"(?i)|n\.?/?a\.?|nan|nat|<na>|null|none|nd|\.|-+|#n/a.*|\$\$er.*"

_RATING = re.compile(
    r"""
    (?:\(P\)\s*)?                                    # provisional
    (?P<symbol>[ABC]{1,3}[1-3]?(?:\s?[+-])?|[SRW]?D|NR|WR)
    (?:\s*(?:/?\s*\*[+-]?|U|PI|E|SF|-PD|\([A-Z ]+\)  # watch, unsolicited, public information ...
        |[/,]?\s*(?:STABLE|POSITIVE|NEGATIVE|DEVELOPING)))*
    """,
    re.VERBOSE,
)
_UNRATED = {"N.R.": "NR", "NOT RATED": "NR", "UNRATED": "NR", "WITHDRAWN": "WR"}
_TENOR_PART = r"(\d+(?:[.,]\d+)?)\s*-?(y|yrs?|years?|m|mo|months?|w|wks?|weeks?|d|days?)\s*"
_PER_YEAR = {"y": 1, "m": 12, "w": 365 / 7, "d": 365}
_TRUE = {"true", "t", "yes", "y", "1", "1.0", "1,0", "ja", "sann", "sant", "wahr"}
_FALSE = {
    "false",
    "f",
    "no",
    "n",
    "0",
    "0.0",
    "0,0",
    "nei",
    "nej",
    "nein",
    "usann",
    "falskt",
    "falsch",
}


def tidy(text: str) -> str:
    """Without padding, Excel's ="007" wrapper, or a difference in how accents are stored."""
    text = unicodedata.normalize("NFC", text).strip().strip("\x00\ufeff\u200b").strip()
    return text[2:-1] if text.startswith('="') and text.endswith('"') else text


def is_missing(text: str) -> bool:
    return re.fullmatch(MISSING_PATTERN, text) is not None


def name_key(text: str) -> str:
    """A header or option without case, spacing and punctuation: `Firm ID` equals `firm_id`."""
    return re.sub(r"[\W_]+", "", unicodedata.normalize("NFKC", text).casefold())


def rating_symbol(text: str) -> str:
    """The bare symbol in upper case, or the text itself if it is no long-term rating."""
    text = re.sub("[\u2010-\u2015\u2212]", "-", text.upper())
    found = _RATING.fullmatch(text)
    return found["symbol"].replace(" ", "") if found else _UNRATED.get(text, text)


def tenor_years(text: str) -> float | None:
    """Years in a tenor such as 5Y, 6 Mo, 1Y6M or O/N."""
    text = text.lower()
    if name_key(text) in ("on", "overnight"):
        return 1 / _PER_YEAR["d"]
    if not re.fullmatch(f"(?:{_TENOR_PART})+", text):
        return None
    parts = re.finditer(_TENOR_PART + "(?![a-z])", text)
    return sum(float(part[1].replace(",", ".")) / _PER_YEAR[part[2][0]] for part in parts)


def currency(text: str) -> str | None:
    """Codes for pence and cents are refused: read as GBP, GBp would be 100 times too large."""
    is_code = re.fullmatch("[A-Za-z]{3}", text) and text not in ("GBp", "GBX", "ZAc", "ILa", "USd")
    return text.upper() if is_code else None


def boolean(text: str) -> bool | None:
    word = text.lower()
    return True if word in _TRUE else False if word in _FALSE else None
