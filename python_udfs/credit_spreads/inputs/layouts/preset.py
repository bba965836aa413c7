"""Layouts as data. docs/vendors.md describes the keys of the files in `presets/`."""

import re
from dataclasses import dataclass, field
from importlib.resources import files
from typing import Any

from credit_spreads.inputs.schema import TABLES
from credit_spreads.package_data import read_yaml


@dataclass(frozen=True)
class Field:
    """Where one column of an input table comes from, and how its cells are converted."""

    names: list[str] = field(default_factory=list)  # the vendor's, best first
    after: str | None = None  # of two equal names, the one after this column
    # Without a column: a pattern for the title block, the file's name, the dates, or a constant.
    title: str | None = None
    from_file_name: bool = False
    from_spacing: bool = False
    value: str | None = None
    assumed: str | None = None  # the note shown if `value` is used
    note: str | None = None  # shown if a column is used
    unit: str | None = None
    scale: float = 1
    absolute: bool = False
    missing: str | None = None
    map: dict[str, str] = field(default_factory=dict)
    year_end: bool = False
    mid_with: str | None = None
    per_ten_to: str | None = None
    is_net_flow: bool = False  # so the wrong sign is an inflow, and not another convention
    years_after: str | None = None  # the cells hold years from this date

    def mapped(self, text: str) -> str:
        for pattern, replacement in self.map.items():
            if found := re.fullmatch(pattern, text, re.IGNORECASE):
                return found.expand(replacement)
        return text


@dataclass(frozen=True)
class Label:
    """What a header cell says of the series below it, in the pattern's named groups."""

    match: str
    row: str | None = None  # a pattern for the first cell of the header row
    last_row: bool = False
    set: dict[str, str] = field(default_factory=dict)
    note: str | None = None  # shown if the series is used
    unwanted: str | None = None  # why the series is left out


@dataclass(frozen=True)
class Preset:
    name: str
    shape: str  # long, wide or transposed
    tables: dict[str, dict[str, Field]]
    requires: list[str] = field(default_factory=list)  # long: patterns for header names
    lacks: list[str] = field(default_factory=list)  # long: names that rule the layout out
    costs: dict[str, str] = field(default_factory=dict)  # long: what is lost without these names
    signature: str | None = None  # wide: a pattern for any cell near the top
    or_known_ids: bool = False
    labels: list[Label] = field(default_factory=list)
    fills_right: bool = False
    unnamed: str | None = None  # wide: a heading that stands for the file's name
    default_fields: dict[str, dict[str, str]] = field(default_factory=dict)
    across: dict[str, str] = field(default_factory=dict)
    more_rows: dict[str, Field] = field(default_factory=dict)
    keep: dict[str, str] = field(default_factory=dict)
    prefer: dict[str, list[str]] = field(default_factory=dict)
    date_order: str | None = None
    currency: str | None = None  # of share prices that state none
    needs_placing: bool = False  # too loose to tell a file's table by


def _fields(specs: dict[str, Any]) -> dict[str, Field]:
    return {
        name: Field(**spec) if isinstance(spec, dict) else Field(names=spec)
        for name, spec in specs.items()
    }


def _preset(name: str, spec: dict[str, Any]) -> Preset:
    if "tables" in spec:
        tables = {table: _fields(fields) for table, fields in spec["tables"].items()}
    else:
        tables = {t.name: {c: Field(names=[c]) for c in t.public} for t in TABLES.values()}
    labels = [Label(**label) for label in spec.get("labels", [])]
    more_rows = _fields(spec.get("more_rows", {}))
    return Preset(name, **spec | {"tables": tables, "labels": labels, "more_rows": more_rows})


PRESETS = {
    name: _preset(name, spec)
    for file in sorted((files(__package__) / "presets").iterdir(), key=lambda file: file.name)
    for name, spec in read_yaml(file).items()
}
