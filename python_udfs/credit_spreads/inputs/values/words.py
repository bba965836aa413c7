"""Cells that are words: identifiers, missing markers, tenors and flags."""

import re
import unicodedata
from functools import lru_cache

# One pattern for Python and for SQL: R, pandas, SAS, Excel, FRED, Bloomberg, Datastream,
# Capital IQ and Compustat.
MISSING_PATTERN = (
    "(?i)|[-\u2013\u2014]+"
    r"|n\.?/?a\.?|nan|nat|<na>|null|none|nd|nm|\.|#n/a.*|\$\$er.*|@[a-z]{2}"
)

# In an identifier's place. Total alone is a company.
TOTAL_PATTERN = (
    r"(grand|sub) ?-?totals?:?|totals|total:|(sum|average|mean|median|count):"
    r"|total (of|for|net|portfolio|holdings|fund|bonds|market)\b.*"
)

ABBREVIATED_PATTERN = r"[$€£]?(-?[0-9]{1,4}(?:\.[0-9]+)?) ?([kKMBT]|bn|mn)"
_EXPONENTS = {"K": 3, "M": 6, "B": 9, "T": 12}
_TENOR_PART = r"(\d+(?:[.,]\d+)?)\s*-?(y|yrs?|years?|m|mos?|mths?|months?|w|wks?|weeks?|d|days?)\s*"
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
TRUE_PATTERN, FALSE_PATTERN = ("|".join(map(re.escape, sorted(own))) for own in (_TRUE, _FALSE))


@lru_cache(maxsize=1 << 17)
def tidy(text: str) -> str:
    """Without padding, Excel's ="007" wrapper, or a difference in how accents are stored."""
    text = unicodedata.normalize("NFC", text).strip().strip("\x00\ufeff\u200b").strip()
    return text[2:-1] if text.startswith('="') and text.endswith('"') else text


@lru_cache(maxsize=1 << 17)
def is_missing(text: str) -> bool:
    return re.fullmatch(MISSING_PATTERN, text) is not None


@lru_cache(maxsize=1 << 16)
def name_key(text: str) -> str:
    """A header or option without case, spacing and punctuation: `Firm ID` equals `firm_id`."""
    return re.sub(r"[\W_]+", "", unicodedata.normalize("NFKC", text).casefold())


def tenor_years(text: str) -> float | None:
    """Years in a tenor such as 5Y, 6 Mo, 1Y6M or O/N."""
    text = text.lower()
    if name_key(text) in ("on", "overnight"):
        return 1 / _PER_YEAR["d"]
    if not re.fullmatch(f"(?:{_TENOR_PART})+", text):
        return None
    parts = re.finditer(_TENOR_PART + "(?![a-z])", text)
    return sum(float(part[1].replace(",", ".")) / _PER_YEAR[part[2][0]] for part in parts)


@lru_cache(maxsize=1 << 17)
def plain_number(text: str) -> float | None:
    """A cell's rough size, for telling what a column holds. Loading reads numbers exactly."""
    bare = re.sub(r"[$€£\s'%]|bps?$", "", text.replace("\u2212", "-"))
    bare = re.sub(r"^\((.*)\)$", r"-\1", bare)
    if re.fullmatch(r"-?[1-9]\d{0,2}((\.\d{3})+,\d*|(\.\d{3}){2,})", bare):
        bare = bare.replace(".", "").replace(",", ".")
    elif re.fullmatch(r"-?[1-9]\d{0,2}(,\d{3})+(\.\d*)?", bare):
        bare = bare.replace(",", "")
    bare = bare.replace(",", ".")
    return float(bare) if re.fullmatch(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d\d?)?", bare) else None


def abbreviated_amount(text: str) -> float | None:
    """3.0B or 950M, as web pages show amounts."""
    if not (found := re.fullmatch(ABBREVIATED_PATTERN, text)):
        return None
    return float(f"{found[1]}e{_EXPONENTS[found[2][0].upper()]}")


def boolean(text: str) -> bool | None:
    word = text.lower()
    return True if word in _TRUE else False if word in _FALSE else None
