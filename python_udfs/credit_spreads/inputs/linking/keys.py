"""Identifiers of firms and bonds in one spelling, so that equal ones compare equal."""

import re
from functools import lru_cache
from typing import NamedTuple

from credit_spreads.inputs.linking.names import firm_name_key, full_name_key
from credit_spreads.inputs.values.securities import full_cusip, is_cusip, is_isin, restored_cusip

# A firm has one of each, so two that differ are two firms. A PERMNO is one class of shares.
REGISTERED = ("own", "permco", "gvkey", "cik", "simfin", "lei")
NUMBERED = ("permno", "permco", "gvkey", "cik", "simfin")
# By Bloomberg's exchange code, or the suffix of Yahoo and Refinitiv. London and Johannesburg quote
# in hundredths.
_MARKETS = {
    "USD": "US UN UW UQ UA .N .O .OQ .K .US",
    "GBp": "LN .L",
    "EUR": "GY GR .DE .F|FP .PA|NA .AS|IM .MI|SM SQ .MC|BB .BR|FH .HE|PL .LS|AV .VI|ID .IR",
    "CHF": "SW VX SE .SW .S .VX",
    "NOK": "NO .OL",
    "SEK": "SS .ST",
    "DKK": "DC .CO",
    "JPY": "JP JT .T",
    "CAD": "CN CT .TO",
    "AUD": "AU AT .AX",
    "HKD": "HK .HK",
    "ZAc": "SJ .JO",
    "ILA": "IT .TA",
    "INR": "IN IS .NS",
    "KRW": "KS .KS",
    "BRL": "BZ .SA",
}
_MARKET_OF = {
    code: (market.split()[0], currency)
    for currency, markets in _MARKETS.items()
    for market in markets.split("|")
    for code in market.split()
}


class Key(NamedTuple):
    kind: str
    value: str


class Ticker(NamedTuple):
    root: str
    market: str = ""  # empty for the US, and where none is given
    currency: str | None = None  # that the market quotes in


@lru_cache(maxsize=1 << 17)
def split_ticker(text: str) -> Ticker:
    """From `BRK/B US Equity`, `BRK-B`, `VOD.L`, `NYSE:X` or Datastream's `U:X` and `@X`."""
    text = text.strip().upper()
    code = ""
    if listed := re.fullmatch(r"(\S+)(?: ([A-Z]{2}))? EQUITY|(\S+) ([A-Z]{2})", text):
        text, code = listed[1] or listed[3], listed[2] or listed[4] or ""
    elif (dotted := re.fullmatch(r"(.+)(\.[A-Z]{1,2})", text)) and dotted[2] in _MARKET_OF:
        text, code = dotted[1], dotted[2]
    elif prefixed := re.fullmatch(r"(?:U:|@|NYSE:|NASDAQ\w*:)(.+)", text):
        text, code = prefixed[1], "US"
    market, currency = _MARKET_OF.get(code, (code, None))
    return Ticker(
        re.sub(r"[./_ -]+", "-", text).strip("-"), "" if market == "US" else market, currency
    )


def market_currency(market: str) -> str | None:
    return _MARKET_OF.get(market, (market, None))[1]


def is_ticker_shaped(text: str) -> bool:
    listed = re.fullmatch(r"\S{1,10} ([A-Z]{2})|\S{1,10}( \w\w)? (?i:equity)", text)
    if listed and listed[1]:
        return listed[1] in _MARKET_OF
    return bool(listed or re.fullmatch(r"(\w+:|@)?[A-Za-z0-9][A-Za-z0-9./_-]{0,11}", text))


def cusip_of(kind: str, text: str) -> str | None:
    if kind == "cusip8":
        return full_cusip(text.zfill(8) if text.isdigit() else text)
    if kind == "cusip":
        return restored_cusip(text) or full_cusip(text)
    is_evident = is_isin(text) or is_cusip(text) or re.fullmatch(r"\d{3}[0-9A-Z]{5}", text)
    return full_cusip(text) if is_evident else None


@lru_cache(maxsize=1 << 17)
def firm_keys(kind: str, text: str) -> list[Key]:
    """`kind` is the heading's concept. A `code` or `firm_id` may be of any kind."""
    upper = text.upper()
    if kind in NUMBERED:
        number = re.fullmatch(r"0*(\d+)(\.0*)?", text)
        return [Key(kind, number[1])] if number else []
    if kind in ("lei", "redcode"):
        return [Key(kind, upper)]
    if kind == "name":
        return (
            [Key("full_name", full_name_key(text)), Key("name", key)]
            if (key := firm_name_key(text))
            else []
        )
    if kind in ("cusip", "cusip8") and len(text) <= 6:
        return [Key("issuer", upper.zfill(6))]
    is_sure = kind in ("cusip", "cusip8") or is_isin(upper) or is_cusip(upper) or not text.isdigit()
    if is_sure and (cusip := cusip_of(kind, upper)):
        return [Key("issuer", cusip[:6])]
    if is_isin(upper):
        return [Key("isin", upper)]
    if kind in ("cusip", "cusip8", "isin"):
        return []
    if text.isascii() and text.isdigit() and kind != "ticker":
        return [Key("number", text.lstrip("0"))]
    if not is_ticker_shaped(text):
        return firm_keys("name", text)
    ticker = split_ticker(text)
    listing = Key("ticker", f"{ticker.root}@{ticker.market}")
    # "Boeing", in a file's name or a heading, may as well be a name.
    is_word = kind != "ticker" and text.isalpha() and len(text) > (5 if kind == "alias" else 2)
    return [listing, *firm_keys("name", text)] if is_word else [listing]


@lru_cache(maxsize=1 << 17)
def bond_key(kind: str, text: str) -> Key:
    upper = re.sub(r"(@\w+)? (CORP|GOVT)$|=\w*$|^/(ISIN|CUSIP)/", "", text.upper())
    cusip = cusip_of(kind, upper)
    return Key("cusip", cusip) if cusip else Key("bond", upper)
