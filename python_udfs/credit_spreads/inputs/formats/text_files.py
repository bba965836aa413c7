"""Delimited text in any common encoding, separator and line end, plain or gzipped."""

import codecs
import csv
import glob
import gzip
import io
import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property, partial
from itertools import chain, islice
from typing import IO, NamedTuple, cast

import duckdb

from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.formats import limits
from credit_spreads.inputs.formats.content import Content
from credit_spreads.inputs.formats.grid import HEAD_ROWS, Grid, Row
from credit_spreads.inputs.values.dates import looks_like_date
from credit_spreads.sql_text import literal

SEPARATORS = "\t;|,"  # in order of preference, since commas also occur in text and numbers
ROWS_TO_ALIGN_BY = 10
SCANNED_AT_ONCE_BYTES = 4 * limits.MIB
GZIP_MAGIC = b"\x1f\x8b"
BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_DATE_WORD = re.compile(
    r"(?i)dat[eoau]|time|day|^dag|^tag$|period|fecha|jour|month|week|year|^index$"
)


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    """Decode what is not UTF-8 as Windows-1252, unless it is plainly another script."""
    assert isinstance(error, UnicodeDecodeError)
    if re.match(rb"[\x80-\xff]{4}", error.object[error.start : error.start + 4]):
        raise error
    return error.object[error.start : error.end].decode("cp1252"), error.end


codecs.register_error("windows_1252", _as_windows_1252)
csv.field_size_limit(limits.MAX_LINE_BYTES)


class _Scan(NamedTuple):
    is_utf8: bool
    line_count: int  # by line feeds, without blank lines at the end


class _TextFile:
    """Opening one reads only its start. The whole is scanned when its rows are loaded."""

    def __init__(self, content: Content, encoding: str | None) -> None:
        limits.enforce("size in bytes", content.size, limits.MAX_DATA_BYTES)
        self.content = content
        self.is_gzip = content.start(2) == GZIP_MAGIC
        self.notes: list[str] = []
        with self._open() as stream:
            start = stream.read(200)
        encoding = encoding or _detect_encoding(start)
        self.encoding = "utf-8-sig" if encoding == "utf-8" else encoding
        if self.is_gzip and content.size < SCANNED_AT_ONCE_BYTES:
            _ = self.scan  # to refuse a runaway file before it is read line by line

    @contextmanager
    def _open(self) -> Iterator[IO[bytes]]:
        with self.content.open() as stream:
            yield cast(IO[bytes], gzip.GzipFile(fileobj=stream)) if self.is_gzip else stream

    def _enforce_size(self, size: int) -> None:
        limits.enforce("decompressed size in bytes", size, limits.MAX_DATA_BYTES)
        if size > limits.RATIO_GRACE_BYTES:
            ratio = size / self.content.size
            limits.enforce("compression ratio", ratio, limits.MAX_COMPRESSION_RATIO)

    def lines(self) -> Iterator[str]:
        errors = "windows_1252" if self.encoding == "utf-8-sig" else "strict"
        size = 0
        with self._open() as stream:
            text = io.TextIOWrapper(stream, self.encoding, errors, "")
            try:
                for line in iter(partial(text.readline, limits.MAX_LINE_BYTES + 1), ""):
                    size += len(line)
                    if size > limits.MAX_LINE_BYTES:
                        limits.enforce("longest line in bytes", len(line), limits.MAX_LINE_BYTES)
                        self._enforce_size(size)
                    yield line
            except UnicodeError:
                raise InputError(
                    "is not in UTF-8, UTF-16 or Windows-1252, nor in the encoding named for it. "
                    "Set `encoding` in sources.yml, such as cp1251 or gbk"
                ) from None

    def last_line(self) -> str:
        """A gzipped file is unpacked to its end, which fails if it was cut short."""
        tail, size = b"", 0
        with self._open() as stream:
            if not self.is_gzip:
                stream.seek(max(self.content.size - limits.MAX_LINE_BYTES, 0))
            while block := stream.read(limits.MAX_LINE_BYTES):
                self._enforce_size(size := size + len(block))
                tail = tail[-limits.MAX_LINE_BYTES :] + block
        return tail.decode(self.encoding, "replace").rstrip("\r\n\x1a").splitlines()[-1]

    @cached_property
    def scan(self) -> _Scan:
        """One quick pass that enforces the limits and sees whether DuckDB can read the file."""
        size = line_feeds = trailing_feeds = 0
        decoder = codecs.getincrementaldecoder("utf-8")()
        is_utf8 = self.encoding == "utf-8-sig"
        with self._open() as stream:
            while block := stream.read(limits.MAX_LINE_BYTES):
                size += len(block)
                self._enforce_size(size)
                feeds = block.count(b"\n")
                if not feeds and b"\r" not in block:
                    limits.enforce("longest line in bytes", len(block) + 1, limits.MAX_LINE_BYTES)
                line_feeds += feeds
                ending = block[len(block.rstrip(b"\r\n")) :]
                trailing_feeds = ending.count(b"\n") + (trailing_feeds if ending == block else 0)
                if is_utf8 and not block.isascii():
                    try:
                        decoder.decode(block)
                    except UnicodeDecodeError:
                        is_utf8 = False
                        self.notes.append(
                            "Not UTF-8, so read as Windows-1252. "
                            "Set `encoding` if names look wrong."
                        )
        return _Scan(is_utf8, line_feeds - trailing_feeds + 1)


def text_grids(content: Content, encoding: str | None, separator: str | None) -> list[Grid]:
    """The file under each separator it might have, the likeliest first."""
    file = _TextFile(content, encoding)
    sample = [line for line in islice(file.lines(), HEAD_ROWS) if line.strip()]
    if not sample:
        raise InputError("is empty")
    if declared := re.fullmatch(r'"?sep=(.)"?\s*', sample[0]):
        separator = separator or declared[1]
    if separator and separator in '"\r\n':
        raise InputError(f"cannot be split at {separator!r}")
    splits = {mark: sum(mark in line for line in sample) for mark in SEPARATORS}
    likely = sorted((mark for mark in splits if splits[mark]), key=lambda mark: -splits[mark])
    return [
        Grid(
            partial(_aligned_rows, file, mark),
            separator=mark,
            bulk=partial(_read_in_bulk, file, mark, any(f'{mark} "' in line for line in sample)),
            scan=partial(_scan_sql, file, mark),
            notes=file.notes,
            size=content.size,
        )
        for mark in ([separator] if separator else likely or [","])
    ]


def _detect_encoding(start: bytes) -> str:
    for mark, encoding in BYTE_ORDER_MARKS.items():
        if start.startswith(mark):
            return encoding
    sample = start[:200]
    for offset, encoding in ((1, "utf-16-le"), (0, "utf-16-be")):
        if sample[offset::2].count(0) > len(sample) // 4:
            return encoding
    return "utf-8"


def _aligned_rows(file: _TextFile, separator: str) -> Iterator[Row]:
    rows = _rows(file, separator)
    start = list(islice(rows, ROWS_TO_ALIGN_BY))
    body = [row.cells for row in start[1:] if row.cells]
    if start and _lacks_corner(start[0].cells, body):
        start[0] = Row(start[0].line, ["", *start[0].cells])
    return chain(start, rows)


def _lacks_corner(header: list[str], body: list[list[str]]) -> bool:
    """R's write.table gives its row names, which are dates or row numbers, no heading."""
    if len(header) < 2 or not all(header) or {len(cells) for cells in body} != {len(header) + 1}:
        return False
    names = [cells[0] for cells in body]
    are_numbers = len(names) > 1 and names == [str(n + 1) for n in range(len(names))]
    are_dates = all(map(looks_like_date, names)) and _is_series_name(header[0], header[1])
    return (are_numbers or are_dates) and any(cells[-1] for cells in body)


def _is_series_name(first: str, second: str) -> bool:
    """A ticker, or one of ACME.Open and ACME.High, and not "Date" in some language."""
    is_like_next = "." in first and first.partition(".")[0] == second.partition(".")[0]
    return not _DATE_WORD.search(first) and (first.isupper() or is_like_next or first == "Open")


def _rows(file: _TextFile, separator: str) -> Iterator[Row]:
    reader = csv.reader(file.lines(), delimiter=separator, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            # An unclosed quote swallows the rows after it, which shows as rows inside a cell.
            if reader.line_num > line and any(_holds_rows(cell, separator) for cell in cells):
                raise csv.Error("a quote is opened and not closed")
            yield Row(line, cells)
            line = reader.line_num + 1
    except csv.Error as error:
        raise InputError(f"line {line} has broken quotes: {error}") from None


def _holds_rows(cell: str, separator: str) -> bool:
    later_lines = cell.splitlines()[1:]
    rows = [line for line in later_lines if re.search(rf"\S{re.escape(separator)}(\S|$)", line)]
    # Prose has a comma without a space now and then, but has more spaces than commas.
    return any(line.count(" ") < 5 * line.count(separator) for line in rows)


def _scan_sql(file: _TextFile, separator: str, header: Row) -> str | None:
    if file.encoding != "utf-8-sig":
        return None
    path, width = literal(glob.escape(str(file.content.path))), len(header.cells)
    if (cells := len(next(csv.reader([file.last_line()], delimiter=separator)))) < width:
        raise InputError(
            f"is cut short: its last line has {cells} of {width} cells. Download it again"
        )
    columns = ", ".join(f"c{position}: 'varchar'" for position in range(width))
    return f"""from read_csv(
        {path}, columns = {{{columns}}}, delim = {literal(separator)}, skip = {header.line},
        header = false, compression = '{"gzip" if file.is_gzip else "none"}',
        auto_detect = false, hive_partitioning = false, quote = '"', escape = '"'
    )"""


def _read_in_bulk(
    file: _TextFile,
    separator: str,
    has_spaced_quotes: bool,
    connection: duckdb.DuckDBPyConnection,
    table: str,
    first_line: int,
    types: list[str],
) -> bool:
    """DuckDB's rows match lines only if none is blank, ragged or continued inside quotes."""
    # It would also keep the quotes of a cell that follows a space.
    if not file.scan.is_utf8 or has_spaced_quotes:
        return False
    wanted = ", ".join(f"c{position}" for position, kind in enumerate(types) if kind)
    try:
        stored = connection.execute(
            f"""
            create or replace temp table {table} as
            select {wanted} from read_csv(
                $path, columns = $columns, delim = $separator, skip = $skip, compression = $codec,
                header = false, auto_detect = false, hive_partitioning = false,
                quote = '"', escape = '"', dateformat = '%Y-%m-%d'
            )
            """,
            {
                "path": glob.escape(str(file.content.path)),
                "columns": {f"c{place}": kind or "varchar" for place, kind in enumerate(types)},
                "separator": separator,
                "skip": first_line - 1,
                "codec": "gzip" if file.is_gzip else "none",
            },
        ).fetchall()[0][0]
    except (duckdb.InvalidInputException, duckdb.ConversionException, duckdb.IOException):
        return False
    return bool(stored == file.scan.line_count - first_line + 1 and stored > 0)
