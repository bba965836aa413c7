"""Layouts with one header row that names the columns."""

import difflib
import re
from collections.abc import Callable
from functools import lru_cache

from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.formats.grid import Grid
from credit_spreads.inputs.layouts.named_columns import named_cells
from credit_spreads.inputs.layouts.plan import (
    Group,
    Plan,
    Reading,
    lacks_columns,
    lacks_named_column,
)
from credit_spreads.inputs.layouts.preset import Field, Preset
from credit_spreads.inputs.recognition.headings import read_heading
from credit_spreads.inputs.values.words import name_key


def plan_long(reading: Reading, preset: Preset) -> Plan | None:
    """None if no row near the top has the names that the preset requires."""
    fields = reading.fields(preset.tables[reading.table.name])
    wanted = {name_key(name) for spec in fields.values() for name in spec.names}
    key_of = _vendor_key if preset.requires else name_key
    headers, joined = _keys_of_head(reading.grid, key_of)
    if not all(re.search(f"(?m)^(?:{name})$", joined) for name in preset.requires):
        return None
    if not preset.requires:
        wanted |= {
            name_key(term)
            for f in reading.file.source.columns.values()
            for term in re.split(r" [+/-] |#", f)
        }
    fitting = [
        index
        for index, keys in enumerate(headers)
        if all(any(re.fullmatch(name, key) for key in keys) for name in preset.requires)
        and not set(preset.lacks).intersection(keys)
    ]
    if not fitting:
        return None
    index = max(fitting, key=lambda index: len(wanted.intersection(headers[index])))
    # sources.yml may name a column by its whole title.
    header = reading.grid.head[index].cells
    keys = [
        _key_among(cell, key, wanted, headers[index])
        for cell, key in zip(header, headers[index], strict=True)
    ]
    plan = Plan(reading, preset, index + 1, fields)

    group = _locate(keys, fields)
    for name, formula in reading.file.source.columns.items():
        if not (
            cells := named_cells(name, formula, list(map(name_key, header)))
            or named_cells(name, formula, keys)
        ):
            raise lacks_named_column(formula, name, header)
        group |= cells
    if preset.shape == "transposed":
        group.setdefault(reading.date_column, 0)
    elif preset.requires and _has_more_header(plan, group):
        return None
    if reading.id_column in group and reading.id_column not in reading.file.source.columns:
        plan.id_alternatives = _positions(keys, fields[str(reading.id_column)])
    plan.keep = {keys.index(name_key(n)): v for n, v in preset.keep.items() if name_key(n) in keys}
    plan.prefer = {
        keys.index(name_key(n)): v for n, v in preset.prefer.items() if name_key(n) in keys
    }
    plan.groups = _across(plan, keys, group) or _with_more_rows(plan, keys, group)
    plan.notes += [
        f"It has no {names.replace('|', ' or ')}, so {cost}."
        for names, cost in preset.costs.items()
        if not set(names.split("|")).intersection(keys)
    ]

    if not preset.requires:
        _report_unknown_columns(plan, keys)
    for group in plan.groups:
        if missing := plan.complete(group):
            raise lacks_columns(missing, header, preset.name)
    return plan


@lru_cache(maxsize=4)  # every preset asks it of the same grid
def _keys_of_head(grid: Grid, key_of: Callable[[str], str]) -> tuple[list[list[str]], str]:
    """Row by row, and all together, one to a line."""
    keys = [[key_of(cell) for cell in row.cells] for row in grid.head]
    return keys, "\n".join({key for row in keys for key in row})


def _key_among(title: str, key: str, wanted: set[str], others: list[str]) -> str:
    """A wanted name may be a whole title, or be followed by its unit."""
    if name_key(title) in wanted or key in wanted:
        return name_key(title) if name_key(title) in wanted else key
    heading = read_heading(title)
    bare = name_key(heading.bare)
    endings = ("", "bps", "pct") if heading.unit in ("bps", "percent", "decimal") else ("",)
    found = (bare + ending for ending in endings if bare + ending not in others)
    return next((name for name in found if name in wanted), key)


def _vendor_key(title: str) -> str:
    """The code alone, from `(gvkey) Global Company Key` or `TENOR:Tenor`."""
    return name_key(re.sub(r"^\s*(?:\((\w+)\) |(\w+):).+", r"\1\2", title))


def _has_more_header(plan: Plan, group: Group) -> bool:
    """Whether a row of tickers follows the names, which makes the layout wide."""
    position = group.get(plan.reading.date_column)
    below = plan.reading.grid.head[plan.header_rows : plan.header_rows + 1]
    return (
        isinstance(position, int)
        and plan.reading.id_column in plan.fields.keys() - group.keys()
        and any(
            not row.cell(position) and not any(re.fullmatch(r"\d*[.,]\d+", c) for c in row.cells)
            for row in below
        )
    )


def _positions(keys: list[str], spec: Field, names: list[str] | None = None) -> list[int]:
    start = keys.index(name_key(spec.after)) if spec.after else 0
    wanted = map(name_key, names or spec.names)
    return [keys.index(key, start) for key in wanted if key in keys[start:]]


def _locate(keys: list[str], fields: dict[str, Field]) -> Group:
    group: Group = {}
    for name, spec in fields.items():
        if positions := _positions(keys, spec):
            group[name] = positions[0]
            if partner := spec.mid_with or spec.per_ten_to:
                group |= {f"{name}_partner": p for p in _positions(keys, spec, [partner])}
            if spec.mid_with and f"{name}_partner" not in group:  # a bid alone is no middle
                del group[name]
    return group


def _across(plan: Plan, keys: list[str], shared: Group) -> list[Group]:
    """A group for each column whose name holds part of the key, such as Spread5y."""
    groups = []
    for name, pattern in plan.preset.across.items():
        plan.series_columns.add(name)
        for position, key in enumerate(keys):
            if found := re.fullmatch(pattern, key):
                groups.append(shared | found.groupdict() | {name: position})
    return groups


def _with_more_rows(plan: Plan, keys: list[str], first: Group) -> list[Group]:
    """A second group for the items that need another key and that the first does not give."""
    table = plan.reading.table
    more = _locate(keys, plan.preset.more_rows)
    items = {
        name: cell for name, cell in more.items() if name not in table.key and name not in first
    }
    own_key = [name for name in plan.preset.more_rows if name in table.key]
    if not items:
        return [first]
    if not more.keys() >= set(own_key):
        needed = " or ".join(plan.preset.more_rows[own_key[0]].names)
        plan.ignored += [
            (plan.title(int(cell)), f"needs a column {needed}") for cell in items.values()
        ]
        return [first]
    constants = {name: plan.fields[name].value or "" for name in own_key if name not in first}
    plan.fields |= plan.reading.fields(
        plan.fields | {name: plan.preset.more_rows[name] for name in [*items, *own_key]}
    )
    numbers = {name for name, column in table.columns.items() if column.type == "number"}
    describing = {name: first[name] for name in first.keys() & table.columns.keys() - numbers}
    plan.series_columns |= numbers & {*first, *items}
    return [first | constants, describing | items | {name: more[name] for name in own_key}]


def _report_unknown_columns(plan: Plan, keys: list[str]) -> None:
    table = plan.reading.table
    used = set(plan.groups[0].values())
    for position, key in enumerate(keys):
        title = plan.title(position)
        if position in used or not (title or plan.has_data(position)):
            continue
        is_picked = any("#" in formula for formula in plan.reading.file.source.columns.values())
        if key and keys.index(key) in used and not is_picked:
            raise InputError(f"the column {title} appears twice")
        close = difflib.get_close_matches(title.lower(), table.public, n=1, cutoff=0.75)
        reason = f"is not a column of {table.name}" + "".join(f" (is it {name}?)" for name in close)
        if table.settings and title:
            raise InputError(
                f"the column {title!r} {reason}. Valid columns: {', '.join(table.columns)}"
            )
        plan.ignored.append((title or f"number {position + 1}", reason))
