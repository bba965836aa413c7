"""A column that says, row by row, in which unit and currency the amounts are."""

import json
import re
from dataclasses import replace

from credit_spreads.inputs.errors import OpenFact
from credit_spreads.inputs.layouts.plan import Plan
from credit_spreads.inputs.recognition.headings import read_unit, tokens_of
from credit_spreads.inputs.recognition.sheet import column_values, mostly
from credit_spreads.inputs.recognition.titles import Title
from credit_spreads.inputs.sources import AMOUNTS
from credit_spreads.inputs.values.currencies import known_currency
from credit_spreads.inputs.values.numbers import MULTIPLES

UNIT_HEADING = re.compile(
    r"(?i)(currency\W+)?(units?|scale|scaling|magnitude|einheit|enhet|unité|unidad)(\W+currency)?"
)


def unit_in(cell: str) -> tuple[str | None, str | None] | None:
    """The multiple and currency in a cell that holds nothing else."""
    stated = None if re.search(r"\d[,. ]?000|^000$", cell) else read_unit(tokens_of(cell))
    return stated if stated and any(stated) and stated[0] in (None, *MULTIPLES) else None


def with_unit(label: str, cell: str) -> str:
    """An item's label, with the unit that stands beside it."""
    return f"{label} ({cell})" if label and unit_in(cell) else label


def under_unit_column(plan: Plan, title: Title) -> Title:
    """The title, with what a column of units says. Several units get a question."""
    grid, table = plan.reading.grid, plan.reading.table
    has_amounts = any(c.is_amount and name in plan.columns for name, c in table.columns.items())
    found = (
        p
        for p in range(plan.width if plan.preset.shape == "long" and has_amounts else 0)
        if UNIT_HEADING.fullmatch(plan.title(p))
        and mostly(column_values(grid, plan.header_rows, p), unit_in)
    )
    if (position := next(found, None)) is None:
        return title
    heading, source = plan.title(position), plan.reading.file.source
    plan.ignored = [entry for entry in plan.ignored if entry[0] != heading]
    kept = [(cell,) for cell in source.keep.get(heading, ())]
    cells = kept or grid.distinct(plan.header_rows, plan.width, [position])
    units = {unit: cell for (cell,) in cells if (unit := unit_in(cell))}
    if len(units) == 1:
        multiple, currency = next(iter(units))
        return replace(
            title, multiple=multiple or title.multiple, currency=currency or title.currency
        )
    if units and all(map(known_currency, units.values())) and not plan.gives("currency"):
        for group in plan.groups:
            group["currency"] = position
    elif units and AMOUNTS not in source.units:
        first, second, *_ = units.values()
        question = (
            f"Its amounts are in {first} and in {second}. Which are to be read? "
            "Give the others a file or sheet of their own."
        )
        setting = f"keep: {json.dumps({heading: first}, ensure_ascii=False)}"
        plan.open_facts.append(OpenFact(question, setting))
        return replace(title, multiple=next(iter(units))[0] or title.multiple)
    return title
