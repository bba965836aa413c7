"""The currency that a sheet's headings, title or cells show its amounts to be in."""

import re

from credit_spreads.inputs.errors import OpenFact
from credit_spreads.inputs.layouts.plan import Plan
from credit_spreads.inputs.layouts.preset import Field
from credit_spreads.inputs.recognition.plan_columns import (
    heading_at,
    positions_of,
    values_of,
)
from credit_spreads.inputs.recognition.titles import Title
from credit_spreads.inputs.values.currencies import possible_currencies

_BY_SIGN = {".*£.*": "GBP", ".*€.*": "EUR", ".*": ""}


def fill_currency(plan: Plan, title: Title, numeric: list[str]) -> None:
    table = plan.reading.table
    if "currency" not in table.columns or table.name == "bonds":
        return
    prices = [name for name in numeric if name in ("close", "adjusted_close")]
    money = prices or [name for name in numeric if table.columns[name].is_amount]
    positions = (
        [positions_of(plan, name)[0] for name in money] if plan.preset.shape != "wide" else []
    )
    stated = list(dict.fromkeys(filter(None, (heading_at(plan, p).currency for p in positions))))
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
    elif money and not plan.gives("currency"):
        _read_signs(plan, money[0])
        _doubt_default(plan, title)


def _read_signs(plan: Plan, name: str) -> None:
    """A dollar sign names no country."""
    if any(re.search("[£€]", value) for value in values_of(plan, name)):
        plan.has_currency_signs = True
        plan.fields["currency"] = Field(map=_BY_SIGN)
        for group in plan.groups:
            if name in group:
                group["currency"] = group[name]


def _doubt_default(plan: Plan, title: Title) -> None:
    possible, default = possible_currencies(title.text), plan.reading.currency
    if possible and default and default not in possible and title.multiple:
        question = f"Which currency is it in? Its title suggests {' or '.join(possible)}."
        plan.open_facts.append(OpenFact(question, f"constants: {{currency: {possible[0]}}}"))
