"""Gives each column the unit and currency that its heading, the title or its size shows."""

import re
from dataclasses import replace

from credit_spreads.inputs.errors import OpenFact, SettingError
from credit_spreads.inputs.formats.grid import Row
from credit_spreads.inputs.layouts.plan import Plan
from credit_spreads.inputs.layouts.preset import Field
from credit_spreads.inputs.recognition import sizes
from credit_spreads.inputs.recognition.plan_columns import (
    heading_at,
    positions_of,
    set_unit,
    size_of,
    unit_row,
    values_of,
)
from credit_spreads.inputs.recognition.sizes import (
    PLAUSIBLE_SHARES,
    SHARES,
    SMALLEST_USUAL,
    SURELY_WHOLE_SHARES,
)
from credit_spreads.inputs.recognition.stated_currency import (
    fill_currency,
    leave_out_other_currencies,
)
from credit_spreads.inputs.recognition.titles import Title, read_footnotes, read_title
from credit_spreads.inputs.recognition.unit_columns import under_unit_column
from credit_spreads.inputs.sources import AMOUNTS
from credit_spreads.inputs.values.currencies import major_of
from credit_spreads.inputs.values.numbers import MULTIPLES, RATIOS, TENORS
from credit_spreads.inputs.values.words import abbreviated_amount

ABSURD_MONEY = 2e15


def apply_units(plan: Plan) -> None:
    """sources.yml comes first, then a heading, then the vendor's habit, then the title."""
    title, source, table = _title_of(plan), plan.reading.file.source, plan.reading.table
    numeric = [
        name for name, c in table.columns.items() if c.is_numeric and positions_of(plan, name)
    ]
    settled = source.units.keys() | source.scale.keys()
    if AMOUNTS in source.units:
        settled |= _under_common_unit(plan, [n for n in numeric if table.columns[n].is_amount])
    for position, cell in list(unit_row(plan).items())[:1]:
        plan.drop.append((position, re.escape(cell)))
    fill_currency(plan, title, numeric)
    leave_out_other_currencies(plan, [name for name in numeric if table.columns[name].is_amount])
    numeric = [name for name in numeric if name in plan.columns]

    unstated = []
    for name in numeric:
        if name not in settled and not _convert_cents(plan, name, title):
            if unit := _stated_unit(plan, name, title):
                set_unit(plan, name, unit)
            else:
                unstated.append(name)
    if SHARES in unstated and _scale_shares(plan, title):
        unstated.remove(SHARES)
    for name in numeric:
        _allow_for_own_units(plan, name)
    if table.name == "fundamentals":
        sizes.judge_totals(plan, unstated)
    if "spread_bps" in numeric and "spread_bps" not in settled:
        sizes.judge_vendors_decimals(plan)
    amounts = [name for name in numeric if table.columns[name].is_amount and name not in settled]
    sizes.judge_vendors_millions(plan, amounts)
    if _has_contract_units(plan):
        return
    if "total_return" in unstated:
        sizes.judge_returns(plan)
    unstated = [name for name in unstated if name in plan.columns]
    sizes.judge_terms(plan, unstated)
    money = [name for name in unstated if table.columns[name].is_amount and name != "amount_issued"]
    is_whole = sizes.judge_money(plan, money) if money else False
    if SHARES in unstated:
        sizes.judge_shares(plan, is_whole, are_amounts_asked=bool(money) and not is_whole)
    for name in SMALLEST_USUAL.keys() & unstated:
        sizes.judge_ratio(plan, name)
    if "amount_issued" in unstated and size_of(plan, "amount_issued") < SURELY_WHOLE_SHARES / 2:
        sizes.hold_back(plan, ["amount_issued"], None)


def _allow_for_own_units(plan: Plan, name: str) -> None:
    """Each series of a column, and each part of a sum, may state a unit of its own."""
    column, source = plan.reading.table.columns[name], plan.reading.file.source
    is_vendors = plan.preset.shape != "long" and plan.preset.name != "series"
    if is_vendors or name in source.units or name in source.scale:
        return
    factors = RATIOS if column.unit else MULTIPLES if column.is_amount or name == SHARES else {}
    common = factors.get(plan.fields.get(name, Field()).unit or column.unit or "units")
    parts = [term for term in plan.columns if re.fullmatch(rf"{name}_(plus|minus)\d+", term)]
    for position in (p for term in [name, *parts] for p in positions_of(plan, term)):
        own = factors.get(heading_at(plan, position).unit or "")
        if own and common and own != common:
            plan.unit_factors[position] = own / common


def _title_of(plan: Plan) -> Title:
    """With the units of a footnote, or of the sheet's or file's name, where it states none."""
    grid = plan.reading.grid
    title = plan.title_facts or read_title(grid.head[: plan.header_rows - 1])
    others = [read_footnotes(grid.sample[plan.header_rows :])] if plan.width > 2 else []
    title = replace(
        title, currency=next((t.currency for t in [title, *others] if t.currency), None)
    )
    if not _has_contract_units(plan):
        names = [grid.sheet or "", plan.reading.file.stem.replace("_", " ")]
        others.append(read_title([Row(0, [name]) for name in names]))
    for other in others:
        if other.multiple and not title.multiple:
            currency = title.currency or other.currency
            title = replace(title, multiple=other.multiple, currency=currency)
    return under_unit_column(plan, title)


def _under_common_unit(plan: Plan, amounts: list[str]) -> set[str]:
    """One unit for all amounts yields to a heading that has its own."""
    units = plan.reading.file.source.units
    own = {name: heading_at(plan, positions_of(plan, name)[0]).unit for name in amounts}
    others = [
        n for n in amounts if own[n] in MULTIPLES.keys() - {units[AMOUNTS]} and n not in units
    ]
    if others and others == amounts:
        raise SettingError(
            f"has headings in {own[others[0]]}, so `units: {units[AMOUNTS]}` in sources.yml cannot "
            f"take effect. Name each column to overrule them: `units: {{{others[0]}: ...}}`"
        )
    plan.notes += [f"{name} is read in {own[name]}, as its heading says." for name in others]
    return set(amounts).difference(others)


def _convert_cents(plan: Plan, name: str, title: Title) -> bool:
    """True for a price that is said to be in cents. A minor currency converts it instead."""
    is_price = name in ("close", "adjusted_close", "dividends")
    is_titled = re.search(r"(?i)\bprices? \(?in cents\b", title.text)
    if not is_price or not (
        is_titled or heading_at(plan, positions_of(plan, name)[0]).unit == "cents"
    ):
        return False
    constants = [text for group in plan.groups if isinstance(text := group.get("currency"), str)]
    if not any(map(major_of, [*constants, *values_of(plan, "currency")])):
        plan.fields[name] = replace(plan.fields.get(name, Field()), scale=0.01)
    return True


def _stated_unit(plan: Plan, name: str, title: Title) -> str | None:
    column, spec = plan.reading.table.columns[name], plan.fields.get(name, Field())
    is_count = name in (SHARES, "volume")
    fitting = RATIOS if column.unit else MULTIPLES if column.is_amount or is_count else ()
    fitting = TENORS if name.endswith("_years") else fitting
    heading = heading_at(plan, positions_of(plan, name)[0])
    if heading.unit in fitting:
        return heading.unit
    if spec.unit:
        return spec.unit
    if column.is_amount and all(map(abbreviated_amount, values_of(plan, name) or [""])):
        return "units"
    if column.is_amount and title.multiple:
        if size_of(plan, name, 1) * MULTIPLES[title.multiple] > ABSURD_MONEY:
            question = (
                f"Are its amounts in {title.multiple}, as the title says? They look too large."
            )
            sizes.hold_back(plan, [], OpenFact(question, f"units: {{{AMOUNTS}: units}}"))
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
        size, (least, most) = size_of(plan, SHARES), PLAUSIBLE_SHARES
        if multiple and size * MULTIPLES[multiple] > most and size >= least:
            multiple = "units"
    if multiple:
        set_unit(plan, SHARES, multiple)
    return bool(multiple)


def _has_contract_units(plan: Plan) -> bool:
    """Our own headings, and a vendor's that we know, come with known units."""
    if plan.preset.name not in ("columns", "series"):
        return True
    titles = {plan.title(position) for position in range(plan.width)}
    return {"period_end", "period_months"} <= titles and not plan.reading.grid.is_rearranged
