"""The cells and headings that fill one column of a plan."""

import re
from dataclasses import replace

from credit_spreads.inputs.layouts.plan import Plan
from credit_spreads.inputs.layouts.preset import Field
from credit_spreads.inputs.recognition.headings import Heading, read_heading, read_unit, tokens_of
from credit_spreads.inputs.recognition.sheet import numbers_in, typical, values_in
from credit_spreads.inputs.values.words import abbreviated_amount


def positions_of(plan: Plan, name: str) -> list[int]:
    return list(dict.fromkeys(p for group in plan.groups if isinstance(p := group.get(name), int)))


def values_of(plan: Plan, name: str) -> list[str]:
    """Of the sampled rows that the plan keeps."""
    rows = plan.reading.grid.sample[plan.header_rows :]
    for position, pattern in plan.keep.items():
        rows = [row for row in rows if re.fullmatch(pattern, row.cell(position), re.IGNORECASE)]
    return [value for p in positions_of(plan, name)[:40] for value in values_in(rows, p)]


def size_of(plan: Plan, name: str, share: float = 0.75) -> float:
    values = values_of(plan, name)
    return typical([*numbers_in(values), *filter(None, map(abbreviated_amount, values))], share)


def set_unit(plan: Plan, name: str, unit: str) -> None:
    plan.fields[name] = replace(plan.fields.get(name, Field()), unit=unit)


def unit_row(plan: Plan) -> dict[int, str]:
    """By position, the cells of a row below the header that holds nothing but units."""
    below = plan.reading.grid.head[plan.header_rows : plan.header_rows + 1]
    cells = {p: row.cell(p) for row in below for p in range(len(row.cells)) if row.cell(p)}
    is_stated = all(any(read_unit(tokens_of(cell)) or ()) for cell in cells.values())
    return cells if is_stated and not any(cell.isdigit() for cell in cells.values()) else {}


def heading_at(plan: Plan, position: int) -> Heading:
    unit = unit_row(plan).get(position)
    return read_heading(f"{plan.title(position)} ({unit})" if unit else plan.title(position))
