"""The outcome of recognising a layout: which cells fill which columns."""

import re
import statistics
from dataclasses import dataclass, field, replace
from itertools import pairwise

from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.folder import InputFile
from credit_spreads.inputs.formats.grid import Grid
from credit_spreads.inputs.layouts.identifiers import ID_COLUMNS, Identifiers
from credit_spreads.inputs.layouts.preset import Field, Preset
from credit_spreads.inputs.schema import Table
from credit_spreads.inputs.values.dates import decide_order, parse_date

# Each line of the file gives one row per group. A group maps a column of the table to the
# position of its cell, or to a constant.
Group = dict[str, int | str]


@dataclass(frozen=True)
class Reading:
    """One grid that is to be read into one table."""

    file: InputFile
    grid: Grid
    table: Table
    identifiers: Identifiers

    @property
    def id_column(self) -> str | None:
        return next((name for name in self.table.key if name in ID_COLUMNS), None)

    @property
    def date_column(self) -> str:
        return "period_end" if "period_end" in self.table.key else "date"

    def fields(self, preset_fields: dict[str, Field]) -> dict[str, Field]:
        """The preset's fields, under what sources.yml says."""
        source = self.file.source
        fields = preset_fields | {name: Field([title]) for name, title in source.columns.items()}
        fields |= {name: Field(value=value) for name, value in source.constants.items()}
        if source.value:
            fields.setdefault(source.value, Field())
        for name, unit in source.units.items():
            fields[name] = replace(fields.get(name, Field([name])), unit=unit, note=None)
        for name, scale in source.scale.items():
            fields[name] = replace(fields.get(name, Field([name])), scale=float(scale))
        return fields


@dataclass
class Plan:
    reading: Reading
    preset: Preset
    header_rows: int  # how many rows of the grid's head lie above the data
    fields: dict[str, Field]
    groups: list[Group] = field(default_factory=list)
    # A row of a wide layout exists only where one of these columns has a value.
    series_columns: set[str] = field(default_factory=set)
    id_alternatives: list[int] = field(default_factory=list)
    keep: dict[int, str] = field(default_factory=dict)
    prefer: dict[int, list[str]] = field(default_factory=dict)
    ignored: list[tuple[str, str]] = field(default_factory=list)  # a column's title, and why
    notes: list[str] = field(default_factory=list)

    @property
    def width(self) -> int:
        head = self.reading.grid.head
        above = (
            head[: self.header_rows + 1]
            if self.preset.shape == "wide"
            else [head[self.header_rows - 1]]
        )
        return max(len(row.cells) for row in above)

    def title(self, position: int) -> str:
        return self.reading.grid.head[self.header_rows - 1].cell(position)

    def has_data(self, position: int) -> bool:
        return any(row.cell(position) for row in self.reading.grid.head[self.header_rows :])

    def complete(self, group: Group) -> list[str]:
        """Fill in what has no cell. Returns the required columns that are still missing."""
        table = self.reading.table
        for name, spec in self.fields.items():
            if name in self.reading.file.source.constants:
                group[name] = str(spec.value)
            elif name in group:
                self.notes += [spec.note] if spec.note else []
            elif (constant := self._constant(name, spec, group)) is not None:
                group[name] = constant
        missing = [c.name for c in table.columns.values() if c.required and c.name not in group]
        if table.one_of and not group.keys() & table.one_of:
            missing.append(" or ".join(table.one_of))
        return missing

    def _constant(self, name: str, spec: Field, group: Group) -> str | None:
        reading = self.reading
        if spec.title:
            title = "\n".join(", ".join(row.cells) for row in reading.grid.head[: self.header_rows])
            found = list(re.finditer(spec.title, re.sub(" +", " ", title)))
            return found[-1][1] if found else None  # the user's own titles come above the vendor's
        if spec.from_file_name:
            identifier = reading.identifiers.in_file_name(
                reading.file.stem, reading.file.path.parent.name, reading.grid.sheet
            )
            origin = "sheet" if identifier == reading.grid.sheet else "file"
            if identifier:
                self.notes.append(f"{name} {identifier} is taken from the {origin}'s name.")
            return identifier
        if spec.from_spacing:
            return self._months_between_dates(group.get(reading.date_column))
        self.notes += [spec.assumed] if spec.assumed else []
        return spec.value

    def _months_between_dates(self, position: int | str | None) -> str | None:
        if not isinstance(position, int):
            return None
        cells = [row.cell(position) for row in self.reading.grid.head[self.header_rows :]]
        order = self.reading.file.source.date_order or decide_order("period_end", cells, "mdy")
        dates = sorted({date for cell in cells if (date := parse_date(cell, order))})
        gaps = [round((later - earlier).days / 91.3) * 3 for earlier, later in pairwise(dates)]
        name = f"{self.reading.grid.sheet or ''} {self.reading.file.stem}".lower()
        months = statistics.median_low(gaps) if gaps else 12 * bool(re.search("annual|year", name))
        if "quarter" in name and (not gaps or gaps in ([6], [9])):  # with quarters missing
            months = 3
        return str(months) if months in (3, 6, 12) else None


def lacks_columns(missing: list[str], header: list[str], layout: str) -> InputError:
    seen_as = "" if layout == "long" else f" Its layout is {layout}."
    return InputError(
        f"lacks the required column {', '.join(missing)}.{seen_as} Its header has: "
        f"{', '.join(filter(None, header))[:300]}. In sources.yml, `columns` can name it, or "
        "`constants` give its value"
    )
