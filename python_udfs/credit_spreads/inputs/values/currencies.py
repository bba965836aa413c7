"""Currency codes, names and minor units."""

import re

from credit_spreads.inputs.values.words import name_key

# ISO 4217 codes that a heading or title may hold. Any three letters pass in a currency column.
_CODES = """
    AED ARS AUD BRL CAD CHF CLP CNH CNY COP CZK DKK EGP EUR GBP HKD HUF IDR ILS INR ISK JPY KRW
    KWD MXN MYR NGN NOK NZD PEN PHP PLN QAR RON RUB SAR SEK SGD THB TRY TWD USD VND ZAR
"""
CODES = frozenset(_CODES.split())
_NAMES = {
    "USD": "US Dollar, United States Dollar, US$, U$",
    "EUR": "Euro, €",
    "GBP": "British Pound, Pound Sterling, British Pound Sterling, Pounds Sterling, Sterling, "
    "UK Pound, £",
    "JPY": "Japanese Yen, Yen",
    "CHF": "Swiss Franc, Schweizer Franken",
    "CAD": "Canadian Dollar, C$",
    "AUD": "Australian Dollar, A$",
    "NZD": "New Zealand Dollar, NZ$",
    "HKD": "Hong Kong Dollar, HK$",
    "SGD": "Singapore Dollar, S$",
    "NOK": "Norwegian Krone, Norwegian Kroner, Norske kroner",
    "SEK": "Swedish Krona, Swedish Kronor, Svenska kronor",
    "DKK": "Danish Krone, Danish Kroner, Danske kroner",
    "CNY": "Chinese Yuan, Renminbi, RMB",
    "INR": "Indian Rupee, ₹",
    "KRW": "South Korean Won, Korean Won",
    "BRL": "Brazilian Real, Brazilian Reais, Reais, R$",
    "MXN": "Mexican Peso",
    "ZAR": "South African Rand",
    "PLN": "Polish Zloty",
    "TWD": "New Taiwan Dollar, Taiwan Dollar, NT$",
    "TRY": "Turkish Lira",
    "RUB": "Russian Rouble, Russian Ruble",
    "THB": "Thai Baht",
}
_SHARED_NAMES = {
    r"[tm]?kr|kron(er|or|a|e)": ("SEK", "NOK", "DKK", "ISK"),
    r"francs": ("CHF",),
    r"pesos": ("MXN", "CLP", "COP", "ARS", "PHP"),
    r"rs|rupees|crores?|lakhs?": ("INR",),
    r"pounds": ("GBP", "EGP"),
    r"yuan": ("CNY",),
}
# Hundredths. Letter case alone tells GBp from GBP.
_MINOR_BY_CASE = {"GBp": "GBP", "ZAr": "ZAR", "ILs": "ILS", "USd": "USD", "EUr": "EUR"}
_MINOR = {
    **dict.fromkeys(("gbx", "pence", "penny", "britishpence", "pencesterling"), "GBP"),
    **dict.fromkeys(("zac", "zax"), "ZAR"),
    **dict.fromkeys(("ila", "agorot"), "ILS"),
    **dict.fromkeys(("usx", "usc", "uscents"), "USD"),
}


def _spelling(text: str) -> str:
    return re.sub(r"[\s.]+", "", text.casefold()).removesuffix("s")


_BY_NAME = {_spelling(name): code for code, names in _NAMES.items() for name in names.split(",")}


_IN_FULL = re.compile(
    "|".join(
        r"\b" + r"\.? ?".join(name.strip().replace("US", "U S").split()) + r"s?\b"
        for names in _NAMES.values()
        for name in names.split(",")
        if " " in name.strip()
    ),
    re.IGNORECASE,
)


def with_codes(text: str) -> str:
    """With CHF in place of "Swiss francs"."""
    return _IN_FULL.sub(lambda found: _BY_NAME.get(_spelling(found[0]), found[0]), text)


def possible_currencies(text: str) -> tuple[str, ...]:
    """Those that a word such as kroner, which names no country, may mean."""
    named = (c for word, c in _SHARED_NAMES.items() if re.search(rf"(?i)\b({word})\b", text))
    return next(named, ())


def major_of(text: str) -> str | None:
    """GBP for pence, and None for anything but a minor unit."""
    return _MINOR_BY_CASE.get(text) or _MINOR.get(name_key(text))


def currency(text: str) -> str | None:
    """Codes for pence and cents are refused: read as GBP, GBp would be 100 times too large."""
    if major_of(text):
        return None
    if named := _BY_NAME.get(_spelling(text)):
        return named
    found = re.fullmatch(r"([A-Za-z]{3})|.+ \(([A-Z]{3})\)", text)
    return found and (found[1] or found[2]).upper()


def known_currency(text: str) -> str | None:
    """As `currency`, but for words that need not be one. A minor unit is returned as written."""
    if major_of(text):
        return text
    code = currency(text)
    return code if code in CODES else None
