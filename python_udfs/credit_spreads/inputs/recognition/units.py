"""Gives each column the unit and currency that its heading, the title or its size shows."""

from dataclasses import replace

from credit_spreads.inputs.errors import OpenFact
from credit_spreads.inputs.formats.grid import Row
from credit_spreads.inputs.layouts.plan import Plan
from credit_spreads.inputs.layouts.preset import Field
from credit_spreads.inputs.recognition.headings import read_heading
from credit_spreads.inputs.recognition.sheet import column_values, numbers_in, typical
from credit_spreads.inputs.recognition.titles import Title, read_title
from credit_spreads.inputs.sources import AMOUNTS
from credit_spreads.inputs.values.numbers import MULTIPLES, RATIOS, TENORS

SHARES = "shares_outstanding"
PLAUSIBLE_SHARES = (2e6, 5e10)
SURELY_WHOLE_SHARES = 2e7  # no firm has this many thousands
SURELY_WHOLE_MONEY, LIKELY_WHOLE_MONEY = 1e9, 1e8
ABSURD_MONEY = 2e15
# Below this size, a column may be in a larger unit than its own.
SMALLEST_USUAL = {"spread_bps": 12, "rate_pct": 0.25, "yield_pct": 0.25, "coupon_pct": 0.25}


def apply_units(plan: Plan) -> None:
    """sources.yml comes first, then a heading, then the vendor's habit, then the title."""
    title = plan.title_facts or read_title(plan.reading.grid.head[: plan.header_rows - 1])
    source, table = plan.reading.file.source, plan.reading.table
    if not title.multiple and not _has_contract_units(plan):
        names = [plan.reading.grid.sheet or "", plan.reading.file.stem.replace("_", " ")]
        named = read_title([Row(0, [name]) for name in names])
        if named.multiple:
            title = replace(
                title, multiple=named.multiple, currency=title.currency or named.currency
            )
    numeric = [name for name, c in table.columns.items() if c.is_numeric and _positions(plan, name)]
    settled = source.units.keys() | source.scale.keys()
    if AMOUNTS in source.units:
        settled |= {name for name in numeric if table.columns[name].is_amount}
    _fill_currency(plan, title, numeric)

    unstated = []
    for name in numeric:
        if name not in settled:
            if unit := _stated_unit(plan, name, title):
                _set_unit(plan, name, unit)
            else:
                unstated.append(name)
    if SHARES in unstated and _scale_shares(plan, title):
        unstated.remove(SHARES)
    if _has_contract_units(plan):
        return
    money = [name for name in unstated if table.columns[name].is_amount and name != "amount_issued"]
    is_whole = _judge_money(plan, money) if money else False
    if SHARES in unstated:
        _judge_shares(plan, is_whole, are_amounts_asked=bool(money) and not is_whole)
    for name in SMALLEST_USUAL.keys() & unstated:
        _judge_ratio(plan, name)
    if "amount_issued" in unstated and _size(plan, "amount_issued") < SURELY_WHOLE_SHARES / 2:
        _hold_back(plan, ["amount_issued"], None)


def _positions(plan: Plan, name: str) -> list[int]:
    return list(dict.fromkeys(p for group in plan.groups if isinstance(p := group.get(name), int)))


def _values(plan: Plan, name: str) -> list[str]:
    grid = plan.reading.grid
    return [
        v for p in _positions(plan, name)[:40] for v in column_values(grid, plan.header_rows, p)
    ]


def _size(plan: Plan, name: str, share: float = 0.75) -> float:
    return typical(numbers_in(_values(plan, name)), share)


def _set_unit(plan: Plan, name: str, unit: str) -> None:
    plan.fields[name] = replace(plan.fields.get(name, Field()), unit=unit)


def _stated_unit(plan: Plan, name: str, title: Title) -> str | None:
    column, spec = plan.reading.table.columns[name], plan.fields.get(name, Field())
    is_count = name in (SHARES, "volume")
    fitting = RATIOS if column.unit else MULTIPLES if column.is_amount or is_count else ()
    fitting = TENORS if name.endswith("_years") else fitting
    heading = read_heading(plan.title(_positions(plan, name)[0]))
    if heading.unit in fitting:
        return heading.unit
    if spec.unit:
        return spec.unit
    if column.is_amount and title.multiple:
        if _size(plan, name, 1) * MULTIPLES[title.multiple] > ABSURD_MONEY:
            question = (
                f"Are its amounts in {title.multiple}, as the title says? They look too large."
            )
            _hold_back(plan, [], OpenFact(question, f"units: {{{AMOUNTS}: units}}"))
        elif (
            note := f"Amounts are read in {title.multiple}, as the title says."
        ) not in plan.notes:
            plan.notes.append(note)
        return title.multiple
    is_main = name == {"rates": "rate_pct", "cds_quotes": "spread_bps"}.get(plan.reading.table.name)
    return title.ratio if is_main else None


def _scale_shares(plan: Plan, title: Title) -> bool:
    """A sheet's multiple may or may not cover its share counts, so their size has a say."""
    if f"{SHARES}_per" in plan.columns:  # a market value over a price
        multiple = title.multiple or plan.reading.file.source.units.get(AMOUNTS)
    elif not (multiple := title.share_multiple):
        multiple = title.multiple or plan.reading.file.source.units.get(AMOUNTS)
        size, (least, most) = _size(plan, SHARES), PLAUSIBLE_SHARES
        if multiple and size * MULTIPLES[multiple] > most and size >= least:
            multiple = "units"
    if multiple:
        _set_unit(plan, SHARES, multiple)
    return bool(multiple)


def _has_contract_units(plan: Plan) -> bool:
    """Our own headings, and a vendor's that we know, come with known units."""
    if plan.preset.name not in ("columns", "series"):
        return True
    titles = {plan.title(position) for position in range(plan.width)}
    return {"period_end", "period_months"} <= titles and not plan.reading.grid.is_rearranged


def _judge_money(plan: Plan, names: list[str]) -> bool:
    size = max(_size(plan, name) for name in names)
    is_own = all(plan.title(p) == name for name in names for p in _positions(plan, name))
    if size >= SURELY_WHOLE_MONEY or not size or (is_own and plan.reading.is_stated):
        return True
    question = f"Are its amounts, such as {size:,.0f}, in units, thousands, millions or billions?"
    if size >= LIKELY_WHOLE_MONEY and (plan.reading.is_stated or "total_assets" not in names):
        plan.doubts.append(
            OpenFact(f"{question} Units are assumed.", f"units: {{{AMOUNTS}: units}}")
        )
        return True
    likely = "millions" if size < 1e6 else "thousands"
    _hold_back(plan, names, OpenFact(question, f"units: {{{AMOUNTS}: {likely}}}"))
    return False


def _judge_shares(plan: Plan, is_money_whole: bool, are_amounts_asked: bool) -> None:
    size = _size(plan, SHARES)
    is_own = plan.reading.is_stated and plan.title(_positions(plan, SHARES)[0]) == SHARES
    if (
        not size
        or is_own
        or size >= (PLAUSIBLE_SHARES[0] if is_money_whole else SURELY_WHOLE_SHARES)
    ):
        return
    question = f"Are its share counts, such as {size:,.0f}, in units, thousands or millions?"
    likely = "millions" if size < 2e4 else "thousands"
    fact = OpenFact(question, f"units: {{{SHARES}: {likely}}}")
    _hold_back(plan, [SHARES], None if are_amounts_asked else fact)


def _judge_ratio(plan: Plan, name: str) -> None:
    values = _values(plan, name)
    size = _size(plan, name, 0.75 if name == "spread_bps" else 0.95)
    is_own = plan.title(_positions(plan, name)[0]) == name
    is_marked = any(value.lower().endswith(("%", "bp", "bps")) for value in values[:20])
    if size and size < SMALLEST_USUAL[name] and not is_own and not is_marked:
        likely = "percent" if name == "spread_bps" and size > 0.2 else "decimal"
        what = name.partition("_")[0]
        question = f"Are its {what}s, such as {size:g}, in decimal, percent or bps?"
        _hold_back(plan, [name], OpenFact(question, f"units: {{{name}: {likely}}}"))


def _hold_back(plan: Plan, names: list[str], fact: OpenFact | None) -> None:
    """Leaves the columns out. If the rest is of no use alone, the whole sheet waits."""
    table = plan.reading.table
    rest = plan.columns.difference(names)
    can_go_on = rest.intersection(table.one_of) if table.one_of else table.name == "bonds"
    if table.name == "fundamentals":
        can_go_on = names == [SHARES] or names == ["market_cap"]
    if fact and (not can_go_on or "coupon_pct" in names):
        plan.open_facts.append(fact)
        return
    plan.doubts += [fact] if fact else []
    for name in names:
        plan.ignored += [(plan.title(p), "has no known unit") for p in _positions(plan, name)[:1]]
        plan.series_columns.discard(name)
        for group in plan.groups:
            group.pop(name, None)


def _fill_currency(plan: Plan, title: Title, numeric: list[str]) -> None:
    table = plan.reading.table
    if "currency" not in table.columns or table.name == "bonds":
        return
    prices = [name for name in numeric if name in ("close", "adjusted_close")]
    money = prices or [name for name in numeric if table.columns[name].is_amount]
    positions = [_positions(plan, name)[0] for name in money] if plan.preset.shape != "wide" else []
    stated = list(
        dict.fromkeys(filter(None, (read_heading(plan.title(p)).currency for p in positions)))
    )
    if len(stated) > 1 and "currency" not in plan.reading.file.source.constants:
        question = f"Which currency is it in? Its headings name {' and '.join(stated)}."
        plan.open_facts.append(OpenFact(question, f"constants: {{currency: {stated[0]}}}"))
    if currency := next(iter(stated), title.currency):
        is_default = plan.reading.currency and table.columns["currency"].required
        for group in plan.groups:
            is_unstated = "currency" not in plan.reading.file.source.constants and is_default
            if "currency" not in group or (
                is_unstated
                and group["currency"] == plan.reading.currency
                and not plan.preset.tables
            ):
                group["currency"] = currency
