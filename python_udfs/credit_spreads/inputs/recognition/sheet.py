"""A grid under recognition, and what the values of its columns look like."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

from credit_spreads.inputs.folder import InputFile
from credit_spreads.inputs.formats.grid import Grid, Row
from credit_spreads.inputs.layouts.identifiers import Identifiers
from credit_spreads.inputs.layouts.plan import Reading
from credit_spreads.inputs.schema import TABLES
from credit_spreads.inputs.sources import Source
from credit_spreads.inputs.values.dates import looks_like_date
from credit_spreads.inputs.values.stamps import from_epoch
from credit_spreads.inputs.values.words import is_missing, plain_number, tidy


class NotInput(Exception):
    """Says why a sheet that was understood feeds no table."""


@dataclass(frozen=True)
class Surroundings:
    """What the rest of the folder says."""

    identifiers: dict[str, Identifiers] = field(default_factory=dict)  # the user's, by column
    currency: str | None = None
    is_bond: Callable[[str], bool] = lambda _: False
    unpriced: frozenset[str] = frozenset()  # the tickers of a folder that has no share prices


class Names(NamedTuple):
    """The texts that may hint at a sheet's content, the most telling first."""

    own: list[str]  # of its table, if that is stated, itself and its file
    title: str
    folders: list[str]

    @property
    def titled(self) -> list[str]:
        return [*self.own, self.title]

    @property
    def every(self) -> list[str]:
        return [*self.titled, *self.folders]


@dataclass(frozen=True)
class Sheet:
    file: InputFile
    grid: Grid
    around: Surroundings
    stated: str | None = None  # the table that it is placed under

    @cached_property
    def source(self) -> Source:
        return self.file.under(TABLES[self.stated] if self.stated else None, self.grid.sheet).source

    def names(self, title: str = "") -> Names:
        stated = (self.stated or "").replace("_", " ")
        return Names([stated, self.grid.sheet or "", self.file.stem], title, self.file.folders)

    def reading(self, table: str) -> Reading:
        file = self.file.under(TABLES[table], self.grid.sheet)
        own = self.around.identifiers.get(TABLES[table].key[0], Identifiers())
        identifiers = replace(own, mapped=file.source.identifiers)
        is_stated = table == self.stated
        return Reading(file, self.grid, TABLES[table], identifiers, is_stated, self.around.currency)


def column_values(grid: Grid, header_rows: int, position: int) -> list[str]:
    return values_in(grid.sample[header_rows:], position)


def values_in(rows: list[Row], position: int) -> list[str]:
    cells = (row.cell(position) for row in rows)
    return [tidy(cell) for cell in cells if cell and not is_missing(cell)]


def numbers_in(values: list[str]) -> list[float]:
    return [number for value in values if (number := plain_number(value)) is not None]


def mostly(values: list[str], test: Callable[[str], object], share: float = 0.6) -> bool:
    some = values[:: len(values) // 40 + 1]
    return bool(some) and sum(bool(test(value)) for value in some) >= share * len(some)


def is_number(text: str) -> bool:
    return plain_number(text.removesuffix("MM+")) is not None


def is_date(text: str) -> bool:
    return looks_like_date(from_epoch(text))


def is_written_date(text: str) -> bool:
    """Not a number that could be a spreadsheet's serial date."""
    return looks_like_date(text) and not re.fullmatch(r"\d{5}([.,]\d+)?", text)


def typical(numbers: list[float], share: float = 0.75) -> float:
    sizes = sorted(abs(number) for number in numbers if number)
    return sizes[int(share * (len(sizes) - 1) + 0.5)] if sizes else 0
