"""Agencies' long-term rating symbols, in the spellings of vendors and indices."""

import re
from functools import lru_cache

_RATING = re.compile(
    r"""
    (?:\(P\)\s*)?                                    # provisional
    (?P<symbol>[ABC]{1,3}[1-3]?(?:\s?[+-])?|[SRW]?D|NR|WR)
    (?:\s*(?:/?\s*\*[+-]?|U|PI|E|SF|-PD|\([A-Z ]+\)  # watch, unsolicited, public information ...
        |[/,]?\s*(?:(?:CREDIT\s?)?WATCH|OUTLOOK|CW|RW[NPE]|RUR
            |STABLE|POS(?:ITIVE)?|NEG(?:ATIVE)?|DEV(?:ELOPING)?)))*
    (?:\s*/\s*(?:A-[123]\+?|P-[123]|F[123]\+?|--)
        |(?<=[A-Z]{3})(?<![ABC]{3})/(?:[BC]|NR))?    # the short-term rating, last
    """,
    re.VERBOSE,
)
_UNRATED = {"N.R.": "NR", "NOT RATED": "NR", "UNRATED": "NR", "WITHDRAWN": "WR", "WDR": "WR"}
_STEPS = {"HIGH": "+", "H": "+", "1": "+", "MID": "", "MIDDLE": "", "M": "", "2": ""}
# DBRS's BBB (low) and BBBL, and the index providers' BBB3.
_STEPPED = re.compile(
    r"^(?:(AA?|B{1,3}|C{1,3})\s*\(?(HIGH|MIDDLE|MID|LOW|H|M|L)\)?|(BBB?|CCC?)([123]))(?!\w)"
)
_NOT_A_COUNTRY = "SF|EXP|NEG|POS|DEV|STA|STB|CW|CWN|CWP|RWN|RWP|RWE|RUR|FC|LC|LT|CR|HYB|PD|PI|NM"
_NATIONAL = re.compile(
    rf".*\((?!(?:{_NOT_A_COUNTRY})\))[A-Z]{{2,3}}\).*"  # Fitch: AAA(mex)
    r"|[ABC]{1,3}[1-3]?\.[A-Z]{2}"  # Moody's: Aaa.mx
    r"|(MX|BR|RU|ZA|TW|IL|KZ|TR|RA|NG|UA|CN|AX)[ABC]{1,3}[+-]?"  # S&P: mxAAA
)
NATIONAL_MARK = " (national scale)"


def rating_symbol(text: str) -> str:
    """The bare symbol in upper case, or other text if it is no global long-term rating."""
    text = re.sub("[\u2010-\u2015\u2212]", "-", text.upper())
    text = re.sub(r"\s-\s+(?=[A-Z]{3})", " ", text)  # the dash in "BB - Negative" is no notch
    text = _STEPPED.sub(_with_sign, text)
    if _NATIONAL.fullmatch(text):
        return text + NATIONAL_MARK
    found = _RATING.fullmatch(text)
    return found["symbol"].replace(" ", "") if found else _UNRATED.get(text, text)


@lru_cache(maxsize=1 << 17)
def is_rating(text: str) -> bool:
    symbol = rating_symbol(text)
    return symbol.endswith(NATIONAL_MARK) or bool(
        re.fullmatch(
            r"(A{1,3}|B{1,3}|C{1,3})[+-]?|(AA?|BA{0,2}|CAA)[123]?|CA|[SRW]?D|NR|WR", symbol
        )
    )


def _with_sign(found: re.Match[str]) -> str:
    letters = found[1] or found[3]
    return letters if letters in ("CC", "C") else letters + _STEPS.get(found[2] or found[4], "-")
