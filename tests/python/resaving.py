"""The ways people save a table. Each takes a header and typed rows, and returns (suffix, bytes)."""

import csv
import datetime as dt
import gzip
import io

import openpyxl
import pyarrow as pa
import pyarrow.parquet as pq
import xlwt


def text(
    separator=",",
    mark=".",
    group="",
    date="%Y-%m-%d",
    ending="\n",
    encoding="utf-8",
    title=(),
    heading=str,
    padding="",
    suffix=".csv",
    quoting=csv.QUOTE_MINIMAL,
):
    def cell(value):
        if isinstance(value, dt.date):
            return value.strftime(date) if date else (value - dt.date(1899, 12, 30)).days
        if isinstance(value, int | float) and not isinstance(value, bool):
            return f"{value:,}".translate({ord(","): group, ord("."): mark})
        return "" if value is None else f"{padding}{value}{padding}"

    def save(header, rows):
        stream = io.StringIO()
        writer = csv.writer(stream, delimiter=separator, lineterminator=ending, quoting=quoting)
        writer.writerows([*title, map(heading, header)])
        for row in rows:
            writer.writerows([map(cell, row), *([[]] if title else [])])
        return suffix, stream.getvalue().encode(encoding)

    return save


def gzipped(header, rows):
    return ".csv.gz", gzip.compress(text(";", ",", encoding="utf-16")(header, rows)[1], mtime=0)


def parquet(header, rows):
    stream = io.BytesIO()
    pq.write_table(pa.table(list(zip(*rows, strict=True)), names=header), stream)
    return ".parquet", stream.getvalue()


def workbook(sheets):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(list(row))
    book.save(stream)
    return stream.getvalue()


def xlsx(header, rows):
    shifted = [[None, *row] for row in [header, *rows]]
    return ".xlsx", workbook({"Notes": [], "Data": [[], ["Export"], *shifted]})


def xls(header, rows):
    book, stream = xlwt.Workbook(), io.BytesIO()
    sheet, as_date = book.add_sheet("Data"), xlwt.easyxf(num_format_str="dd/mm/yyyy")
    for line, row in enumerate([header, *rows]):
        for position, value in enumerate(row):
            sheet.write(line, position, value, *([as_date] if isinstance(value, dt.date) else []))
    book.save(stream)
    return ".xls", stream.getvalue()


WAYS = {
    "bom_crlf": text(encoding="utf-8-sig", ending="\r\n", quoting=csv.QUOTE_ALL),
    "utf16_tabs": text("\t", encoding="utf-16", suffix=".txt", date="%d %b %Y"),
    "utf16_without_mark": text(encoding="utf-16-le"),
    "windows_european": text(";", ",", ".", "%d.%m.%Y", encoding="cp1252"),
    "nordic_spaces": text(";", ",", "\u00a0", "%Y%m%d", ending="\r"),
    "us_thousands": text(",", ".", ",", "%m/%d/%Y"),
    "serial_dates": text("|", date=None),
    "titles_and_blanks": text(title=[["Export, by firm"], ["Run on", "2024-01-31"], []]),
    "headings_as_words": text(
        heading=lambda name: f" {name.replace('_', ' ').title()} ", padding=" "
    ),
    "gzip": gzipped,
    "parquet": parquet,
    "xlsx": xlsx,
    "xls": xls,
}
