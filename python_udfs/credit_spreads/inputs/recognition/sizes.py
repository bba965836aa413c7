"""Asks for the unit of a column whose size leaves it in doubt."""

from credit_spreads.inputs.errors import OpenFact
from credit_spreads.inputs.layouts.plan import Plan
from credit_spreads.inputs.layouts.preset import Field
from credit_spreads.inputs.recognition.plan_columns import (
    heading_at,
    positions_of,
    set_unit,
    size_of,
    values_of,
)
from credit_spreads.inputs.recognition.sheet import numbers_in
from credit_spreads.inputs.sources import AMOUNTS
from credit_spreads.inputs.values.numbers import MULTIPLES

SHARES = "shares_outstanding"
PLAUSIBLE_SHARES = (2e6, 5e10)
SURELY_WHOLE_SHARES = 2e7  # no firm has this many thousands
SURELY_WHOLE_MONEY, LIKELY_WHOLE_MONEY = 1e9, 1e8
SMALL_CURRENCIES = {"IDR", "VND", "KRW", "IRR", "LBP"}  # a firm may owe a billion millions
# Below this size, a column may be in a larger unit than its own.
SMALLEST_USUAL = {"spread_bps": 12, "rate_pct": 0.25, "yield_pct": 0.25, "coupon_pct": 0.25}
SURELY_BPS = 40  # no ordinary spread reaches this in percent
PRICES_PER_100 = (2, 400)
LONGEST_USUAL_YEARS = 50
LARGEST_USUAL_RATE = 30
LARGEST_USUAL_RETURN = 0.5
# What each is compared with, and the share of that below which it is in another unit.
_TOTALS = {
    "total_debt": (("short_term_debt", "long_term_debt"), 0.01),
    "market_cap": (("total_assets", "total_liabilities", "long_term_debt"), 0.001),
}


def judge_money(plan: Plan, names: list[str]) -> bool:
    size = max(size_of(plan, name) for name in names)
    is_own = all(plan.title(p) == name for name in names for p in positions_of(plan, name))
    if size >= SURELY_WHOLE_MONEY or not size or (is_own and plan.reading.is_stated):
        return True
    question = f"Are its amounts, such as {size:,.0f}, in units, thousands, millions or billions?"
    if size >= LIKELY_WHOLE_MONEY and (plan.reading.is_stated or "total_assets" not in names):
        plan.doubts.append(
            OpenFact(f"{question} Units are assumed.", f"units: {{{AMOUNTS}: units}}")
        )
        return True
    likely = "millions" if size < 1e6 else "thousands"
    hold_back(plan, names, OpenFact(question, f"units: {{{AMOUNTS}: {likely}}}"))
    return False


def judge_shares(plan: Plan, is_money_whole: bool, are_amounts_asked: bool) -> None:
    size = size_of(plan, SHARES)
    is_own = plan.reading.is_stated and plan.title(positions_of(plan, SHARES)[0]) == SHARES
    if (
        not size
        or is_own
        or size >= (PLAUSIBLE_SHARES[0] if is_money_whole else SURELY_WHOLE_SHARES)
    ):
        return
    question = f"Are its share counts, such as {size:,.0f}, in units, thousands or millions?"
    likely = "millions" if size < 2e4 else "thousands"
    fact = OpenFact(question, f"units: {{{SHARES}: {likely}}}")
    hold_back(plan, [SHARES], None if are_amounts_asked else fact)


def judge_ratio(plan: Plan, name: str) -> None:
    values = values_of(plan, name)
    size = size_of(plan, name, 0.75 if name == "spread_bps" else 0.95)
    if name == "spread_bps" and size_of(plan, name, 1) < SURELY_BPS:
        size = size_of(plan, name, 0.5)
    is_own = plan.title(positions_of(plan, name)[0]) == name
    is_marked = any(value.lower().endswith(("%", "bp", "bps")) for value in values[:20])
    is_large = name == "rate_pct" and size_of(plan, name) > LARGEST_USUAL_RATE
    if (is_large or 0 < size < SMALLEST_USUAL[name]) and not is_own and not is_marked:
        likely = "percent" if name == "spread_bps" and size > 0.2 else "decimal"
        if is_large:
            likely = "bps" if size > 2 * LARGEST_USUAL_RATE else "percent"
        what = name.partition("_")[0]
        question = f"Are its {what}s, such as {size:g}, in decimal, percent or bps?"
        hold_back(plan, [name], OpenFact(question, f"units: {{{name}: {likely}}}"))


def judge_vendors_decimals(plan: Plan) -> None:
    """A vendor's headings may stay on a file whose spreads were converted to basis points."""
    spec = plan.fields.get("spread_bps", Field())
    is_marked = any(v.lower().endswith(("%", "bp", "bps")) for v in values_of(plan, "spread_bps"))
    size = size_of(plan, "spread_bps", 0.5)
    if spec.unit == "decimal" and not is_marked and size > SMALLEST_USUAL["spread_bps"]:
        question = f"Are its spreads, such as {size:g}, in decimal, percent or bps?"
        plan.open_facts.append(OpenFact(question, "units: {spread_bps: bps}"))


def judge_vendors_millions(plan: Plan, amounts: list[str]) -> None:
    """The same fields come in whole units from a vendor's other products, or from a script."""
    habitual = [
        name
        for name in amounts
        if plan.fields.get(name, Field()).unit == "millions"
        and not heading_at(plan, positions_of(plan, name)[0]).unit
    ]
    size = max((size_of(plan, name, 0.5) for name in habitual), default=0)
    stated = [str(group.get("currency")) for group in plan.groups] + values_of(plan, "currency")
    is_possible = SMALL_CURRENCIES.intersection([*stated, plan.reading.currency])
    if size >= SURELY_WHOLE_MONEY and not is_possible and not plan.open_facts:
        question = f"Are its amounts, such as {size:,.0f}, in millions? They look too large."
        plan.open_facts.append(OpenFact(question, f"units: {{{AMOUNTS}: units}}"))


def judge_returns(plan: Plan) -> None:
    name = "total_return"
    is_own = plan.title(positions_of(plan, name)[0]) == name
    is_marked = any(value.endswith("%") for value in values_of(plan, name))
    if (size := size_of(plan, name)) > LARGEST_USUAL_RETURN and not (is_own or is_marked):
        question = f"Are its returns, such as {size:g}, in decimal or percent? They are left out."
        _leave_out(plan, [name], OpenFact(question, f"units: {{{name}: percent}}"))


def judge_totals(plan: Plan, unstated: list[str]) -> None:
    """A total that is tiny beside its parts was pasted in from a source in other units."""
    for name in [name for name in _TOTALS if name in unstated]:
        parts, least_share = _TOTALS[name]
        beside = max(_scaled_size(plan, part) for part in parts)
        size = _scaled_size(plan, name)
        # Where the others have a unit of their own, this column's is asked for anyway.
        if 0 < size < least_share * beside and set(parts).intersection(unstated):
            likely = "millions" if size < 3e-5 * beside else "thousands"
            question = (
                f"In which unit is {plan.title(positions_of(plan, name)[0])}? At {size:,.0f} "
                f"beside amounts of {beside:,.0f}, it is left out."
            )
            _leave_out(plan, [name], OpenFact(question, f"units: {{{name}: {likely}}}"))


def _scaled_size(plan: Plan, name: str) -> float:
    spec = plan.fields.get(name, Field())
    return size_of(plan, name, 1) * abs(spec.scale) * MULTIPLES[spec.unit or "units"]


def judge_terms(plan: Plan, unstated: list[str]) -> None:
    """Tenors, margins and bond prices. Under our own headings they have our units."""
    names = [name for name in unstated if plan.title(positions_of(plan, name)[0]) != name]
    if "tenor_years" in names and "tenor_years" not in plan.reading.file.source.values:
        _judge_tenors(plan)
    if "margin_bps" in names:
        _judge_margin(plan)
    if plan.reading.table.name == "bond_prices":
        _judge_bond_prices(plan, [name for name in names if name.endswith("_price")])


def _judge_tenors(plan: Plan) -> None:
    tenors = set(numbers_in(values_of(plan, "tenor_years")))
    are_half_years = len(tenors - {30}) > 1 and all(tenor % 6 == 0 for tenor in tenors)
    are_whole = all(tenor.is_integer() for tenor in tenors)
    is_long = max(tenors, default=0) > LONGEST_USUAL_YEARS or tenors in ({24}, {36})
    if are_half_years or (is_long and are_whole):
        question = f"Are its tenors, such as {max(tenors):g}, in years, months or days?"
        likely = "days" if max(tenors) > 12 * LONGEST_USUAL_YEARS else "months"
        plan.open_facts.append(OpenFact(question, f"units: {{tenor_years: {likely}}}"))


def _judge_margin(plan: Plan) -> None:
    size = size_of(plan, "margin_bps", 0.95)
    is_marked = any(v.lower().endswith(("%", "bp", "bps")) for v in values_of(plan, "margin_bps"))
    if is_marked or not 0 < size < SMALLEST_USUAL["spread_bps"]:
        return
    question = f"Are its margins, such as {size:g}, in decimal, percent or bps?"
    if size < SMALLEST_USUAL["coupon_pct"]:
        plan.open_facts.append(OpenFact(question, "units: {margin_bps: decimal}"))
    else:
        set_unit(plan, "margin_bps", "percent")
        fact = OpenFact(f"{question} Percent is assumed.", "units: {margin_bps: percent}")
        plan.doubts.append(fact)


def _judge_bond_prices(plan: Plan, names: list[str]) -> None:
    least, most = PRICES_PER_100
    odd = [n for n in names if 0 < size_of(plan, n, 0.95) < least or size_of(plan, n, 0.25) > most]
    if odd:
        size = size_of(plan, odd[0], 0.5)
        question = f"Are its prices, such as {size:g}, per 1, 100 or 1,000 of face value?"
        scales = ", ".join(f"{name}: {100 if size < least else 0.1}" for name in odd)
        hold_back(plan, odd, OpenFact(question, f"scale: {{{scales}}}"))


def hold_back(plan: Plan, names: list[str], fact: OpenFact | None) -> None:
    """Leaves the columns out. If the rest is of no use alone, the whole sheet waits."""
    table = plan.reading.table
    rest = plan.columns.difference(names)
    can_go_on = rest.intersection(table.one_of) if table.one_of else table.name == "bonds"
    if table.name == "fundamentals":
        can_go_on = names == [SHARES] or names == ["market_cap"]
    if fact and (not can_go_on or "coupon_pct" in names):
        plan.open_facts.append(fact)
        return
    _leave_out(plan, names, fact)


def _leave_out(plan: Plan, names: list[str], fact: OpenFact | None) -> None:
    plan.doubts += [fact] if fact else []
    for name in names:
        plan.ignored += [(plan.title(p), "has no known unit") for p in positions_of(plan, name)[:1]]
        plan.series_columns.discard(name)
        for group in plan.groups:
            group.pop(name, None)
