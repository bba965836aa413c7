"""Tells by its size whether a rate is quoted the other way round, or per 100 units."""

import math

from credit_spreads.inputs.layouts.plan import Group, Plan
from credit_spreads.inputs.recognition.sheet import column_values, numbers_in, typical

# Units per dollar, of currencies that have stayed within a factor of about two since 1985.
_PER_DOLLAR = {
    **{"USD": 1, "EUR": 0.9, "GBP": 0.65, "CHF": 1.2, "CAD": 1.25, "AUD": 1.35, "NZD": 1.55},
    **{"NOK": 7.5, "SEK": 8, "DKK": 6.5, "JPY": 125, "HKD": 7.8, "SGD": 1.5, "CNY": 7},
    **{"KRW": 1100, "TWD": 30, "THB": 33, "MYR": 3.5, "PLN": 3.5, "CZK": 25, "HUF": 250},
}
NEAR, FAR = 2.5, 5  # as factors from the usual level


def settle_quotations(plan: Plan) -> None:
    """People write NOK/USD for kroner per dollar, and Nordic banks quote per 100."""
    source = plan.reading.file.source
    if "rate" in source.scale or source.constants.keys() & {"from_currency", "to_currency"}:
        return
    for group in list(plan.groups):
        base, quote, position = (group.get(n) for n in ("from_currency", "to_currency", "rate"))
        if base in _PER_DOLLAR and quote in _PER_DOLLAR and isinstance(position, int):
            _settle(plan, group, position, _PER_DOLLAR[str(quote)] / _PER_DOLLAR[str(base)])


def _settle(plan: Plan, group: Group, position: int, usual: float) -> None:
    size = typical(numbers_in(column_values(plan.reading.grid, plan.header_rows, position)), 0.5)
    if not size or _is_within(size, usual, FAR):
        return
    base, quote, title = group["from_currency"], group["to_currency"], plan.title(position)
    is_inverse = _is_within(1 / size, usual, NEAR) and "100" not in title
    may_be_per_100 = quote not in ("USD", "EUR", "GBP") or "100" in title
    is_per_100 = may_be_per_100 and _is_within(size / 100, usual, NEAR)
    if is_inverse and is_per_100:
        reading = f"{base} per {quote}, or {quote} per 100 {base}"
        plan.groups.remove(group)
        plan.ignored.append((title, f"may be {reading}. Set `scale`, or head it {quote}{base}"))
    elif is_inverse:
        group["from_currency"], group["to_currency"] = quote, base
        plan.notes.append(f"At {size:g}, {title} is read as {base} per {quote}.")
    elif is_per_100:
        plan.unit_factors[position] = 0.01
        plan.notes.append(f"At {size:g}, {title} is read as {quote} per 100 {base}.")
    else:
        plan.notes.append(f"At {size:g}, {title} is far from the usual {quote} per {base}.")


def _is_within(size: float, usual: float, factor: float) -> bool:
    return abs(math.log(size / usual)) < math.log(factor)
