"""Tells by its size whether a rate is quoted the other way round, or per 100 units."""

import math
from typing import NamedTuple

from credit_spreads.inputs.layouts.plan import Plan
from credit_spreads.inputs.recognition.sheet import column_values, numbers_in, typical
from credit_spreads.inputs.sources import Source

# Units per dollar, of currencies that have stayed within a factor of about two since 1985.
_PER_DOLLAR = {
    **{"USD": 1, "EUR": 0.9, "GBP": 0.65, "CHF": 1.2, "CAD": 1.25, "AUD": 1.35, "NZD": 1.55},
    **{"NOK": 7.5, "SEK": 8, "DKK": 6.5, "JPY": 125, "HKD": 7.8, "SGD": 1.5, "CNY": 7},
    **{"KRW": 1100, "TWD": 30, "THB": 33, "MYR": 3.5, "PLN": 3.5, "CZK": 25, "HUF": 250},
}
NEAR, FAR = 2.5, 5  # as factors from the usual level


class Quotation(NamedTuple):
    pair: tuple[str, str] | None  # None if it cannot be told
    factor: float = 1
    note: str | None = None


def settle_quotations(plan: Plan) -> None:
    """For series with a column each."""
    if is_settled(plan.reading.file.source):
        return
    for group in list(plan.groups):
        base, quote, position = (group.get(n) for n in ("from_currency", "to_currency", "rate"))
        if not (isinstance(base, str) and isinstance(quote, str) and isinstance(position, int)):
            continue
        title = plan.title(position)
        values = column_values(plan.reading.grid, plan.header_rows, position)
        pair, factor, note = quotation(title, base, quote, values)
        if not pair:
            plan.groups.remove(group)
            plan.ignored.append((title, f"{note}. Set `scale`, or head it {quote}{base}"))
            continue
        group["from_currency"], group["to_currency"] = pair
        plan.unit_factors[position] = factor
        plan.notes += [note] if note else []


def is_settled(source: Source) -> bool:
    return "rate" in source.scale or bool(
        source.constants.keys() & {"from_currency", "to_currency"}
    )


def quotation(title: str, base: str, quote: str, values: list[str]) -> Quotation:
    """People write NOK/USD for kroner per dollar, and Nordic banks quote per 100."""
    size = typical(numbers_in(values), 0.5)
    if not size or not {base, quote} <= _PER_DOLLAR.keys():
        return Quotation((base, quote))
    usual = _PER_DOLLAR[quote] / _PER_DOLLAR[base]
    if _is_within(size, usual, FAR):
        return Quotation((base, quote))
    is_inverse = _is_within(1 / size, usual, NEAR) and "100" not in title
    may_be_per_100 = quote not in ("USD", "EUR", "GBP") or "100" in title
    is_per_100 = may_be_per_100 and _is_within(size / 100, usual, NEAR)
    seen = f"At {size:g}, {title} is"
    if is_inverse and is_per_100:
        return Quotation(None, note=f"may be {base} per {quote}, or {quote} per 100 {base}")
    if is_inverse:
        return Quotation((quote, base), note=f"{seen} read as {base} per {quote}.")
    if is_per_100:
        return Quotation((base, quote), 0.01, f"{seen} read as {quote} per 100 {base}.")
    return Quotation((base, quote), note=f"{seen} far from the usual {quote} per {base}.")


def _is_within(size: float, usual: float, factor: float) -> bool:
    return abs(math.log(size / usual)) < math.log(factor)
