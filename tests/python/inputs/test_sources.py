"""sources.yml, and the init and check commands."""

import pytest
from click.testing import CliRunner

from credit_spreads.cli import main
from credit_spreads.inputs.errors import InputError
from resaving import workbook

CDS = "firm_id,date,tenor_years,spread_bps\n"


@pytest.mark.parametrize("name", ["x.csv", "a/b/x.csv"])
def test_two_stars_stand_for_any_folders_or_none(load, name):
    sources = 'sources: [{files: "**/x.csv", table: cds_quotes, constants: {tenor_years: 7}}]'
    rows = load({name: "firm_id,date,spread_bps\nA,2020-01-02,9\n", "sources.yml": sources})
    assert rows.used("tenor_years") == [(7,)]


def test_one_file_anywhere_can_feed_two_tables(load):
    files = {
        "exports/x.csv": "Dato;Verdi;Gjeld\n02.01.2020;2,5;700\n03.01.2020;#N/A N/A;#N/A N/A\n",
        "sources.yml": """
sources:
  - {files: "*.csv", date_order: dmy, constants: {firm_id: 007}}
  - files: exports/*.csv
    table: equity_prices
    columns: {date: Dato, market_cap: Verdi}
    units: {market_cap: billions}
  - files: exports/*.csv
    table: fundamentals
    columns: {period_end: Dato, long_term_debt: Gjeld}
    constants: {period_months: 12}
    scale: {long_term_debt: 1000}
""",
    }
    assert load(files, "equity_prices").used("firm_id date market_cap") == [
        ("007", "2020-01-02", 2.5e9)
    ]
    assert load(files, "fundamentals").used("period_months long_term_debt") == [
        (12, 7e5),
        (12, None),
    ]


def test_wide_sheets_give_different_columns_of_the_same_rows(load):
    sheets = {
        "A": [["Day", "x", "y"], ["2020-01-02", 1.5, 2.5]],
        "B": [["Day", "x"], ["2020-01-02", 30]],
    }
    files = {
        "equity_prices.xlsx": workbook(sheets | {"Unwanted": sheets["B"]}),
        "sources.yml": """
identifiers: {x: NO, y: YES}
sources:
  - {files: equity_prices.xlsx, sheet: A, layout: wide, value: close}
  - files: equity_prices.xlsx
    sheet: B
    value: market_cap
    units: {market_cap: millions}
""",
    }
    assert load(files, "equity_prices").used("firm_id close market_cap") == [
        ("NO", 1.5, 3e7),
        ("YES", 2.5, None),
    ]


def test_wide_by_tenor_in_decimals(load):
    files = {
        "rates.csv": "Day,3M,5\n2020-01-02,0.015,-999\n2020-01-03,,0.0215\n",
        "sources.yml": """
sources:
  - files: rates.csv
    across: tenor_years
    value: rate_pct
    units: {rate_pct: decimal}
    missing: [-999]
    constants: {currency: NOK, curve: swap}
""",
    }
    assert load(files, "rates").used("tenor_years rate_pct") == [(0.25, 1.5), (5, 2.15)]


def test_a_transposed_table(load):
    files = {
        "fundamentals.csv": "Item,2019-12-31,2020-12-31\nLoans,5,6\ncash,1,2\n",
        "sources.yml": """
sources:
  - files: fundamentals.csv
    layout: transposed
    columns: {long_term_debt: Loans}
    constants: {firm_id: A, period_months: 12}
""",
    }
    found = load(files, "fundamentals").used("period_end long_term_debt cash")
    assert found == [("2019-12-31", 5, 1), ("2020-12-31", 6, 2)]


def test_settings_overrule_a_preset(load):
    files = {
        "cds_quotes.csv": "Date,A US Equity\n2020-01-02,80\n",
        "sources.yml": "sources: [{files: '*', constants: {tenor_years: 10}}]\n"
        "identifiers: {A: ACME}",
    }
    rows = load(files)
    assert rows.used("firm_id tenor_years") == [("ACME", 10)]
    assert "assumed" not in rows.said("note")


@pytest.mark.parametrize(
    ("row", "setting", "expected"),
    [
        ("A,01/02/2020,5,1", "date_order: mdy", ("2020-01-02", 1)),
        ('A,2020-01-02,5,"1,234"', "decimal: point", ("2020-01-02", 1234)),
    ],
)
def test_an_ambiguity_stops_and_names_the_setting_that_resolves_it(load, row, setting, expected):
    with pytest.raises(InputError, match=f"^cds_quotes.csv: .*`{setting}`"):
        load({"cds_quotes.csv": CDS + row})
    sources = f"sources: [{{files: cds_quotes.csv, {setting}}}]"
    assert load({"sources.yml": sources}).used("date spread_bps") == [expected]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("sources: [", "not valid YAML"),
        ("version: 2", "version"),
        ("source: []", "'source' is not one of"),
        ("identifiers: {a: b, a: c}", "repeated"),
        ("sources: [{table: firms}]", "needs `files`"),
        ("sources: [{files: nothing.csv}]", "matches no file"),
        ("sources: [{files: '*', dateorder: dmy}]", "not one of: .*date_order"),
        ("sources: [{files: '*', layout: tall}]", "not one of: .*wide"),
        ("sources: [{files: '*', columns: [a]}]", "should be a map"),
        ("sources: [{files: '*', columns: {spread: x}}]", "not one of: .*spread_bps"),
        (
            "sources: [{files: '*', units: {spread_bps: millions}}]",
            "not one of: decimal, percent, bps",
        ),
        ("sources: [{files: '*', scale: {spread_bps: lots}}]", "should be a number"),
        ("sources: [{files: '*', encoding: klingon}]", "is unknown"),
        ("sources: [{files: '*', columns: {currency: Ccy}}]", "'Ccy', which sources.yml names"),
    ],
)
def test_a_mistake_in_sources_is_named(load, text, message):
    with pytest.raises(InputError, match=message):
        load({"cds_quotes.csv": CDS + "A,2020-01-02,5,1\n", "sources.yml": text})


def run(*arguments):
    return CliRunner().invoke(main, list(map(str, arguments)))


def test_init_writes_templates_that_check_accepts_and_overwrites_nothing(tmp_path):
    (tmp_path / "firms.csv").write_text("firm_id,currency\nA,USD\n")
    assert "Left as they were: firms.csv" in run("init", tmp_path).output
    result = run("check", tmp_path)
    assert result.exit_code == 0
    assert "firms.csv: firms, layout long\n  1 rows read: 1 used" in result.output
    assert "No rates input, which is needed for" in result.output
    assert "Ignored" not in result.output


def test_check_reports_every_file_and_fails_if_one_would_stop_a_build(tmp_path):
    (tmp_path / "firms.csv").write_text("firm_id,currency\nA,USD\n")
    (tmp_path / "cds_quotes.csv").write_text(
        CDS + "A,2020-01-02,5,1\nA,2020-03-02,5,1\nB,2020-01-02,5,1\n"
    )
    (tmp_path / "rates.csv").write_text("date\n")
    result = run("check", tmp_path)
    assert result.exit_code == 1
    assert (
        "3 rows read: 2 used, 0 merged, 1 refused; date from 2020-01-02 to 2020-03-02"
        in result.output
    )
    assert "firm_id matches no usable row of firms, first on line 4: B" in result.output
    assert "ERROR rates.csv: lacks the required column" in result.output


def test_check_of_a_missing_folder_is_one_line(tmp_path):
    result = run("check", tmp_path / "nowhere")
    assert (result.exit_code, len(result.output.splitlines())) == (1, 1)


def test_a_missing_marker_is_a_number_however_it_is_written(load):
    rows = "firm_id;date;close;market_cap\nA;2020-01-02;999,00;5\nA;2020-01-03;99,90;6\n"
    sources = "sources: [{files: '*.csv', missing: [999, 99.9]}]"
    found = load({"equity_prices.csv": rows, "sources.yml": sources}, "equity_prices")
    assert found.used("close market_cap") == [(None, 5), (None, 6)]


def settings(*entries):
    return {"sources.yml": "currency: USD\nsources:\n" + "".join(f"  - {{{e}}}\n" for e in entries)}


def test_an_entry_may_give_one_fact_and_leave_the_rest_to_be_recognised(load):
    files = {"h.csv": "CUSIP,Issuer,Coupon,Maturity,Price\n000123AB5,Acme,4.5,2030-06-15,98.5\n"}
    rows = load(files | settings("files: h.csv, constants: {date: 2023-06-02}"), "bond_prices")
    assert rows.used("date clean_price") == [("2023-06-02", 98.5)]


def test_columns_may_come_from_the_names_of_files_and_sheets(load):
    book = workbook({"t10": [["Date", "Value"], ["2020-01-02", 80]]})
    entry = (
        "files: '*.xlsx', table: cds_quotes, columns: {spread_bps: Value}, "
        "from_file_name: 'v2-{firm_id}-*', from_sheet_name: 't{tenor_years}'"
    )
    assert load({"v2-x7-a.xlsx": book} | settings(entry)).used("firm_id tenor_years") == [
        ("x7", 10)
    ]
    with pytest.raises(InputError, match="does not fit"):
        load({"other.xlsx": book})


def test_values_are_mapped_and_rows_filtered(load):
    text = "firm_id,date,rating,Kind\nA,2020-01-02,9,final\nA,2020-01-03,10,draft\nB,2020-01-02,9,final\n"
    entry = (
        "files: ratings.csv, values: {rating: {9: BBB}}, keep: {Kind: [final]}, drop: {firm_id: B*}"
    )
    rows = load({"ratings.csv": text} | settings(entry), "ratings")
    assert rows.used("firm_id rating") == [("A", "BBB")]
    assert [row["status"] for row in rows] == ["used", "skipped", "skipped"]


@pytest.mark.parametrize("name", ["fundamentals.csv", "any.csv"])
def test_sums_differences_and_repeated_headings(load, name):
    text = (
        "Firm,End,Loans,Loans,Bonds - Net,All\nA,2019-12-31,1,20,300,1000\nA,2020-12-31,1,,300,\n"
    )
    entry = (
        f"files: {name}, units: millions, constants: {{period_months: 12}}, columns: {{firm_id: Firm, "
        "period_end: End, long_term_debt: 'Loans#2 + Bonds - Net', total_liabilities: All - Loans}"
    )
    rows = load({name: text} | settings(entry), "fundamentals")
    assert rows.used("long_term_debt total_liabilities") == [(300e6, None), (320e6, 999e6)]


@pytest.mark.parametrize(
    "setting", ["scale: {tenor_years: 0.08333}", "units: {tenor_years: months}"]
)
@pytest.mark.parametrize(
    "text",
    ["Date,5,60\n2020-01-02,1,2\n", "date,tenor_years,rate_pct\n2020-01-02,5,1\n2020-01-02,60,2\n"],
    ids=["wide", "long"],
)
def test_a_tenor_takes_a_scale_or_unit(load, setting, text):
    entry = f"files: rates.csv, constants: {{curve: swap}}, {setting}"
    assert load({"rates.csv": text} | settings(entry), "rates").used("tenor_years") == [
        (5 / 12,),
        (5,),
    ]


@pytest.mark.parametrize(
    "setting",
    [
        "units: {market_cap: millions}",
        "scale: {total_return: 2}",
        "look_ahead: true",
        "units: millions",
        "sheet: A",
        "keep: {Tier: a}",
        "drop: {Close: 2}",
        "columns: {close: Nope}",
        "date_origin: stata",
    ],
)
def test_a_setting_that_cannot_take_effect_is_an_error(load, setting):
    with pytest.raises(InputError, match=r"ACME\.csv"):
        load({"ACME.csv": "Date,Close\n2020-01-02,1\n"} | settings(f"files: ACME.csv, {setting}"))


@pytest.mark.parametrize(
    ("text", "setting", "table", "columns", "expected"),
    [
        (
            "Ticker,Date,Total debt (USD bn),Total assets\nA,2020-12-31,3,9000\n",
            "units: millions",
            "fundamentals",
            "total_debt total_assets",
            (3e9, 9e9),
        ),
        (
            "Ticker,Date,Total Assets,Net worth\nA,2020-12-31,9000,2000\n",
            "units: millions, columns: {total_liabilities: Total Assets - Net worth}",
            "fundamentals",
            "total_liabilities total_assets",
            (7e9, 9e9),
        ),
        (
            "Date,Ticker,Rating\n2020-01-02,A,9\n",
            "values: {rating: {9: BBB}}",
            "ratings",
            "rating",
            ("BBB",),
        ),
        (
            "Item,Type,2020-12-31\nTotal debt,Parent,500\nTotal debt,Group,2500\n",
            "units: millions, keep: {Type: Group}",
            "fundamentals",
            "total_debt",
            (2.5e9,),
        ),
        ("Date,Close\n21927,40\n", "date_origin: stata", "equity_prices", "date", ("2020-01-13",)),
        ("Date,Close\n18274,40\n", "date_origin: r", "equity_prices", "date", ("2020-01-13",)),
    ],
)
def test_a_setting_works_with_what_is_recognised(load, text, setting, table, columns, expected):
    rows = load({"ACME.csv": text} | settings(f"files: ACME.csv, {setting}"), table)
    assert rows.used(columns) == [expected]


def test_a_sum_that_lacks_a_part_is_noted(load):
    files = {"a.csv": "Ticker,Date,Loans,Bonds\nA,2019-12-31,1,2\nA,2020-12-31,1,n.a.\n"}
    entry = "files: a.csv, units: millions, columns: {total_debt: Loans + Bonds}"
    said = load(files | settings(entry), "fundamentals").said("note")
    assert "lacks a part of Loans + Bonds, which counts as 0, first on line 3" in said


def test_one_unit_for_all_amounts_does_not_overrule_every_heading(load):
    files = {"a.csv": "Ticker,Date,Total debt (USD bn)\nA,2020-12-31,3\n"}
    with pytest.raises(InputError, match="headings in billions"):
        load(files | settings("files: a.csv, units: millions"), "fundamentals")
