"""Tells an input from a series that passes for one, such as debt issuance or CDS recoveries.

Under bare tickers or tenors only a name says what the values are, and one word in it changes that.
"""

import math
import re

from credit_spreads.inputs.recognition import hints
from credit_spreads.inputs.recognition.accounts import ITEMS
from credit_spreads.inputs.recognition.headings import read_heading
from credit_spreads.inputs.recognition.series_headings import Series
from credit_spreads.inputs.recognition.sheet import Names, NotInput, Sheet, numbers_in, typical
from credit_spreads.inputs.values.words import tenor_years

REMEDY = "Set `table` to read it"
LARGEST_SHARE_PRICE = 5e6  # in won or rupiah
LIKELY_RATES = (-0.015, 0.2)
_DERIVED = (
    r"logs?|^ln|logarithm\w*|growth|std|stdev|deviations?|variances?|z scores?|ranks?|percentiles?"
    r"|correlations?|covariances?|dumm(y|ies)|differences?|diffs?|bid (ask|offer) spreads?"
    r"|^bid ask$|turnover|model+ed|predicted|simulated|theoretical|forecasts?|projected"
    r"|model (implied|cds|spreads?|prices?|yields?)|fitted (cds|spreads?|prices?)"
)
OF_CDS = (
    r"upfronts?|points up front|recover(y|ies)|(?<!bond )basis(?! points?)|depth|contributors"
    r"|notionals?|hazards?|intensit(y|ies)|prob\w*|survival|r?pv 01|cs 01|coupons?|liquidity"
)
_QUALIFIERS = {
    "cds_quotes": rf"{OF_CDS}|sub|sublt|subordinated?|junior",
    "rates": r"discount (factors?|functions?)|durations?|dv 01|(?<!zero )coupons?(?! yields?)"
    r"|basis(?! points?)|swaptions?|covered|muni\w*|high yield|(default|hazard) rates?"
    r"|changes?|real|tips|inflation|breakeven|forwards?",
    "equity_prices": r"rebased|indexed|normali[sz]ed|book|enterprise values?|(free )?float"
    r"|options? (prices?|quotes)|warrants?|preferred (stocks?|shares?)|momentum|traded$"
    r"|short (interest|sales)|shares short|issued|issuance|(re)?purchased?|buy ?backs?"
    r"|(value|cap) of (debt|assets)|asset values?|costs? of|premi(um|a)|market shares?"
    r"|(stock|share) (dividends|splits)",
    "fundamentals": r"issu(ed|es?|ances?)|repa(id|yments?)|reductions?|proceeds|due|maturit(y|ies)"
    r"|interest(?! bearing)|service|capacity|portion|market values?|bad|convertible|(un)?secured"
    r"|senior|subordinated|leases?|deferred|tax(es)?|pensions?|other|contingent|derivatives?"
    r"|(?<=liabilities and )(\w+ )?equity|per share|(bank|bond) debt|financial liabilities"
    r"|default points?",
    "bond_prices": r"benchmarks?|current yields?|calls?|amounts?|outstanding"
    r"|(time|years) to maturity|issue prices?|ages?",
    "ratings": r"implied|shadow|internal|analysts?|national scale",
    "fx_rates": r"forwards?|fwd|vols?|volatilit(y|ies)|real|ppp",
}
UNREAD_ITEMS = ("dividends", "commercial_paper", "current_portion", "bonds_payable")
_TELLING = hints.MEASURES | hints.SUBJECTS | hints.CURVES


def measure_named(names: list[str]) -> str | None:
    """What the nearest name that says so takes bare series to be: a concept, or STATISTIC."""
    found = (_item_named(name) or hints.nearest([name], hints.MEASURES) for name in names)
    return next(filter(None, found), None)


def _item_named(name: str) -> str | None:
    """Where the whole name is a heading of the accounts. Bare "assets" may be any prices."""
    concept = read_heading(name).concept
    if concept == "borrowings_due":
        return "short_term_debt"
    is_item = concept in (*ITEMS, *UNREAD_ITEMS, "shares_outstanding")
    return concept if is_item and hints.plain(name) not in ("assets", "shares") else None


def odd_word(names: Names, table: str) -> str | None:
    """Only up to the nearest name that tells a subject, as the next may be the whole project's."""
    lines = [line for line in names.title.splitlines() if hints.found_in(line, _TELLING)]
    for name in [*names.own, *lines, *names.folders[:1]] if table in _QUALIFIERS else ():
        if table == "fundamentals" and _item_named(name):
            break
        subject = hints.plain(name).partition(" for ")[0]
        if found := re.search(rf"\b({_DERIVED}|{_QUALIFIERS[table]})\b", subject):
            return found[0]
        if hints.found_in(subject, _TELLING):
            break
    return None


def refuse_by_name(sheet: Sheet, names: Names, table: str) -> None:
    if not (sheet.stated or sheet.source.value) and (word := odd_word(names, table)):
        raise NotInput(f'is not {table}, by the word "{word}" in its name. {REMEDY}')


def refuse_series(sheet: Sheet, names: Names, table: str, columns: list[Series]) -> None:
    if sheet.stated or sheet.source.value:
        return
    if not any(series.measure for series in columns):
        refuse_by_name(sheet, names, table)
    elif table == "cds_quotes":  # "ACME CDS" names a contract, but only a short name overrules it
        short = [name for name in names.own if len(hints.plain(name).split()) <= 2]
        refuse_by_name(sheet, Names(short, "", []), table)
    if table == "rates" and _are_discount_factors(columns):
        raise NotInput(f"looks like discount factors, not rates. {REMEDY}")
    if table == "equity_prices" and _are_rebased(columns):
        raise NotInput(f"looks like rebased prices, as all its series start alike. {REMEDY}")


def may_be_share_prices(series: Series) -> bool:
    """A firm's "equity" may as well be its book or market value."""
    return series.are_levels and typical(numbers_in(series.values), 0.5) < LARGEST_SHARE_PRICE


def _are_discount_factors(columns: list[Series]) -> bool:
    """A curve of rates that stays this near 1%, at three tenors, is far rarer."""
    years = [tenor_years(series.tenor or "") for series in columns]
    points = [
        (term, value)
        for term, series in zip(years, columns, strict=True)
        for value in numbers_in(series.values)
        if term
    ]
    lowest, highest = LIKELY_RATES
    fits = (math.exp(-highest * t) < value < math.exp(-lowest * t) for t, value in points)
    return min(len({t for t, _ in points}), len({value for _, value in points})) > 2 and all(fits)


def _are_rebased(columns: list[Series]) -> bool:
    levels = [numbers_in(series.values) for series in columns if series.identifier]
    moving = [own for own in levels if len(set(own)) > 1]
    if len({series.identifier for series in columns}) < 2 or len(moving) < len(columns):
        return False
    return any({own[end] for own in moving} in ({1}, {100}) for end in (0, -1))
