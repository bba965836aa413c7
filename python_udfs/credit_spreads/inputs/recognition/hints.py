"""What the names of a sheet, its file and its folders suggest, where the headings do not say."""

import re
from collections.abc import Iterable
from functools import lru_cache

from credit_spreads.inputs.recognition.headings import words_of
from credit_spreads.inputs.values.currencies import CODES
from credit_spreads.inputs.values.words import tenor_years

SUBJECTS = {
    "cds": r"cds|credit default|cds quotes",
    "bond": r"bonds?|trace|obligasjon\w*|anleihe\w*",
    "shares": r"stocks?|shares?|equity|equities|aksje\w*|aktie\w*",
    "index": r"index|indices|indexes",
}
STATISTIC = "statistic"
# These are called prices, or look like them.
NO_PRICE = (
    r"to (book|earnings|sales|cash|ebitda)|price (book|earnings)|p [eb]|target prices?|"
    r"price targets?|(earnings|dividends?|value|sales|flow) per share"
)
NO_CREDIT_RATING = r"(?<!credit )(esg|sustainability|sustainalytics|msci) (ratings?|scores?)"
MEASURES = {
    STATISTIC: r"returns?|ret|volumes?|vols?|volatilit(y|ies)|betas?|weights?|factors?|"
    r"leverage|pd|dd|open|high(?! (yield|grade))|low(?! grade)|duration|eps|ratios?|changes?|"
    r"debts? (to|equity|ebitda|assets|capital)|net (financial )?debts?|cost of debt|"
    r"dividend yields?|^(pe|pb|ev|roe|roa|dps)$|"
    rf"forecasts?|estimates?|consensus|accrued|convexity|dv 01|{NO_PRICE}",
    "market_cap": r"(market|mkt) ?(caps?|capitali[sz]ations?|values?)|mcaps?|equity values?",
    "shares_outstanding": r"shares (outstanding|out)|outstanding shares|nosh|share counts?",
    "short_term_debt": r"(short( ?term)?|st|(?<!non )current) debt|debt st",
    "long_term_debt": r"(long( ?term)?|lt|non ?current) debt|debt lt",
    "total_debt": r"debts?|interest bearing liabilities",
    "current_liabilities": r"(?<!non )current liabilities",
    "total_liabilities": r"(?<!current )(?<!term )liabilities",
    "total_assets": r"total assets",
    "rating": r"ratings?",
    "spread_bps": r"[zgi]?spreads?|oas|asw|discount margins?",
    "yield_pct": r"(?<!high )yields?|ytm",
    "dirty_price": r"dirty|gross",
    "adjusted_close": r"(?<!non )(?<!not )(?<!un )(adj|adjusted|adjclose)",
    "price": r"prices?|close|closes|closing|px|quotes|kurs\w*",
}
CURVES = {
    "swap": r"swaps?|irs|ois",
    "interbank": r"\w*[lnbt]ibor|euribor|interbank",
    "government": r"treasur(y|ies)|ust|tsy|govt?|government|sovereign|gilts?|bunds?|jgb\w*|"
    r"gvb|cmt|dgs|gs|bc|"
    r"sveny|svenpy|gsw|t ?bills?|boe|risk ?free|rf|zc|bond yields?|stat\w*rente\w*",
}
NO_CURVE = (
    r"real|tips|linked|linkers?|indexed|inflation|breakeven|forward|fwd|svenf|vol\w*|returns?|ret|"
    r"spreads?|corp\w*|hqm\w*|mortgage|aaa|baa|bbb|premium|change|slope|bank discount"
)
_COUNTRIES = {
    "USD": r"united states|u s|us|usa|ust|cmt|dgs|sveny|svenpy|gsw|fed|fred|sofr",
    "GBP": r"united kingdom|uk|gilts?|boe|sonia|sterling",
    "EUR": r"euro|eurozone|bunds?|ecb|euribor|germany?|deutschland|france|italy|italian|btps?|spain"
    r"|spanish|netherlands|dutch|belgium|austria|finland|ireland|portugal|greece",
    "NOK": r"norway|norwegian|norges|nibor",
    "SEK": r"sweden|swedish|riksbank|stibor|se gvb",
    "CAD": r"canada|canadian",
    "JPY": r"japan|jgb\w*",
    "AUD": r"australian?|rba",
    "CHF": r"switzerland|swiss|snb|saron",
    "DKK": r"denmark|danish|cibor",
    "NZD": r"new zealand|rbnz",
    "CNY": r"china|chinese|shibor",
    "INR": r"indian?",
    "KRW": r"korean?",
    "BRL": r"brazil|brazilian",
    "MXN": r"mexico|mexican",
    "ZAR": r"south african?|jibar",
    "PLN": r"poland|polish|wibor",
    "CZK": r"czech|czechia|pribor",
    "HUF": r"hungary|hungarian",
    "HKD": r"hong kong|hibor",
    "SGD": r"singapore",
    "TWD": r"taiwan",
    "IDR": r"indonesian?",
    "MYR": r"malaysian?",
    "THB": r"thailand",
    "ILS": r"israeli?",
    "RUB": r"russian?",
    "ISK": r"iceland",
}
_CURRENCIES = {
    code: "|".join(filter(None, [code.lower(), _COUNTRIES.get(code)]))
    for code in sorted(CODES - {"TRY", "PEN", "COP"})
}
CURRENCY_BY_COUNTRY = {rf".*\b({words})\b.*": code for code, words in _CURRENCIES.items()} | {
    r"[a-z]{3}": r"\g<0> (a country)"  # DEU is no currency
}
_INDEX = re.compile(
    r"(?i)[\^.].+|.+ index|(cdx|itraxx|itrx|msci|ftse|stoxx|euro ?stoxx|russell|nasdaq|omx"
    r"|s&p|dow jones).*"
    r"|spx|gspc|sp ?500|spy|vix|ndx|djia?|dax|cac ?40|obx|osebx|sx5e|sxxp|nikkei.*"
    r"|index|market|benchmark"
)
# By Yahoo's symbol, its point of the curve.
TREASURY_YIELDS = {
    symbol: {"currency": "USD", "curve": "government", "tenor_years": tenor}
    for symbol, tenor in {"^IRX": "3m", "^FVX": "5y", "^TNX": "10y", "^TYX": "30y"}.items()
}
_NO_SHARE = re.compile(r"(?i).+=F|(BTC|ETH)-[A-Z]{3}|.+ futures|\d+[a-z]{2}y b( [dwm])?")
_NO_FIRM = re.compile(
    r"(?i)cash|total|sum|mean|average|avg|median|rf|risk.?free.*|.*treasur.*|unnamed.*"
)
_TENOR = re.compile(
    r"(?i)(?<![\d.])(\d{1,3}(?:[.,]\d\d?)?)[ _-]?"
    r"(years?|yrs?|y|jahre?|j|år|months?|mths?|mos?|m|weeks?|wks?|w)(?![a-z])"
)


@lru_cache(maxsize=1 << 17)
def plain(text: str) -> str:
    return " ".join(re.findall(r"[^\W\d]+|\d+", " ".join(words_of(text))))


def found_in(text: str, patterns: dict[str, str]) -> list[str]:
    words = plain(text)
    return [name for name, pattern in patterns.items() if re.search(rf"\b({pattern})\b", words)]


def mentions(texts: Iterable[str], pattern: str) -> bool:
    return any(found_in(text, {"": pattern}) for text in texts)


def nearest(texts: Iterable[str], patterns: dict[str, str]) -> str | None:
    """What the first text that says anything says. The order of `patterns` settles a tie."""
    return next((found[0] for text in texts if (found := found_in(text, patterns))), None)


def subject_of(texts: Iterable[str]) -> str | None:
    found = next(filter(None, (found_in(text, SUBJECTS) for text in texts)), [])
    found = [subject for subject in found if subject != "index"] or found
    return found[0] if len(found) == 1 else None


def currency_of(texts: Iterable[str]) -> str | None:
    found = next(filter(None, (found_in(text, _CURRENCIES) for text in texts)), [])
    return found[0] if len(found) == 1 else None


def split_tenor(text: str) -> tuple[str | None, str]:
    """The tenor in a heading, as in CMT_1Y, 3mth, y10 or SVENY01, and the rest of the heading."""
    if hundredths := re.fullmatch(r"ZC(\d{3,4})YR", text):  # the Bank of Canada's
        return f"{int(hundredths[1]) / 100}y", "ZC"
    if coded := re.search(
        r"(?i)(?<![a-z\d])(sveny|svenpy|dgs|gs|y|yr|m)_?(\d\d?)(?![a-z\d.])", text
    ):
        unit = "m" if coded[1].lower() == "m" else "y"
        rest = text.replace(coded[0], f" {coded[1]} " if len(coded[1]) > 2 else " ")
        return (f"{coded[2]}{unit}", rest) if int(coded[2]) else (None, text)
    if found := _TENOR.search(text):
        unit = found[2][0].lower()
        tenor = found[1] + (unit if unit in "mw" else "y")
        return (tenor, _TENOR.sub(" ", text)) if tenor_years(tenor) else (None, text)
    return None, text


def is_index(identifier: str) -> bool:
    return _INDEX.fullmatch(identifier.strip()) is not None


def is_no_share(identifier: str) -> bool:
    """Futures, coins, and Stooq's government yields."""
    return _NO_SHARE.fullmatch(identifier.strip()) is not None


def is_monthly_average(code: str) -> bool:
    """FRED dates each on the first day of its month."""
    return re.fullmatch(r"GS\d+M?|TB[36]MS|IR\w+M156N", code) is not None


def is_cds_index(identifier: str) -> bool:
    return re.search(r"(?i)cdx|itr(ax)?x", identifier) is not None


def is_no_firm(heading: str) -> bool:
    return _NO_FIRM.fullmatch(heading.strip()) is not None


def currency_pair(text: str) -> tuple[str, str] | None:
    """EURUSD, EUR/USD and Yahoo's EURUSD=X are dollars for a euro, and JPY=X is USDJPY."""
    text = re.sub(r"(?i)^100 | ?\(?(per |x ?)?100\)?$", "", text)  # its size shows that too
    text = re.sub(r"^(?=[A-Z]{3}=X$)", "USD", text)
    found = re.fullmatch(r"([A-Z]{3})(?: ?[/_-] ?| TO | )?([A-Z]{3})(?:=X?| CURNCY)?", text.upper())
    return (found[1], found[2]) if found and {found[1], found[2]} <= CODES else None
