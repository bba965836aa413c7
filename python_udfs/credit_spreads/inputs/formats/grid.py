"""A file or sheet as numbered rows of text, before anything is known of its layout."""

import datetime as dt
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice
from typing import NamedTuple

import duckdb
import pyarrow as pa

from credit_spreads.inputs.formats import limits
from credit_spreads.inputs.values.dates import looks_like_date

HEAD_ROWS = 60
SAMPLE_ROWS = 500
MIN_BYTES_TO_SCAN = 4 << 20
BATCH_CELLS = 1_000_000
MALFORMED_TYPE = pa.struct([("text", pa.string()), ("reason", pa.string())])
# A number that was stored as one is written 1234e-3, so that no decimal comma nearby makes it 1234.
LIKE_THOUSANDS, WITHOUT_MARK = r"^(-?[1-9]\d{0,2})\.(\d{3})$", r"\1\2e-3"
FOOTER = "is a note or footer"
_NOTE = re.compile(r"(?i)(notes?|sources?) ?: ?\S|all (amounts|figures|values) ")
WELL_FORMED = "null::struct(text varchar, reason varchar) as malformed"


def cell_text(cell: object) -> str:
    """A typed cell as the text that reads back as the same value."""
    if isinstance(cell, float):
        if cell.is_integer() and abs(cell) < 1e16:
            return str(int(cell))
        text = repr(float(cell))
        return re.sub(LIKE_THOUSANDS, WITHOUT_MARK, text) if text[-4:-3] == "." else text
    if isinstance(cell, dt.date):
        return cell.isoformat()
    return "" if cell is None else str(cell).encode(errors="replace").decode()


class Row(NamedTuple):
    line: int
    cells: list[str]

    def cell(self, position: int) -> str:
        return self.cells[position].strip() if position < len(self.cells) else ""

    @property
    def is_note(self) -> bool:
        return _NOTE.match(self.cell(0)) is not None and not any(self.cells[1:])


# Given a table name, the first line and each column's SQL type, has DuckDB read the rows into
# that temporary table, one per line, without the columns whose type is empty. Returns False
# where it cannot.
BulkReader = Callable[[duckdb.DuckDBPyConnection, str, int, list[str]], bool]


@dataclass(eq=False)
class Grid:
    rows: Callable[[], Iterator[Row]]
    separator: str | None = None  # None where cells have types of their own
    sheet: str | None = None
    bulk: BulkReader | None = None
    notes: list[str] = field(default_factory=list)
    is_rearranged: bool = False
    size: int = 0  # of the file in bytes, where DuckDB can read it
    # Given the header, SQL that reads the rows below it, or None where DuckDB cannot.
    scan: Callable[[Row], str | None] = lambda _: None

    @cached_property
    def head(self) -> list[Row]:
        """The first rows that are not blank."""
        return self.sample[:HEAD_ROWS]

    @cached_property
    def sample(self) -> list[Row]:
        """Enough rows to tell what a column holds, and all of a financial statement."""
        rows: list[Row] = []
        cells = 0
        for row in islice(self._filled(), SAMPLE_ROWS):
            rows.append(row)
            cells += len(row.cells)
            if cells > BATCH_CELLS and len(rows) >= HEAD_ROWS:
                break
        widest = max((len(row.cells) for row in rows), default=0)
        limits.enforce("number of columns", widest, limits.MAX_COLUMNS)
        return rows

    @cached_property
    def is_sampled_whole(self) -> bool:
        return (
            len(self.sample) < SAMPLE_ROWS and sum(len(r.cells) for r in self.sample) <= BATCH_CELLS
        )

    def filled_rows(self) -> Iterator[Row]:
        return iter(self.sample) if self.is_sampled_whole else self._filled()

    def _filled(self) -> Iterator[Row]:
        return (row for row in self.rows() if "".join(row.cells).strip())

    def rearranged(self, rows: list[Row]) -> "Grid":
        return Grid(
            lambda: iter(rows), self.separator, self.sheet, None, self.notes, is_rearranged=True
        )

    def distinct(self, header_rows: int, width: int, positions: list[int]) -> list[tuple[str, ...]]:
        """What these columns hold together below the header, in the order first seen."""
        if self.bulk and self.size > MIN_BYTES_TO_SCAN:
            cells = ", ".join(f"trim(coalesce(c{position}, ''))" for position in positions)
            types = ["varchar" if position in positions else "" for position in range(width)]
            with duckdb.connect() as connection:
                if self.bulk(connection, "keys", self.head[header_rows - 1].line + 1, types):
                    query = f"select {cells} from keys group by all order by min(rowid)"
                    return connection.execute(query).fetchall()
        body = islice(self.filled_rows(), header_rows, None)
        records = (row for row in body if not (row.is_note or self._is_footer(row, width)))
        return list(dict.fromkeys(tuple(map(row.cell, positions)) for row in records))

    def _is_footer(self, row: Row, width: int) -> bool:
        is_short = 2 * len(row.cells) < width and not looks_like_date(row.cell(0))
        return is_short and " " in (self.separator or ",").join(row.cells)

    def transposed(self, first_line: int) -> "Grid":
        """Columns as rows. Each is reported at the line of the first row, which names it."""
        below = (row for row in self.rows() if row.line >= first_line)
        rows = [row for row in below if sum(bool(cell.strip()) for cell in row.cells) > 1]
        width = max((len(row.cells) for row in rows), default=0)
        turned = [Row(rows[0].line, [row.cell(i) for row in rows]) for i in range(width)]
        return self.rearranged(turned)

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
        body = islice(self.filled_rows(), header_rows, None)
        records = (self._record(row, width, pad) for row in body)
        connection.register("batch", schema.empty_table())
        connection.execute("create or replace temp table grid as from batch")
        while batch := list(islice(records, BATCH_CELLS // width)):
            connection.register("batch", pa.table(list(zip(*batch, strict=True)), schema=schema))
            connection.execute("insert into grid from batch")
        connection.unregister("batch")
        return "from grid"

    def stream(self, connection: duckdb.DuckDBPyConnection, header_rows: int, name: str) -> str:
        """SQL for the rows below the header, as c0, c1, ...

        A large file is not copied, and so must be regular: DuckDB stops at its first odd line.
        """
        header = self.head[header_rows - 1]
        if (query := self.scan(header)) and self.size > MIN_BYTES_TO_SCAN:
            return f"({query})"
        rows = self.store(connection, header_rows, len(header.cells), pad=not self.separator)
        cells = "nullif(columns('^c[0-9]+$'), '')"
        connection.execute(f"create or replace temp table {name} as select {cells} from ({rows})")
        return name

    def _record(self, row: Row, width: int, pad: bool) -> tuple[object, ...]:
        short = len(row.cells) < width and not pad
        if short or row.is_note or "".join(row.cells[width:]).strip():
            reason = f"has {len(row.cells)} cells where the header has {width}"
            text = (self.separator or ",").join(row.cells)
            if row.is_note or self._is_footer(row, width):
                reason = FOOTER
            return (row.line, (text, reason), *[None] * width)
        return (row.line, None, *row.cells[:width], *[None] * (width - len(row.cells)))
