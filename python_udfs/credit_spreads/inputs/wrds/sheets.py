"""Reads a WRDS download by its column names, of which users choose any."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.folder import InputFile
from credit_spreads.inputs.formats.grid import Grid, Row

_EMPTY = frozenset({"NA", "NaN", "nan", "NaT", "."})  # as R, pandas and SAS write it


class Record(dict[str, str]):
    """A column that the download lacks is empty."""

    def __missing__(self, name: str) -> str:
        return ""

    def number(self, name: str) -> str:
        """An identifier or code, without the zeros that a spreadsheet or pandas adds."""
        text = self[name].removesuffix(".0")
        return text.lstrip("0") or text[:1]


@dataclass(frozen=True)
class Download:
    file: InputFile
    grid: Grid

    @cached_property
    def header_rows(self) -> int:
        """The header is the first row of several cells. Those above it are titles."""
        counts = (sum(bool(cell.strip()) for cell in row.cells) for row in self.grid.head)
        least = min(max(len(row.cells) for row in self.grid.head), 3)
        return next((place for place, count in enumerate(counts, 1) if count >= least), 1)

    @property
    def header(self) -> Row:
        return self.grid.head[self.header_rows - 1]

    @cached_property
    def positions(self) -> dict[str, int]:
        titles = self.header.cells
        return {title.strip().lower(): place for place, title in reversed(list(enumerate(titles)))}

    def has(self, *names: str) -> bool:
        """Each name may list alternatives, as in `a|b`."""
        return all(any(own in self.positions for own in name.split("|")) for name in names)

    def records(self, *names: str) -> Iterator[tuple[int, Record]]:
        """Each row's line and its cells under these names."""
        known = {name: self.positions[name] for name in names if name in self.positions}
        width = len(self.header.cells)
        for row in islice(self.grid.filled_rows(), self.header_rows, None):
            self._require_whole(row, width)
            cells = {name: row.cell(place) for name, place in known.items()}
            yield row.line, Record({n: text for n, text in cells.items() if text not in _EMPTY})

    def _require_whole(self, row: Row, width: int) -> None:
        if self.grid.separator and len(row.cells) < width:
            raise InputError(
                f"is cut short: line {row.line} has {len(row.cells)} of {width} cells. "
                "Download it again"
            )

    def costs(self, of_columns: dict[str, str]) -> list[str]:
        """What is lost for each column that it lacks."""
        return [
            f"It has no {names.replace('|', ' or ')}, so {cost}."
            for names, cost in of_columns.items()
            if not self.has(names)
        ]
