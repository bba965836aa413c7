"""A file or sheet as numbered rows of text, before anything is known of its layout."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice
from typing import NamedTuple

import duckdb
import pyarrow as pa

from credit_spreads.inputs.formats import limits

HEAD_ROWS = 60
BATCH_CELLS = 1_000_000
MALFORMED_TYPE = pa.struct([("text", pa.string()), ("reason", pa.string())])
# A number that was stored as one is written 1234e-3, so that no decimal comma nearby makes it 1234.
LIKE_THOUSANDS, WITHOUT_MARK = r"^(-?[1-9]\d{0,2})\.(\d{3})$", r"\1\2e-3"
WELL_FORMED = "null::struct(text varchar, reason varchar) as malformed"


class Row(NamedTuple):
    line: int
    cells: list[str]

    def cell(self, position: int) -> str:
        return self.cells[position].strip() if position < len(self.cells) else ""


# Given a table name, the first line and each column's SQL type, has DuckDB read the rows into
# that temporary table, one per line. Returns False where it cannot.
BulkReader = Callable[[duckdb.DuckDBPyConnection, str, int, list[str]], bool]


@dataclass
class Grid:
    rows: Callable[[], Iterator[Row]]
    separator: str | None = None  # None where cells have types of their own
    sheet: str | None = None
    bulk: BulkReader | None = None
    notes: list[str] = field(default_factory=list)

    @cached_property
    def head(self) -> list[Row]:
        """The first rows that are not blank."""
        head = list(islice((row for row in self.rows() if "".join(row.cells).strip()), HEAD_ROWS))
        widest = max((len(row.cells) for row in head), default=0)
        limits.enforce("number of columns", widest, limits.MAX_COLUMNS)
        return head

    def transposed(self, first_line: int) -> "Grid":
        """Columns as rows. Each is reported at the line of the first row, which names it."""
        below = (row for row in self.rows() if row.line >= first_line)
        rows = [row for row in below if sum(bool(cell.strip()) for cell in row.cells) > 1]
        width = max((len(row.cells) for row in rows), default=0)
        turned = [Row(rows[0].line, [row.cell(i) for row in rows]) for i in range(width)]
        return Grid(lambda: iter(turned), self.separator, self.sheet, notes=self.notes)

    def store(
        self, connection: duckdb.DuckDBPyConnection, header_rows: int, width: int, pad: bool
    ) -> str:
        """Load the rows below the header. Returns SQL for them: line, malformed, c0, c1, ..."""
        last_header_line = self.head[header_rows - 1].line
        if self.bulk and self.bulk(connection, "grid", last_header_line + 1, ["varchar"] * width):
            line = f"row_number() over () + {last_header_line}"
            return f"select {line} as line, {WELL_FORMED}, * from grid"

        schema = pa.schema(
            [("line", pa.int64()), ("malformed", MALFORMED_TYPE)]
            + [(f"c{position}", pa.string()) for position in range(width)]
        )
        filled = (row for row in self.rows() if "".join(row.cells).strip())
        records = (self._record(row, width, pad) for row in islice(filled, header_rows, None))
        connection.register("batch", schema.empty_table())
        connection.execute("create or replace temp table grid as from batch")
        while batch := list(islice(records, BATCH_CELLS // width)):
            connection.register("batch", pa.table(list(zip(*batch, strict=True)), schema=schema))
            connection.execute("insert into grid from batch")
        connection.unregister("batch")
        return "from grid"

    def _record(self, row: Row, width: int, pad: bool) -> tuple[object, ...]:
        short = len(row.cells) < width and not pad
        if short or "".join(row.cells[width:]).strip():
            reason = f"has {len(row.cells)} cells where the header has {width}"
            return (row.line, ((self.separator or ",").join(row.cells), reason), *[None] * width)
        return (row.line, None, *row.cells[:width], *[None] * (width - len(row.cells)))
