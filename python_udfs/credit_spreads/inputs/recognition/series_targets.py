"""Which table and column a series of a wide sheet fills."""

from typing import NamedTuple

from credit_spreads.inputs.layouts.plan import Group
from credit_spreads.inputs.recognition import hints, lookalikes
from credit_spreads.inputs.recognition.accounts import ITEMS
from credit_spreads.inputs.recognition.series_headings import UNUSED, Series
from credit_spreads.inputs.recognition.sheet import Names, NotInput, Sheet, is_number, mostly
from credit_spreads.inputs.schema import TABLES
from credit_spreads.inputs.values.ratings import is_rating

_CURVE = "|".join([r"rates?|yields?|curves?|zero|spot|renter?|zins\w*", *hints.CURVES.values()])
_FX = r"fx|eurofxref|exchange|forex|currenc(y|ies)"
_SHARES = ("close", "adjusted_close", "market_cap", "shares_outstanding")


class Target(NamedTuple):
    table: str
    column: str
    key: Group


def target_of(sheet: Sheet, series: Series, names: Names) -> Target | None:
    """None if nothing says what it holds. Raises NotInput, with the reason, if it is no input."""
    measure = series.measure or sheet.source.value
    if series.identifier and mostly(series.values, is_rating, 0.9):
        if hints.mentions(names.titled, hints.NO_CREDIT_RATING) and not sheet.stated:
            raise NotInput("holds no credit ratings")
        return Target("ratings", "rating", {"firm_id": series.identifier})
    if series.values and not mostly(series.values, is_number, 0.5):
        raise NotInput("holds no numbers")
    is_quote = measure in (None, "price", "spread_bps", "close")
    is_cds = measure == "cds_spread" or (is_quote and hints.subject_of(names.every) == "cds")
    is_cds = is_cds or (
        sheet.source.value == "spread_bps" and not sheet.around.is_bond(series.identifier)
    )
    if target := _exchange_rate(series, names) or _rate(series, names, is_cds):
        return target
    if (
        measure in UNUSED
        or hints.is_no_firm(series.identifier)
        or hints.is_no_share(series.identifier)
    ):
        raise NotInput("is not used")
    hinted = lookalikes.measure_named([*names.titled, *names.folders[:1]])
    if (measure is None or is_cds) and hinted == hints.STATISTIC:
        raise NotInput("is a statistic, not an input")
    if measure is None and hinted in lookalikes.UNREAD_ITEMS:
        raise NotInput(f"holds {hinted}, by its name, which is not read alone")
    if hints.is_index(series.identifier):
        if is_cds or hints.is_cds_index(series.identifier) or not series.are_levels:
            raise NotInput("is an index, not a firm")
        return Target("index_prices", "close", {"index_id": series.identifier})
    if is_cds:
        return _cds(series)
    if series.tenor:
        raise NotInput("is a statistic, not an input")
    return _security(sheet, series, names, measure or hinted)


def named(column: str, identifier: str) -> Group:
    return {column: identifier} if identifier else {}


def _exchange_rate(series: Series, names: Names) -> Target | None:
    if (pair := hints.currency_pair(series.identifier)) and series.measure not in UNUSED:
        return Target("fx_rates", "rate", {"from_currency": pair[0], "to_currency": pair[1]})
    is_bare = not (series.identifier or series.measure or series.tenor)
    if not (series.currency and is_bare and hints.mentions(names.every, _FX)):
        return None
    base = named("from_currency", "EUR" * hints.mentions(names.every, "eurofxref|ecb"))
    return Target("fx_rates", "rate", base | {"to_currency": series.currency})


def _rate(series: Series, names: Names, is_cds: bool) -> Target | None:
    if series.measure == "risk_free" and not series.tenor:
        return Target("rates", "rate_pct", {"curve": "government"})
    if (point := hints.TREASURY_YIELDS.get(series.identifier)) and series.measure not in UNUSED:
        return Target("rates", "rate_pct", {**point})
    if is_cds:
        is_curve = bool(hints.found_in(series.title, hints.CURVES))
    else:
        is_curve = not series.identifier or hints.mentions([series.title, *names.every], _CURVE)
    if not (series.tenor and is_curve):
        return None
    if hints.mentions([series.title, *names.own], hints.NO_CURVE):
        raise NotInput("is no nominal riskless rate")
    return Target("rates", "rate_pct", {"tenor_years": series.tenor})


def _cds(series: Series) -> Target:
    if hints.mentions([series.title], "sub|sublt|subordinated?"):
        raise NotInput("is not a senior contract")
    if hints.mentions([series.title], lookalikes.OF_CDS):
        raise NotInput("is no spread")
    if not series.are_levels:
        raise NotInput("has negative values, so it is no spread")
    key = named("firm_id", series.identifier) | named("tenor_years", series.tenor or "")
    return Target("cds_quotes", "spread_bps", key)


def _security(sheet: Sheet, series: Series, names: Names, measure: str | None) -> Target | None:
    firm = named("firm_id", series.identifier)
    if measure and measure in ITEMS:
        return Target("fundamentals", measure, firm)
    is_bond = sheet.around.is_bond(series.identifier) or hints.subject_of(names.titled) == "bond"
    if is_bond or measure in ("clean_price", "dirty_price"):
        column = "clean_price" if measure in (None, "price", "close") else str(measure)
        if column not in TABLES["bond_prices"].one_of:
            raise NotInput("is not used")
        return Target("bond_prices", column, named("bond_id", series.identifier))
    is_hinted = measure is None and hints.subject_of(names.every) == "shares"
    is_price = measure == "price" or (is_hinted and lookalikes.may_be_share_prices(series))
    column = "close" if is_price else str(measure)
    if column in _SHARES:
        return Target("equity_prices", column, firm)
    if not series.identifier:
        raise NotInput("is not used")
    return None
