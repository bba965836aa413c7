"""Chooses among a folder's sheets that would fill one column for the same series and dates.

They may hold different items, such as bids and asks. Merged, one would fill the other's gaps.
"""

import math
from collections import defaultdict
from collections.abc import Iterator

from credit_spreads.inputs.findings import Skipped
from credit_spreads.inputs.layouts.plan import Plan
from credit_spreads.inputs.recognition import hints
from credit_spreads.inputs.recognition.lookalikes import measure_named
from credit_spreads.inputs.recognition.plan_columns import size_of

ALIKE = 0.1  # sheets whose sizes differ by less may be versions of one item
_PLAIN_QUOTES = r"mid|last|senior"
_ONE_SIDE = r"bid|ask|offer"


def without_parallel_sheets(plans: list[Plan], skipped: list[Skipped]) -> list[Plan]:
    parallel = defaultdict(list)
    for plan in plans:
        if plan.preset.name in ("series", "bloomberg_columns") and len(plan.series_columns) == 1:
            parallel[_outline(plan)].append(plan)
    unwanted = dict(pair for own in parallel.values() if len(own) > 1 for pair in _unwanted(own))
    skipped += [Skipped(p.reading.file.name, p.reading.grid.sheet, r) for p, r in unwanted.items()]
    return [plan for plan in plans if plan not in unwanted]


def _outline(plan: Plan) -> tuple[object, ...]:
    """Equal for sheets that only their names and values tell apart."""
    file, table = plan.reading.file, plan.reading.table
    keys = (*table.key, "currency")
    first_rows = plan.reading.grid.head[plan.header_rows : plan.header_rows + 1]
    return (
        (*file.folders, file.source.priority, table.name, *plan.series_columns),
        tuple(group.get(key) for group in plan.groups for key in keys),
        tuple(row.cell(0) for row in first_rows),
    )


def _unwanted(plans: list[Plan]) -> Iterator[tuple[Plan, str]]:
    """Each with its reason. Another file of like values may be a newer export, so it stays."""
    (column,) = plans[0].series_columns
    named = [plan for plan in plans if _is_named_as(plan, column)]
    sizes = {plan: size_of(plan, column) for plan in plans}
    for plan in (plan for plan in plans if plan not in named):
        for other in named or plans:
            is_beside = other.reading.file.name == plan.reading.file.name
            differs = not math.isclose(sizes[plan], sizes[other], rel_tol=ALIKE)
            if (is_beside or differs) if named else (is_beside and differs):
                rival = other.reading.grid.sheet if is_beside else other.reading.file.name
                why = "whose name says so" if named else "with other values. Set `skip` for one"
                yield plan, f"would give {column} for the same series and dates as {rival}, {why}"
                break


def _is_named_as(plan: Plan, column: str) -> bool:
    file = plan.reading.file
    name = [plan.reading.grid.sheet or file.stem]
    is_named = measure_named(name) in ("price", column) or hints.mentions(name, _PLAIN_QUOTES)
    return bool(file.source.value) or (is_named and not hints.mentions(name, _ONE_SIDE))
