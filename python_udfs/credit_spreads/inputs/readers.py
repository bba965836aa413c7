"""Decodes one file into rows of text, each with the line it starts on."""

import csv
import glob
import gzip
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Any

import duckdb
import pyarrow as pa

from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.folder import InputFile
from credit_spreads.sql_text import identifier

MALFORMED_TYPE = pa.struct([("text", pa.string()), ("reason", pa.string())])
WELL_FORMED = "null::struct(text varchar, reason varchar) as malformed"


@dataclass(frozen=True)
class TextRows:
    """`rows` has the columns line, malformed, and c0, c1, ... in the order of `header`."""

    header: list[str]
    rows: duckdb.DuckDBPyRelation


def read_text_rows(connection: duckdb.DuckDBPyConnection, file: InputFile) -> TextRows:
    suffix = file.path.suffix.lower()
    if suffix in (".xlsx", ".xls"):
        raise InputError(f"{file.name}: spreadsheets are not read; save the sheet as CSV")
    try:
        if suffix == ".parquet":
            return _read_parquet(connection, file.path)
        return _read_delimited(connection, file)
    except UnicodeDecodeError:
        raise InputError(f"{file.name}: is not UTF-8 text; save it as UTF-8") from None
    except (OSError, EOFError, csv.Error, duckdb.Error) as error:
        raise InputError(f"{file.name}: cannot be read: {str(error).splitlines()[0]}") from None


def _read_parquet(connection: duckdb.DuckDBPyConnection, path: Path) -> TextRows:
    rows = connection.read_parquet(
        glob.escape(str(path)), file_row_number=True, hive_partitioning=False
    )
    header = rows.columns[:-1]
    cells = (f"{identifier(name)}::varchar as c{i}" for i, name in enumerate(header))
    return TextRows(
        header, rows.project(f"file_row_number + 1 as line, {WELL_FORMED}, {', '.join(cells)}")
    )


def _read_delimited(connection: duckdb.DuckDBPyConnection, file: InputFile) -> TextRows:
    with _open(file.path, "rt", encoding="utf-8-sig", newline="") as stream:
        first_line = stream.readline()
    if not first_line.strip():
        raise InputError(f"{file.name}: the first line should name the columns, but is empty")
    delimiter = max(",\t", key=first_line.count)
    header = next(csv.reader([first_line], delimiter=delimiter))

    # DuckDB's reader is the fast one, but its row numbers are line numbers only when no line is
    # blank, ragged or continued inside quotes.
    rows = connection.read_csv(
        glob.escape(str(file.path)),
        header=True,
        auto_detect=False,
        columns={f"c{i}": "varchar" for i in range(len(header))},
        delimiter=delimiter,
        quotechar='"',
        escapechar='"',
        hive_partitioning=False,
    )
    try:
        one_row_a_line = rows.count("*").fetchall()[0][0] == _count_lines(file.path) - 1
    except duckdb.InvalidInputException:
        one_row_a_line = False
    if one_row_a_line:
        return TextRows(header, rows.project(f"row_number() over () + 1 as line, {WELL_FORMED}, *"))

    schema = pa.schema(
        [("line", pa.int64()), ("malformed", MALFORMED_TYPE)]
        + [(f"c{i}", pa.string()) for i in range(len(header))]
    )
    records = list(_records(file, delimiter, len(header)))
    columns = list(zip(*records, strict=True)) or [() for _ in schema]
    return TextRows(header, connection.from_arrow(pa.table(columns, schema=schema)))


def _records(file: InputFile, delimiter: str, width: int) -> Iterator[tuple[Any, ...]]:
    with _open(file.path, "rt", encoding="utf-8-sig", newline="") as stream:
        reader = csv.reader(stream, delimiter=delimiter, strict=True)
        next(reader)
        line = reader.line_num + 1
        try:
            for cells in reader:
                if len(cells) >= width and not "".join(cells[width:]).strip():
                    yield (line, None, *cells[:width])
                elif "".join(cells).strip():
                    reason = f"has {len(cells)} cells where the header has {width}"
                    yield (line, (delimiter.join(cells), reason), *[None] * width)
                line = reader.line_num + 1
        except csv.Error as error:
            # An unclosed quote swallows the rows after it, so no later line can be trusted.
            raise InputError(f"{file.name} line {line}: broken quotes ({error})") from None


def _count_lines(path: Path) -> int:
    count, last = 0, b"\n"
    with _open(path, "rb") as stream:
        while block := stream.read(1 << 22):
            count, last = count + block.count(b"\n"), block[-1:]
    return count + (last != b"\n")


def _open(path: Path, mode: str, **options: Any) -> IO[Any]:
    opener: Any = gzip.open if path.suffix.lower() == ".gz" else open
    stream: IO[Any] = opener(path, mode, **options)
    return stream
