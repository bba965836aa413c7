"""The outcome of recognising a layout: which cells fill which columns."""

import re
import statistics
from dataclasses import dataclass, field, replace
from itertools import pairwise

from credit_spreads.inputs.errors import InputError, OpenFact, SettingError
from credit_spreads.inputs.folder import InputFile
from credit_spreads.inputs.formats.grid import Grid
from credit_spreads.inputs.layouts.identifiers import ID_COLUMNS, Identifiers
from credit_spreads.inputs.layouts.preset import Field, Preset
from credit_spreads.inputs.recognition.titles import Title
from credit_spreads.inputs.schema import Table
from credit_spreads.inputs.sources import AMOUNTS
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
    is_stated: bool = True  # by the file's place or by sources.yml, and not by its content
    currency: str | None = None  # for whatever states none

    @property
    def id_column(self) -> str | None:
        return next((name for name in self.table.key if name in ID_COLUMNS), None)

    @property
    def date_column(self) -> str:
        return self.table.date_column

    def fields(self, preset_fields: dict[str, Field]) -> dict[str, Field]:
        """The preset's fields, under what sources.yml says."""
        source = self.file.source
        fields = preset_fields | {name: Field([title]) for name, title in source.columns.items()}
        fields |= {name: Field(value=value) for name, value in source.constants.items()}
        if source.value:
            fields.setdefault(source.value, Field())
        units = dict(source.units)
        if amounts := units.pop(AMOUNTS, None):
            units = {c.name: amounts for c in self.table.columns.values() if c.is_amount} | units
        for name, unit in units.items():
            fields[name] = replace(fields.get(name, Field([name])), unit=unit, note=None)
        for name, meanings in source.values.items():
            own = {re.escape(k): v.replace("\\", r"\\") for k, v in meanings.items()}
            spec = fields.get(name, Field([name]))
            fields[name] = replace(
                spec, map=own | {k: v for k, v in spec.map.items() if k not in own}
            )
        for name, scale in source.scale.items():
            fields[name] = replace(fields.get(name, Field([name])), scale=float(scale))
        if (
            self.currency
            and "currency" in self.table.columns
            and self.table.columns["currency"].required
        ):
            spec = fields.get("currency", Field())
            fields["currency"] = replace(spec, value=spec.value or self.currency)
        return fields


@dataclass(eq=False)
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
    drop: list[tuple[int, str]] = field(default_factory=list)  # rows whose cell matches
    # Where plans divide a sheet's rows: a position, a pattern, and whether matches are this one's.
    share_of_rows: tuple[int, str, bool] | None = None
    # For linking, by concept: whatever else names each row's firm or bond, or describes the firm.
    firm_keys: Group = field(default_factory=dict)
    bond_keys: Group = field(default_factory=dict)
    details: Group = field(default_factory=dict)
    aliases: dict[str, list[str]] = field(default_factory=dict)  # a series' other identifiers
    named_by_file: str | None = None  # the column that the file's name fills
    guesses_items: bool = True  # wide: no series says what it holds
    title_facts: Title | None = None  # where it is known which rows are the title
    # By position, where a heading's unit is not that of the other cells that fill its column.
    unit_factors: dict[int | str, float] = field(default_factory=dict)
    prefers_first_row: bool = False  # of its own rows that share a key
    lists_trades: bool = False
    is_flat_curve: bool = False
    is_known_on_its_date: bool = False  # accounts beside daily prices
    may_repeat_period_end: bool = False  # in place of a date of publication
    as_of: int | str | None = None  # bonds: a date on which each was still alive
    open_facts: list[OpenFact] = field(default_factory=list)  # it cannot be read without these
    doubts: list[OpenFact] = field(default_factory=list)  # it is read, and these are asked

    @property
    def columns(self) -> set[str]:
        return {name for group in self.groups for name in group}

    def gives(self, name: str) -> bool:
        """By the sheet, or by a constant in sources.yml."""
        return name in self.columns or name in self.reading.file.source.constants

    def fill(self, name: str, constant: str) -> None:
        """Give a column its value wherever it has none."""
        for group in self.groups:
            group.setdefault(name, constant)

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
        if "firm_id" in table.columns and "bond_id" in group and self.preset.requires:
            group.setdefault("firm_id", "")  # linking finds a bond's firm
        missing = [c.name for c in table.columns.values() if c.required and c.name not in group]
        if missing == ["date"] and table.name == "ratings" and not self.reading.is_stated:
            if not self.open_facts:
                self.open_facts.append(undated(table))
            return []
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
            self.named_by_file = name
            return reading.file.stem  # until all the folder's identifiers are known
        if spec.from_spacing:
            return self.months_between_dates(group.get(reading.date_column))
        self.notes += [spec.assumed] if spec.assumed else []
        return spec.value

    def months_between_dates(self, position: int | str | None) -> str | None:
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


def undated(table: Table) -> OpenFact:
    what = {"fundamentals": "accounts", "ratings": "ratings", "rates": "rates"}.get(
        table.name, "prices"
    )
    return OpenFact(
        f"Of which day are its {what}? It states no date.", "constants: {date: YYYY-MM-DD}"
    )


def lacks_named_column(title: str, use: str, header: list[str]) -> SettingError:
    return SettingError(
        f"lacks the column {title!r}, which sources.yml names for {use}. Its header has: "
        f"{', '.join(filter(None, header))[:300]}"
    )


def lacks_columns(missing: list[str], header: list[str], layout: str) -> InputError:
    seen_as = "" if layout == "long" else f" Its layout is {layout}."
    return InputError(
        f"lacks the required column {', '.join(missing)}.{seen_as} Its header has: "
        f"{', '.join(filter(None, header))[:300]}. In sources.yml, `columns` can name it, or "
        "`constants` give its value"
    )
