import datetime as dt

import duckdb
import pytest

from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.formats import grid
from credit_spreads.inputs.survey import survey_folder
from credit_spreads.inputs.wrds.trace import read_tapes


def messages(folder, content, columns):
    (folder / "data").mkdir()
    (folder / "data/tape.csv").write_bytes(content)
    tapes = survey_folder(folder / "data", folder).wrds.tapes
    return read_tapes(duckdb.connect(), tapes).project(columns).fetchall()


def read(folder, *dates, cusip="999999AA1"):
    rows = "".join(f"{cusip},{date},T,100,1000\n" for date in dates)
    text = f"cusip_id,trd_exctn_dt,trc_st,rptd_pr,entrd_vol_qt\n{rows}"
    return messages(folder, text.encode(), "date, problem")


@pytest.mark.parametrize(
    ("above", "separator", "cells"),
    [
        ("TRACE, as downloaded\n\n", ",", ["99.125", "25000"]),
        ("sep=;\n", ";", ["99,125", "25.000"]),
        ("", ";", ["99,125", "25 000"]),
        ("", "\t", ["99.125", "25,000"]),
        ("", ", ", ["99.125", "25000"]),
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8", "cp1252", "utf-16"])
@pytest.mark.parametrize("large_bytes", [0, 10_000])
def test_a_resaved_tape_reads_the_same(
    tmp_path, monkeypatch, above, separator, cells, encoding, large_bytes
):
    monkeypatch.setattr(grid, "MIN_BYTES_TO_SCAN", large_bytes)
    header = ["cusip_id", "trd_exctn_dt", "trc_st", "wis_fl", "name", "rptd_pr", "entrd_vol_qt"]
    row = ["999999AA1", "2011-03-07", "T", "Y", "Nestlé", *cells]
    text = above + "".join(separator.join(own) + "\n" for own in (header, row, row))
    found = messages(tmp_path, text.encode(encoding), "price, size, is_when_issued, problem")
    assert found == [(99.125, 25_000, True, None)] * 2


@pytest.mark.parametrize(
    "dates",
    [
        ("03/07/2011", "03/14/2011"),
        ("07/03/2011", "14/03/2011"),
        ("07.03.2011",),  # 3 July was a Sunday
        ("03/07/2011",),
        ("07-Mar-2011",),
    ],
)
def test_the_order_of_day_and_month_is_read_from_the_tape(tmp_path, dates):
    assert read(tmp_path, *dates)[0] == (dt.date(2011, 3, 7), None)


def test_a_tape_that_opens_with_one_doubtful_day_is_read_further(tmp_path):
    assert read(tmp_path, *["07/01/2002"] * 2000, "07/15/2002")[0][0] == dt.date(2002, 7, 1)


def test_an_order_that_cannot_be_told_stops_the_build(tmp_path):
    with pytest.raises(InputError, match=r"tape\.csv.*day or the month first"):
        read(tmp_path, "03/08/2011")


@pytest.mark.parametrize(
    "text",
    [
        *("13:36:22", "01:36:22 PM", "0 days 13:36:22", "01jan1960 13:36:22"),
        *("48982", "133622", "0.566921296", "48982000", "48982000000", "48982000000000"),
    ],
)
def test_a_time_of_day_in_each_programs_way(tmp_path, text):
    content = "cusip_id,trd_exctn_dt,trd_exctn_tm,trc_st,rptd_pr,entrd_vol_qt\n"
    content += f"999999AA1,2011-03-07,{text},T,100,1000\n"
    assert messages(tmp_path, content.encode(), "time") == [(dt.time(13, 36, 22),)]


def test_a_long_identifier_is_not_cut_to_a_cusip(tmp_path):
    assert "is no CUSIP" in read(tmp_path, "2011-03-07", cusip="US999999AA10")[0][1]
