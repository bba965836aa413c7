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
from credit_spreads.inputs.values.currencies import (
    CODES,
    known_currency,
    major_of,
    possible_currencies,
)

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
    named = [heading_at(plan, position).currency for position in positions]
    stated = list(dict.fromkeys(filter(None, named)))
    if len(stated) == 1 and all(named) and _rows_differ(plan, stated[0]):
        heading = plan.title(positions_of(plan, "currency")[0])
        plan.ignored.append((heading, f"gives way to the headings, which say {stated[0]}"))
        for group in plan.groups:
            group.pop("currency", None)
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
        _doubt_name(plan)


def leave_out_other_currencies(plan: Plan, amounts: list[str]) -> None:
    """A row has one currency, but a vendor may convert a single column, such as the market cap."""
    is_settled = plan.open_facts or "currency" in plan.reading.file.source.constants
    if plan.preset.shape != "long" or plan.reading.table.name == "bonds" or is_settled:
        return
    for name in amounts:
        position = positions_of(plan, name)[0]
        stated = heading_at(plan, position).currency
        if stated and _rows_differ(plan, stated, plan.groups[0].get("currency")):
            plan.ignored.append((plan.title(position), "is not in the currency of its row"))
            plan.series_columns.discard(name)
            for group in plan.groups:
                for term in [own for own in group if re.fullmatch(rf"{name}(_plus\d+)?", own)]:
                    del group[term]


def _rows_differ(plan: Plan, stated: str, constant: int | str | None = None) -> bool:
    texts = [constant] if isinstance(constant, str) else values_of(plan, "currency")
    found = {major_of(text) or known_currency(text) for text in texts}
    return bool(found - {major_of(stated) or stated, None})


def _read_signs(plan: Plan, name: str) -> None:
    """A dollar sign names no country."""
    if any(re.search("[£€]", value) for value in values_of(plan, name)):
        plan.fields["currency"] = Field(map=_BY_SIGN)
        for group in plan.groups:
            if name in group:
                group["currency"] = group[name]


def _doubt_name(plan: Plan) -> None:
    """A code in a name is weak evidence, and as its first word is likely a ticker, such as NOK."""
    reading = plan.reading
    sheet = reading.grid.sheet if plan.firm_keys else None  # else it may name the firm
    codes = CODES.intersection(re.split(r"[\W_]+", f"{reading.file.stem} {sheet or ''}")[1:])
    if len(codes) == 1 and reading.currency not in (None, *codes) and not plan.gives("currency"):
        (code,) = codes
        question = f"Is it in {code}, as its name suggests? The firm's currency is assumed."
        plan.doubts.append(OpenFact(question, f"constants: {{currency: {code}}}"))


def _doubt_default(plan: Plan, title: Title) -> None:
    possible, default = possible_currencies(title.text), plan.reading.currency
    if possible and default and default not in possible and title.multiple:
        question = f"Which currency is it in? Its title suggests {' or '.join(possible)}."
        plan.open_facts.append(OpenFact(question, f"constants: {{currency: {possible[0]}}}"))
