"""Files under any name, with invented values in the layouts of public exports."""

import io
import json
import zipfile

import pandas as pd
import pytest

from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.formats import limits
from credit_spreads.inputs.survey import survey_folder
from resaving import workbook
from test_vendors import CASES as VENDOR_CASES
from test_vendors import FIRMS, unindent

USD = {"sources.yml": "currency: USD"}
HOLDINGS = """Some Bond Fund
    Fund Holdings as of,"Mar 14, 2024"
    Shares Outstanding,"1,000.00"

    Name,Sector,Asset Class,CUSIP,Price,Maturity,Coupon (%),Rating
    ACME CORP,Technology,Fixed Income,000123AB5,98.5,15-Jun-70,4.5,BBB1
    TREASURY NOTE,Treasury,Fixed Income,000999AA0,99,15-Jun-30,2,AAA
    BLK CSH FND,Cash and/or Derivatives,Money Market,000998AA2,1,-,5,-
    Total,,,,,,,
    "Holdings may change, and are no advice."
    """
STATEMENT = "firm_id period_end period_months currency short_term_debt long_term_debt"
CASES = {
    "a fund's holdings give bonds": (
        {"x/h.csv": HOLDINGS},
        "bonds",
        "bond_id firm_id maturity_date coupon_pct",
        [("000123AB5", "ACME CORP", "2070-06-15", 4.5)],
    ),
    "and prices": ({"h.csv": HOLDINGS}, "bond_prices", "date clean_price", [("2024-03-14", 98.5)]),
    "and ratings": ({"h.csv": HOLDINGS}, "ratings", "bond_id rating", [("000123AB5", "BBB+")]),
    "terms in the name, and an ISIN under a vague heading": (
        {
            "h.csv": """Name,Identifier,Coupon,Local Currency,Maturity
            ACME CORP SR UNSECURED 06/30 4.5,US000123AB54,4.5,US Dollar,06/15/2030"""
        },
        "bonds",
        "firm_id currency",
        [("ACME CORP", "USD")],
    ),
    "a bond search": (
        {
            "a.csv": """Issuer Name,Ticker,Cpn,Maturity,Mty Type,ISIN,Cpn Freq Des,Day Cnt Des
            Acme Corp,ACME,5.5,15.06.2031,CALLABLE,XS0000000017,S/A,ISMA-30/360"""
        },
        "bonds",
        "firm_id coupon_frequency day_count is_callable",
        [("ACME", 2, "30E/360", True)],
    ),
    "a bond's own symbol, and a date in the file's name": (
        {
            "screen 2024-03-14.csv": """Issuer Name,Symbol,Coupon,Maturity,Moody's,S&P,Price
            ACME CORP,ACME4012345,4.500,06/15/2030,Baa2,BBB-,98.5"""
        },
        "ratings",
        "firm_id date agency rating",
        [
            ("ACME CORP", "2024-03-14", "Moody's", "BAA2"),
            ("ACME CORP", "2024-03-14", "S&P", "BBB-"),
        ],
    ),
    "datastream's mnemonics": (
        {"a.csv": "Type,RD,CD,CTYP,C,CompName\n12345K,1032015,1030109,FIX,5.95,ACME INCORPORATED"},
        "bonds",
        "bond_id maturity_date coupon_frequency coupon_pct",
        [("12345K", "2015-03-01", 2, 5.95)],
    ),
    "terms from a series' name": (
        {
            "a.csv": "Name,ACME CO. 2003 4 3/4% 01/12/13 S - GROSS PRICE\nCode,12345K(GP)\n2004-01-05,99"
        },
        "bonds",
        "bond_id firm_id maturity_date coupon_pct",
        [("12345K", "ACME CO", "2013-12-01", 4.75)],
    ),
    "a price history below statistics": (
        {
            "XS0000000017.csv": """Acme Corp | Price History
            High,140.5,2020-12-31
            Date,Bid,Ask,BidYld,Z Spread,Redemption Date
            2023-01-31,99.5,100.5,4.7,142,2034-02-17"""
        },
        "bond_prices",
        "bond_id bid_price ask_price spread_bps",
        [("XS0000000017", 99.5, 100.5, 142)],
    ),
    "single trades": (
        {
            "t.csv": """Date,Time,Status,Quantity,Price,Contra Party Type,CUSIP
            1/2/2019,13:52:25,T,1MM+,100,D,000123AB5
            1/2/2019,13:52:26,T,1000000,100,D,000123AB5
            1/2/2019,13:53:00,T,2000000,102,C,000123AB5
            1/2/2019,13:54:00,Cancel,2000000,50,C,000123AB5"""
        },
        "bond_prices",
        "date clean_price volume trade_count",
        [("2019-01-02", 101, 4e6, 3)],
    ),
    "monthly bond returns, where t_spread is no credit spread": (
        {
            "r.csv": """date,cusip,t_date,t_spread,coupon,maturity,price_eom,company_symbol
            2017-01-31,000123AB5,2017-01-27,0.0006,1.9,2020-01-27,100.5,ACME"""
        },
        "bond_prices",
        "date clean_price spread_bps",
        [("2017-01-27", 100.5, None)],
    ),
    "a statement under a title block": (
        {
            "Acme.csv": """Company Name,Acme PLC,
            Scaling,Millions,
            Period,Semiannual,
            Export Date,2023-02-16,
            Statement Data,2023,2022
            Period End Date,2022-09-30,2022-03-31
            Standardized Currency,EUR,EUR
            Total Liabilities,,
            Short-Term Debt & Current Portion of Long-Term Debt,5,6
            Debt - Long-Term - Total,70.5,71"""
        },
        "fundamentals",
        STATEMENT,
        [
            ("Acme PLC", "2022-03-31", 6, "EUR", 6e6, 71e6),
            ("Acme PLC", "2022-09-30", 6, "EUR", 5e6, 70.5e6),
        ],
    ),
    "debt in parts, with filing dates and a count in units": (
        {
            "a.csv": """Acme Corporation | Balance Sheet,,
            Currency: U.S. Dollar (USD),,
            Magnitude: Thousands (K),,
            ,2021 FY,2022 FY
            Period Ended,2021-12-31,2022-12-31
            Financial Filing Date,2022-02-11,2023-02-03
            Short-term Borrowings,NA,20
            Curr. Port. of Long-term Debt,99,100
            Long-term Debt,3943,4000
            Total Common Shares Outstanding (actual),5000000,5100000"""
        },
        "fundamentals",
        "published_on short_term_debt shares_outstanding",
        [("2022-02-11", 99e3, 5e6), ("2023-02-03", 120e3, 5.1e6)],
    ),
    "estimates are no accounts": (
        {
            "fa.csv": """Acme Corp (ACME US) - Standardized,,,
            In Millions of EUR except Per Share,,FY 2022,FY 2023 Est
            12 Months Ending,,12/31/2022,12/31/2023
            + ST Debt,BS_ST_BORROW,600.0,700
            + LT Debt,BS_LT_BORROW,"2,600.0",2700"""
        },
        "fundamentals",
        STATEMENT,
        [("ACME", "2022-12-31", 12, "EUR", 6e8, 2.6e9)],
    ),
    "shares and money in different units": (
        {
            "ACME.csv": """"BALANCE SHEETS - USD ($) shares in Thousands, $ in Millions","Dec. 31, 2023"
            Total assets,"9,000.5"
            Common stock shares outstanding,"100,000"
            """
        },
        "fundamentals",
        "total_assets shares_outstanding",
        [(9000.5e6, 1e8)],
    ),
    "a cash flow statement's debt is a change": (
        {
            "ACME.csv": "USD m,Dec-22,Dec-23\nCash from operations,5,6\nLong-term debt,1,2\nDividends,(3),(4)"
        },
        "fundamentals",
        "period_end long_term_debt dividends_paid",
        [("2022-12-31", None, 3e6), ("2023-12-31", None, 4e6)],
    ),
    "net flows keep their signs": (
        {
            "us-cashflow.csv": """Ticker;Fiscal Period;Report Date;Dividends Paid;Cash from (Repurchase of) Equity
            ACME;Q1;2020-03-31;-3000000000;500
            ACME;Q2;2020-06-30;-3000000000;-700"""
        },
        "fundamentals",
        "period_months dividends_paid share_buybacks",
        [(3, 3e9, 0), (3, 3e9, 700)],
    ),
    "cash flows that add up through the year": (
        {
            "ACME.csv": "Quarter end,Assets,Revenue,Capital expenditures\n"
            + "".join(
                f"{y}Q{q},9000000000,50,{10 * q}\n" for y in (2018, 2019) for q in (1, 2, 3, 4)
            )
        },
        "fundamentals",
        "revenue capex",
        [(50, 10)] * 8,
    ),
    "a row per item": (
        {
            "a.csv": "ticker,date,item,value\nACME,2020-12-31,Total Debt,3000000000\nACME,2020-12-31,Cash,5"
        },
        "fundamentals",
        "firm_id total_debt cash",
        [("ACME", 3e9, 5)],
    ),
    "several firms' statements by year": (
        {
            "a.csv": "Company,Item,2019\nAcme Corp,Total debt (EUR m),3000\nBolt PLC,Total debt (EUR m),300"
        },
        "fundamentals",
        "firm_id period_end currency total_debt",
        [("Acme Corp", "2019-12-31", "EUR", 3e9), ("Bolt PLC", "2019-12-31", "EUR", 3e8)],
    ),
    "compustat global": (
        {"g.csv": "gvkey,datadate,datafmt,consol,curcd,dltt\n200001,2020-12-31,HIST_STD,C,NOK,7.5"},
        "fundamentals",
        "currency long_term_debt",
        [("NOK", 7.5e6)],
    ),
    "dollar signs": (
        {"nasdaq/acme.csv": 'Date,Close/Last,Volume,Open\n03/13/2024,$290.73,"3,028,869",$291.39'},
        "equity_prices",
        "firm_id date close",
        [("ACME", "2024-03-13", 290.73)],
    ),
    "london quotes in pence": (
        {"ACME.L.csv": "Date,Close,Adj Close\n2020-01-02,146.5,140"},
        "equity_prices",
        "close currency",
        [(1.465, "GBP")],
    ),
    "and so does datastream, but not market values": (
        {"a.csv": "Name,ACME,ACME\nCode,ACME(UP),ACME(MV)\nCURRENCY,£,£\n2020-01-02,146.5,390"},
        "equity_prices",
        "close market_cap currency",
        [(1.465, 390e6, "GBP")],
    ),
    "pence in a title block": (
        {"a.csv": "Security,ACME LN Equity\nCurrency,GBp\nDate,PX_LAST\n43832,950"},
        "equity_prices",
        "firm_id close",
        [("ACME", 9.5)],
    ),
    "firms above their items": (
        {"a.csv": ",Acme Corp,,Bolt PLC,\nDate,Price,CDS 3Y,Price,CDS 3Y\n2020-01-02,40,120,10,80"},
        "cds_quotes",
        "firm_id tenor_years spread_bps",
        [("Acme Corp", 3, 120), ("Bolt PLC", 3, 80)],
    ),
    "an index and cash are no firms": (
        {"stock prices.csv": "Date,ACME,^GSPC,Cash,LOW\n2020-01-02,40,3200,1,120"},
        "firms",
        "firm_id",
        [("ACME",), ("LOW",)],
    ),
    "dates across": (
        {"cds 5y.csv": "Company,2020-01-31,2020-02-28,2020-03-31\nAcme Corp,120,,300"},
        "cds_quotes",
        "date spread_bps",
        [("2020-01-31", 120), ("2020-03-31", 300)],
    ),
    "a column per tenor": (
        {"cds.csv": "Date,Ticker,Company,PX1,PX10\n2015-01-01,ACME,Acme Inc,14.85,168"},
        "cds_quotes",
        "firm_id tenor_years spread_bps",
        [("ACME", 1, 14.85), ("ACME", 10, 168)],
    ),
    "a yield that is headed as a price": (
        {"Germany 10-Year Bond Yield Historical Data.csv": "Date,Price,Open\n01/16/2024,2.25,2.2"},
        "rates",
        "currency curve tenor_years rate_pct",
        [("EUR", "government", 10, 2.25)],
    ),
    "norges bank's zero-coupon yields": (
        {
            "a.csv": "FREQ;Frequency;TENOR;Tenor;TIME_PERIOD;OBS_VALUE\nB;Business;9M;9 months;2020-01-02;1,32"
        },
        "rates",
        "currency tenor_years rate_pct",
        [("NOK", 0.75, 1.32)],
    ),
    "the ecb's reference rates": (
        {"eurofxref-hist.csv": "Date,USD,NOK\n2020-01-02,1.12,9.8"},
        "fx_rates",
        "from_currency to_currency rate",
        [("EUR", "NOK", 9.8), ("EUR", "USD", 1.12)],
    ),
    "short-term and national ratings are not long-term global ones": (
        {
            "a.csv": """rating_agency_name,issuer_name,rating,rating_action_date,rating_type_term
            DBRS,Acme Corp,BBB (low),2021-03-02,Long Term
            Fitch,Acme Corp,A-,2021-03-02,Long Term
            Fitch,Acme Corp,B,2020-03-02,Short Term
            Fitch,Acme Corp,AAA(mex),2021-04-02,Long Term"""
        },
        "ratings",
        "agency rating",
        [("DBRS", "BBB-"), ("Fitch", "A-")],
    ),
}


@pytest.mark.parametrize("case", CASES)
def test_a_layout_is_read_without_settings(load, case):
    files, table, columns, expected = CASES[case]
    written = {name: unindent(text) for name, text in files.items()}
    assert load(written | USD, table).used(columns) == expected


# These say nothing of their table but by their place.
NEEDS_A_NAME = {
    "bloomberg, a column per security",
    "dates in the last column",
    "row numbers, and a column without a heading",
}


@pytest.mark.parametrize(
    "case", [c for c in VENDOR_CASES if not c.startswith(("yahoo, t", "yfinance h", "yfinance s"))]
)
def test_a_vendors_file_reads_the_same_under_any_name(load, case):
    name, text, columns, expected = VENDOR_CASES[case]
    table, _, rest = name.replace(".csv", "").partition("/")
    name = f"downloads/{rest or ('my cds' if case in NEEDS_A_NAME else 'export')}.csv"
    assert load(FIRMS | {name: unindent(text)}, table).used(columns) == expected


@pytest.mark.parametrize(
    ("heading", "years"),
    [
        ("SVENY01", 1),
        ("3mth", 0.25),
        ("CMT_1Y", 1),
        ("1.5yr", 1.5),
        ("y10", 10),
        ("BC_30YEAR", 30),
        ("ZC025YR", 0.25),
        ("5J", 5),
    ],
)
def test_a_curves_headings(load, heading, years):
    files = {"US Treasury curve.csv": f"Date,{heading},20Y\n2020-01-02,1.5,2.5\n"}
    assert load(files, "rates").used("currency curve tenor_years rate_pct") == sorted(
        [("USD", "government", float(years), 1.5), ("USD", "government", 20.0, 2.5)], key=str
    )


def test_company_facts_keep_each_filings_date(load):
    def facts(unit, *rows):
        names = ("end", "val", "filed", "form", "start")
        return {"units": {unit: [dict(zip(names, row, strict=False)) for row in rows]}}

    annual, later = ("2020-02-10", "10-K"), ("2021-02-10", "10-K")
    gaap = {
        "LongTermDebt": facts("USD", ("2019-12-31", 900, *annual), ("2019-12-31", 950, *later)),
        "LongTermDebtCurrent": facts("USD", ("2019-12-31", 100, *annual)),
        "CommercialPaper": facts("USD", ("2019-12-31", 20, *annual)),
        "InterestExpense": facts("USD", ("2019-09-30", 30, "2019-11-01", "10-Q", "2019-01-01")),
    }
    document = json.dumps({"cik": 123, "entityName": "Acme Inc.", "facts": {"us-gaap": gaap}})
    rows = load({"companyfacts_ACME.json": document}, "fundamentals")
    assert rows.used(
        "firm_id period_months published_on short_term_debt long_term_debt interest_expense"
    ) == [
        ("ACME", 12, "2020-02-10", 120, 800, None),
        ("ACME", 12, "2021-02-10", None, 950, None),
        ("ACME", 9, "2019-11-01", None, None, 30),
    ]


def test_a_stata_file_with_years_to_maturity(load):
    stream = io.BytesIO()
    cells = [
        ["Security ID", "Issuer", "Coupon", "Maturity"],
        ["AB123456 Corp", "Acme Inc", "4.5", "2"],
    ]
    pd.DataFrame(cells, columns=list("ABCD")).to_stata(stream, write_index=False)
    files = {
        "b.dta": stream.getvalue(),
        "sources.yml": "currency: USD\nsources: [{files: b.dta, date: 2021-03-01}]",
    }
    assert load(files, "bonds").used("firm_id maturity_date") == [("Acme Inc", "2023-03-01")]


def zipped(members):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return stream.getvalue()


PRICES = "Date,Close,Adj Close\n2020-01-02,10,9\n"


def skipped(rows):
    return {own.file: own.reason for own in rows.survey.skipped}


def test_what_is_no_input_is_listed_and_stops_nothing(load):
    files = {
        "a/ACME.csv": PRICES,
        "a/copy/ACME.csv": PRICES,
        "model.R": "x <- 1",
        "paper.pdf": b"%PDF\x00\xff",
        "notes.txt": "Some words, and more words.\nA second line.",
        "broken.xlsx": b"PK\x03\x04 no workbook",
        "out.csv": "ticker,date,close,model_spread\nACME,2020-01-02,99,5\n",
        "returns.csv": "Date,ACME,BOLT\n2020-01-02,-0.01,0.02\n",
        "tape.csv": "cusip_id,trd_exctn_dt,trc_st,rptd_pr\n000123AB5,2020-01-02,X,99\n",
    }
    rows = load(files | USD, "equity_prices")
    assert rows.used("firm_id close") == [("ACME", 10)]
    assert skipped(rows).keys() == files.keys() - {"a/ACME.csv"}
    assert "results" in skipped(rows)["out.csv"]
    assert "copy of a/ACME.csv" in skipped(rows)["a/copy/ACME.csv"]


def test_sheets_and_nested_zips_are_told_apart_one_by_one(load):
    book = workbook(
        {
            "ACME": [["Date", "Close"], ["2020-01-02", 10]],
            "BOLT": [["Date", "Close"], ["2020-01-02", 20]],
            "Treasury": [["Date", "1Y", "5Y"], ["2020-01-02", 1.5, 2]],
        }
    )
    files = {"all.zip": zipped({"../../inner.zip": zipped({"data.xlsx": book})})} | USD
    assert load(files, "equity_prices").used("firm_id close") == [("ACME", 10), ("BOLT", 20)]
    assert load(files, "rates").used("tenor_years rate_pct") == [(1, 1.5), (5, 2)]


def test_a_zip_is_unpacked_only_into_the_work_folder(tmp_path):
    (tmp_path / "data").mkdir()
    escaping = {"../ACME.xlsx": workbook({"a": [["Date", "Close"], ["2020-01-02", 1]]})}
    (tmp_path / "data/a.zip").write_bytes(zipped(escaping))
    assert survey_folder(tmp_path / "data", tmp_path / "work").plans
    made = {path.parent.name for path in tmp_path.rglob("*") if path.is_file()}
    assert made == {"data", "work"}
    assert [path.name for path in (tmp_path / "data").iterdir()] == ["a.zip"]


@pytest.mark.parametrize(
    ("content", "limit"),
    [
        (lambda: zipped({"a.csv": "0\n" * (40 << 20)}), "compression ratio"),
        (
            lambda: zipped({f"{n}.csv": "" for n in range(limits.MAX_ZIP_MEMBERS + 1)}),
            "number of files",
        ),
        (
            lambda: zipped(
                {"a.zip": zipped({"b.zip": zipped({"c.zip": zipped({"d.csv": PRICES})})})}
            ),
            "depth",
        ),
    ],
)
def test_a_runaway_zip_is_refused_by_name(load, content, limit):
    with pytest.raises(InputError, match=rf"x\.zip\S* is too large: its {limit}"):
        load({"x.zip": content()})


def test_recognition_reads_only_the_start_of_a_large_file(tmp_path):
    """Its end could not be decoded."""
    rows = "".join(f"{n},some words\n" for n in range(200_000))
    (tmp_path / "log.csv").write_bytes(f"step,remark\n{rows}".encode() + b"\xff" * 9)
    (tmp_path / "ACME.csv").write_text(PRICES)
    (own,) = survey_folder(tmp_path, tmp_path).skipped
    assert own.reason == "has no headings or values of an input table"


def test_of_overlapping_files_the_one_that_reaches_further_wins_cell_by_cell(load):
    files = {
        "a/ACME.csv": "Date,Close,Market Cap\n2020-01-02,10,5000000000\n",
        "b/ACME.csv": "Date,Close\n2020-01-02,11\n2020-01-03,12\n",
    }
    rows = load(files | USD, "equity_prices")
    assert rows.used("close market_cap") == [(11, 5e9), (12, None)]
    assert rows[0]["problems"][0]["reason"] == "gives way to b/ACME.csv; that has 11.0"
    first = {"sources.yml": "currency: USD\nsources: [{files: a/*, priority: 1}]"}
    assert load(first, "equity_prices").used("close") == [(10,), (12,)]


def test_a_folder_in_our_layout_keeps_its_numbers_beside_a_stray_file(load):
    quotes = "firm_id,date,tenor_years,spread_bps\nACME,2020-01-0{},5,{}\n"
    rows = load(FIRMS | {"cds_quotes.csv": quotes.format(2, 80), "old/q.csv": quotes.format(3, 90)})
    assert rows.used("spread_bps") == [(80,)]
    assert "table: cds_quotes" in skipped(rows)["old/q.csv"]


def test_an_owners_folder_may_bear_a_tables_name(load):
    files = {
        "bonds/list.csv": "ISIN;Issuer;Coupon;Maturity\nXS0000000017;Acme AG;4,5;15.06.2030\n",
        "bonds/px.csv": "Date;XS0000000017\n13.01.2020;101,5\n",
        "bonds/read me.txt": "These came from the terminal in the library.\nAsk before you share them.\n",
    }
    assert load(files | USD, "bond_prices").used("bond_id clean_price") == [("XS0000000017", 101.5)]
