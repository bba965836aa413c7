"""Reading and checking input files, without dbt."""

import datetime as dt
import gzip

import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.survey import survey_folder

CDS = "firm_id,date,tenor_years,spread_bps\n"
GOOD = "A,2020-01-02,5,10\nA,2020-01-03,5,11\nA,2020-01-06,5,12\n"


def problems(rows):
    return [(row["line"], *problem.values()) for row in rows for problem in row["problems"] or []]


@pytest.mark.parametrize(
    ("line", "column", "value", "reason"),
    [
        ("A,2020-02-30,5,1", "date", "2020-02-30", "is not a date"),
        ("A,infinity,5,1", "date", "infinity", "is not a date"),
        ("A,0020-01-07,5,1", "date", "0020-01-07", "is outside the years"),
        ("A,2020-01-07,5,inf", "spread_bps", "inf", "is not a number"),
        ("A,2020-01-07,5,1e999", "spread_bps", "1e999", "is too large"),
        ("A,2020-01-07,5,1e300", "spread_bps", "1e300", "is too large"),
        ("A,2020-01-07,5,NaN", "spread_bps", "NaN", "is empty"),
        ("A,2020-01-07,5,-1", "spread_bps", "-1", "is below 0"),
        ("A,2020-01-07,0,1", "tenor_years", "0", "is not above 0"),
        (",2020-01-07,5,1", "firm_id", None, "is empty"),
        ("B,2020-01-07,5,1", "firm_id", "B", "matches no usable row of firms"),
        ("A,2020-01-07,5", None, "A,2020-01-07,5", "has 3 cells where the header has 4"),
        ("A,2020-01-07,5,1,9", None, "A,2020-01-07,5,1,9", "has 5 cells where the header has 4"),
    ],
)
def test_a_bad_row_is_rejected_with_its_line_and_reason(load, line, column, value, reason):
    rows = load(
        {"firms.csv": "firm_id,currency\nA,USD\n", "cds_quotes.csv": f"{CDS}{GOOD}{line}\n"}
    )
    assert [row["status"] for row in rows] == ["used"] * 3 + ["rejected"]
    ((found_line, found_column, found_value, found_reason, scope),) = problems(rows)
    assert (found_line, found_column, found_value, scope) == (5, column, value, "row")
    assert found_reason.startswith(reason)


def test_line_numbers_survive_blank_lines_and_quoted_line_breaks(load):
    text = 'firm_id,currency,name\nA,USD,"two\nlines"\n\nB,usd,b\n,,\nC,dollar,c\n'
    rows = load({"firms.csv": text}, "firms")
    assert [(row["line"], row["currency"]) for row in rows] == [(2, "USD"), (5, "USD"), (7, None)]
    assert rows[0]["name"] == "two\nlines"


@pytest.mark.parametrize(
    ("last_line", "status"),
    [
        ("Z,2020-01-02,5,7", "used"),
        ("Z,2020-01-02,5Y,7", "used"),
        (" Z ,2020-01-02,5,7", "used"),
        ("Z,2020-01-02,x,7", "rejected"),
        ("Z,2020-01-02,5,nan", "rejected"),
        ("Z,2020-01-02,5,-7", "rejected"),
        ("Z,2020-01-02,5,", "rejected"),
        ("Z,0020-01-02,5,7", "rejected"),
        (f"F{2:0200d},2020-01-02,5,2", "duplicate"),
    ],
    ids=lambda value: value[-18:],
)
def test_a_large_file_is_judged_like_a_small_one(load, last_line, status):
    """Large clean files take a short cut, which one flaw at the very end must rule out."""
    lines = "".join(f"F{line:0200d},2020-01-02,5,{line}\n" for line in range(2, 6000))
    *rows, last = load({"cds_quotes.csv": f"{CDS}{lines}{last_line}\n"})
    assert all(row["line"] == row["spread_bps"] and row["status"] == "used" for row in rows)
    assert (last["line"], last["status"]) == (6000, status)
    assert status != "used" or (last["firm_id"], last["tenor_years"]) == ("Z", 5)


@pytest.mark.parametrize("tenor", ["5", "5Y"])
def test_line_numbers_hold_in_a_file_read_in_parallel(load, tenor):
    lines = "".join(
        f"F{line % 1000:0200d},{1900 + line // 1000}-01-02,{tenor},{line}\n"
        for line in range(2, 150_000)
    )
    assert all(row["line"] == row["spread_bps"] for row in load({"cds_quotes.csv": CDS + lines}))


def test_a_bad_optional_cell_is_reported_and_its_row_kept(load):
    rows = load(
        {"equity_prices.csv": "firm_id,date,close,market_cap\nA,2020-01-02,x,7\n"}, "equity_prices"
    )
    assert (rows[0]["status"], rows[0]["close"], rows[0]["market_cap"]) == ("used", None, 7)
    assert problems(rows) == [(2, "close", "x", "is not a number", "cell")]


def test_a_bad_bond_term_does_not_fall_back_to_a_default(load):
    text = (
        "bond_id,firm_id,maturity_date,day_count\n1,A,2030-01-01,act/act\n2,A,2030-01-01,ACT/366\n"
    )
    rows = load({"bonds.csv": text}, "bonds")
    assert [(row["status"], row["day_count"]) for row in rows] == [
        ("used", "ACT/ACT"),
        ("rejected", None),
    ]


def test_identifiers_stay_text(load):
    rows = load({"firms.csv": "firm_id,currency\n007,USD\nNA,USD\n1e5,USD\n"}, "firms")
    assert [row["firm_id"] for row in rows] == ["007", "NA", "1e5"]


def test_exact_duplicates_collapse_and_conflicting_ones_are_all_rejected(load):
    rows = load({"cds_quotes.csv": CDS + GOOD + "A,2020-01-02,5.0,10.00\nA,2020-01-03,5,99\n"})
    statuses = [row["status"] for row in rows]
    assert statuses == ["used", "rejected", "used", "duplicate", "rejected"]
    assert [problem[:3] for problem in problems(rows)] == [
        (3, "spread_bps", "11.0"),
        (6, "spread_bps", "99.0"),
    ]
    assert "cds_quotes.csv line 6" in problems(rows)[0][3]


def test_files_may_give_different_columns_of_the_same_rows(load):
    files = {
        "equity_prices/a.csv": "firm_id,date,close\nA,2020-01-02,5\n",
        "equity_prices/b.csv": "firm_id,date,market_cap\nA,2020-01-02,500\n",
    }
    (used,) = [row for row in load(files, "equity_prices") if row["status"] == "used"]
    assert (used["close"], used["market_cap"]) == (5, 500)


def test_a_misspelt_optional_column_is_reported(load):
    text = "firm_id,period_end,period_months,long_term_dept\nA,2019-12-31,12,5\n"
    said = load({"fundamentals.csv": text}, "fundamentals").said("column")
    assert said == "long_term_dept is not a column of fundamentals (is it long_term_debt?)"


def test_missing_markers_count_in_optional_text(load):
    text = "firm_id,date,agency,bond_id,rating\nA,2020-01-02,NA,NA,BBB\n"
    assert load({"ratings.csv": text}, "ratings").used("agency bond_id") == [(None, None)]


def test_pence_are_not_read_as_pounds(load):
    rows = load({"firms.csv": "firm_id,currency\nA,GBp\nB,gbp\nC,GBP\n"}, "firms")
    assert rows.used("firm_id currency") == [("B", "GBP"), ("C", "GBP")]


def test_the_prices_of_a_rejected_bond_do_not_stop_the_build(load):
    files = {
        "bonds.csv": "bond_id,firm_id,maturity_date\nB1,A,2030-01-01\nB2,A,9999-12-31\n",
        "bond_prices/B2.csv": "bond_id,date,clean_price\nB2,2020-01-02,99\n",
    }
    assert problems(load(files, "bond_prices")) == [
        (2, "bond_id", "B2", "matches no usable row of bonds", "row")
    ]


def parquet_bytes():
    sink = pa.BufferOutputStream()
    days = [dt.datetime(2020, 1, day) for day in (2, 3, 6)]
    columns = {
        "firm_id": ["A"] * 3,
        "date": days,
        "tenor_years": [5] * 3,
        "spread_bps": [10.0, 11, 12],
    }
    pq.write_table(pa.table(columns), sink)
    return sink.getvalue().to_pybytes()


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("cds_quotes.parquet", parquet_bytes()),
        ("cds_quotes.csv.gz", gzip.compress((CDS + GOOD).encode(), mtime=0)),
        ("cds_quotes.tsv", (CDS + GOOD).replace(",", "\t")),
        ("cds_quotes/it's [a] {{ *x* }}.csv", CDS + GOOD),
        ("cds_quotes/firm_id=B.csv", CDS + GOOD),
    ],
    ids=lambda value: value if isinstance(value, str) and "\n" not in value else "",
)
def test_other_containers_give_the_same_rows(load, name, content):
    rows = load({name: content})
    assert [(row["file"], row["firm_id"], row["date"].day, row["spread_bps"]) for row in rows] == [
        (name, "A", 2, 10),
        (name, "A", 3, 11),
        (name, "A", 6, 12),
    ]


NEGATIVE_DEBT = "firm_id,period_end,period_months,long_term_debt\n" + "".join(
    f"A,{year}-12-31,12,-5\n" for year in range(2000, 2012)
)


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("cds_quotes.csv", "firm_id,date,spread_bps\n", "lacks the required column tenor_years"),
        ("equity_prices.csv", "firm_id,date\n", "column close or adjusted_close or market_cap"),
        ("cds_quotes.csv", CDS.strip() + ",Date\n", "the column Date appears twice"),
        (
            "cds_quotes.csv",
            CDS + GOOD.replace(",5,", ",x,", 2),
            "2 of 3 rows.*Line 2: tenor_years 'x'",
        ),
        ("cds_quotes.csv", CDS + 'A,2020-01-02,5,"10\n' + GOOD, "line 2 has broken quotes"),
        ("cds_quotes.csv", "", "is empty"),
        ("cds_quotes.parquet", "not parquet", "cannot be read"),
        (
            "cds_quotes.csv.gz",
            gzip.compress((CDS + GOOD).encode(), mtime=0)[:-12],
            "cannot be read",
        ),
        ("fundamentals.csv", NEGATIVE_DEBT, "12 of 12 cells in long_term_debt.*is below 0"),
        (
            "scenarios.csv",
            "scenario,model\na,ehh\nb,ehh\nc,mertno\n",
            "'mertno' is not one of: black_cox, credit_grades, ehh",
        ),
        ("scenarios.csv", "scenario,recovry_rate\na,0.4\n", "Valid columns: .*recovery_rate"),
        ("scenarios.csv", "scenario,recovery_rate\na,40\n", "recovery_rate '40' is above 1"),
        (
            "periods.csv",
            "period_set,period,start_date,end_date\na,b,2020-01-02,2020-01-01\n",
            "is before",
        ),
    ],
    ids=lambda value: "" if isinstance(value, bytes) or "\n" in value else value,
)
def test_what_stops_a_build_names_the_file_and_the_cause(load, name, content, message):
    with pytest.raises(InputError, match=f"^{name}.*{message}"):
        load({name: content}, name.split(".")[0])


def test_a_wrong_data_folder_is_an_error_not_an_empty_warehouse(tmp_path):
    with pytest.raises(InputError, match="does not exist"):
        survey_folder(tmp_path / "nowhere", tmp_path)
    (tmp_path / "prices.csv").touch()
    with pytest.raises(InputError, match=r"holds no input table.*equity_prices"):
        survey_folder(tmp_path, tmp_path)
