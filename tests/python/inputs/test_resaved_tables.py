"""Every input table, saved in every way, gives back the invented values it was written from."""

import datetime as dt
import gzip
import io
import zipfile

import openpyxl
import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.formats import limits
from credit_spreads.inputs.schema import TABLES
from resaving import WAYS, workbook

CDS = "firm_id,date,tenor_years,spread_bps\n"


def invented(column, number):
    if column.options:
        return column.options[-1 - number % 2]
    if column.type == "date":
        years = 5 if column.name in ("maturity_date", "expiry", "end_date") else 0
        return dt.date(2020 + years, 3, (2, 13, 31)[number])
    if column.is_numeric:
        choices = [(1234567.25, 1234.0, 0.125), (12.25, 3.0, 0.125), (0.25, 0.1, 0.125)]
        values = next(values for values in choices if values[0] <= (column.max or 1e9))
        return number + 1 if column.type == "integer" else values[number]
    texts = {
        "currency": ("NOK", "EUR", "USD"),
        "rating": ("BBB-", "A", "NR"),
        "boolean": (True, False, True),
    }
    return texts.get(column.type, ("007", "Ålesund Sjø; A, B", "0070"))[number]


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize("name", TABLES)
def test_a_resaved_table_reads_the_same(load, name, way):
    columns = {n: c for n, c in TABLES[name].public.items() if n != "share_class"}
    rows = [[invented(column, number) for column in columns.values()] for number in range(3)]
    if name == "bonds":
        for row in rows:
            row[list(columns).index("coupon_type")] = "fixed"
    suffix, content = WAYS[way](list(columns), rows)
    found = load({name + suffix: content}, name)
    assert [[row[column] for column in columns] for row in found] == rows
    assert {row["status"] for row in found} == {"used"}


def test_spreadsheet_rows_are_reported_at_their_own_numbers(load):
    rows = [["A", dt.date(2020, 1, day), 5, spread] for day, spread in ((2, 1), (3, 2), (6, "x"))]
    suffix, content = WAYS["xlsx"](CDS.strip().split(","), rows)
    rejected = load({"cds_quotes" + suffix: content})[-1]
    assert (rejected["sheet"], rejected["line"], rejected["status"]) == ("Data", 6, "rejected")


@pytest.mark.parametrize("zone", ["Europe/Oslo", "+01:00"])
def test_a_parquet_timestamp_keeps_the_date_of_its_own_zone(load, zone):
    midnight = pa.array([dt.datetime(2020, 1, 1, 23)], pa.timestamp("us", "UTC")).cast(
        pa.timestamp("us", zone)
    )
    stream = io.BytesIO()
    pq.write_table(pa.table([[7.0], midnight, [5], [1.5]], names=CDS.strip().split(",")), stream)
    assert load({"cds_quotes.parquet": stream.getvalue()}).used("firm_id date") == [
        ("7", "2020-01-02")
    ]


def test_a_cell_may_state_its_own_unit(load):
    text = CDS + "A,2020-01-02,5Y,0.14%\nA,2020-01-03,6M,14 bp\n"
    assert load({"cds_quotes.csv": text}).used("tenor_years spread_bps") == [(0.5, 14), (5, 14)]


def test_a_spreadsheets_percent_is_read_as_it_is_shown(load):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    sheet = book.create_sheet("Data")
    sheet.append([])
    sheet.append([None, *CDS.strip().split(",")])
    for day, (value, style) in enumerate([(0.0057, "0.00%"), (0.0057, "0.000%"), (57, '0"%%"')]):
        sheet.append([None, "A", dt.date(2020, 1, day + 1), 5, value])
        sheet.cell(sheet.max_row, 5).number_format = style
    book.save(stream)
    assert load({"cds_quotes.xlsx": stream.getvalue()}).used("spread_bps") == [(57,)] * 3


@pytest.mark.parametrize("way", ["xlsx", "xls", "parquet"])
def test_a_stored_number_is_not_changed_by_decimal_commas_beside_it(load, way):
    suffix, content = WAYS[way](CDS.strip().split(","), [["A", "2020-01-02", "0,5", 1.234]])
    assert load({"cds_quotes" + suffix: content}).used("tenor_years spread_bps") == [(0.5, 1.234)]


def test_parquet_without_columns_is_refused(load):
    with pytest.raises(InputError, match="is empty"):
        load({"cds_quotes.parquet": WAYS["parquet"]([], [])[1]})


def test_another_script_needs_its_encoding_named(load):
    firms = {"firms.csv": "firm_id,currency\nЖильё,RUB\n".encode("cp1251")}
    with pytest.raises(InputError, match=r"firms.csv.*Set `encoding`"):
        load(firms, "firms")
    sources = {"sources.yml": "sources: [{files: firms.csv, encoding: cp1251}]"}
    assert load(sources, "firms").used("firm_id") == [("Жильё",)]


def far_off_cell():
    book, stream = openpyxl.Workbook(), io.BytesIO()
    book.active["A1"], book.active["XFD1048576"] = "firm_id", 1
    book.save(stream)
    return stream.getvalue()


@pytest.mark.parametrize(
    ("name", "content", "limit"),
    [
        ("firms.csv", lambda: "a," * 20_000, "number of columns"),
        ("firms.csv", lambda: "a" * (5 << 20), "longest line"),
        (
            "firms.csv.gz",
            lambda: gzip.compress(b"firm_id,currency\n" + b"a,b\n" * (20 << 20), 3),
            "compression ratio",
        ),
        ("firms.xlsx", far_off_cell, "rows times columns"),
    ],
)
def test_a_runaway_file_is_refused(load, name, content, limit):
    with pytest.raises(InputError, match=f"^{name}: is too large: its {limit}"):
        load({name: content()}, "firms")


def test_sizes_are_limited_on_disk_and_unzipped(load, tmp_path, monkeypatch):
    content = workbook({"Data": [["firm_id", "currency"]] + [["A", "USD"]] * 2000})
    unzipped = sum(member.file_size for member in zipfile.ZipFile(io.BytesIO(content)).infolist())
    monkeypatch.setattr(limits, "MAX_WORKBOOK_BYTES", unzipped - 1)
    with pytest.raises(InputError, match="unzipped size"):
        load({"firms.xlsx": content}, "firms")
    with (tmp_path / "firms.csv").open("wb") as sparse:
        sparse.truncate(limits.MAX_DATA_BYTES + 1)
    with pytest.raises(InputError, match=r"firms\.csv: is too large: its size"):
        load({}, "firms")
