import datetime as dt

import duckdb
import pytest

from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.survey import survey_folder
from credit_spreads.inputs.wrds.trace import read_tapes


def read(folder, *dates, cusip="999999AA1"):
    (folder / "data").mkdir()
    rows = "".join(f"{cusip},{date},T,100,1000\n" for date in dates)
    (folder / "data/tape.csv").write_text(
        f"cusip_id,trd_exctn_dt,trc_st,rptd_pr,entrd_vol_qt\n{rows}"
    )
    tapes = survey_folder(folder / "data", folder).wrds.tapes
    return read_tapes(duckdb.connect(), tapes).project("date, problem").fetchall()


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


def test_a_long_identifier_is_not_cut_to_a_cusip(tmp_path):
    assert "is no CUSIP" in read(tmp_path, "2011-03-07", cusip="US999999AA10")[0][1]
