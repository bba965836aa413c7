"""Files under any name, with invented values in the layouts of public exports."""

import io
import json
import zipfile

import pandas as pd
import pytest

from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.formats import limits
from credit_spreads.inputs.questions import answer_line
from credit_spreads.inputs.survey import survey_folder
from harness import unindent
from resaving import workbook
from test_vendors import CASES as VENDOR_CASES
from test_vendors import FIRMS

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


DEBT = "short_term_debt long_term_debt"
BOND = {"b.csv": "ISIN,Issuer,Coupon,Maturity\nXS0000000017,Acme Corp,4.5,2030-06-15\n"}
OWN = {"firms.csv": "firm_id,currency\nACME,USD\n"}
YAHOO = "Date,Open,High,Low,Close,Adj Close,Volume\n"


def statement(*rows, top="USD millions,2020-12-31"):
    return {"ACME.csv": "\n".join([top, *rows, "Total assets,19000"])}


def bars(*dates):
    return {"ACME.csv": YAHOO + "".join(f"{date},1,1,1,40,40,5\n" for date in dates)}


def one_bond(headings, cells):
    return {"b.csv": f"ISIN;Issuer;Maturity;{headings}\nXS0000000017;Acme;2030-06-15;{cells}\n"}


EASILY_MISREAD = {
    "one label in two sections": (
        statement(
            "Current liabilities,",
            "Interest-bearing debt,500",
            "Non-current liabilities,",
            "Interest-bearing debt,2500",
        ),
        "fundamentals",
        DEBT,
        [(500e6, 2500e6)],
    ),
    "sections in Swedish, the long one first": (
        statement(
            "Långfristiga skulder,",
            "Räntebärande skulder,2500",
            "Kortfristiga skulder,",
            "Räntebärande skulder,500",
        ),
        "fundamentals",
        DEBT,
        [(500e6, 2500e6)],
    ),
    "long-term debt among current liabilities": (
        statement(
            "Current liabilities:,",
            "Long-term debt,300",
            "Non-current liabilities:,",
            "Long-term debt,2500",
        ),
        "fundamentals",
        DEBT,
        [(300e6, 2500e6)],
    ),
    "a current section whose end is not marked": (
        statement("Current liabilities:,", "Short-term debt,300", "Long-term debt,2500"),
        "fundamentals",
        DEBT,
        [(300e6, 2500e6)],
    ),
    "borrowings and bonds on rows of their own": (
        statement(
            "Short-term borrowings,500",
            "Current portion of long-term borrowings,300",
            "Long-term borrowings,2500",
            "Bonds payable,4000",
        ),
        "fundamentals",
        DEBT,
        [(800e6, 6500e6)],
    ),
    "R's header without a corner": (
        {"cds.csv": '"ACME","BOLT"\n"2020-01-13",40,100\n'},
        "cds_quotes",
        "firm_id spread_bps",
        [("ACME", 40), ("BOLT", 100)],
    ),
    "R's header over row numbers": (
        {"p.csv": "date,ticker,close\n1,2020-01-13,ACME,40\n2,2020-01-13,BOLT,10\n"},
        "equity_prices",
        "firm_id close",
        [("ACME", 40), ("BOLT", 10)],
    ),
    "quantmod without a corner": (
        {"p.csv": "ACME.Low,ACME.Close,ACME.Volume,ACME.Adjusted\n2020-01-13,37,40,5000,38\n"},
        "equity_prices",
        "firm_id close adjusted_close",
        [("ACME", 40, 38)],
    ),
    "quantmod with an empty corner": (
        {"p.csv": ",ACME.Low,ACME.Close,ACME.Adjusted\n2020-01-13,37,40,38\n"},
        "equity_prices",
        "firm_id close adjusted_close",
        [("ACME", 40, 38)],
    ),
    "other kinds of rating": (
        {
            "r.csv": """Company Name,Date,Rating Type,Agency,Curr Rtg
            Acme Corp,01/13/2020,LT Local Issuer Credit,S&P,BBB
            Acme Corp,01/14/2020,ST Local Issuer Credit,S&P,B
            Acme Corp,01/15/2020,Subordinated Debt,Moody's,Ba2
            Acme Corp,01/16/2020,Preferred Stock,Moody's,B1
            Acme Corp,01/17/2020,National Long Term,Fitch,AAA
            Acme Corp,01/18/2020,Overall,MSCI,AAA"""
        },
        "ratings",
        "rating",
        [("BBB",)],
    ),
    "a ranking of shares": (
        {"r.csv": "ticker,date,close,S&P Quality Ranking\nACME,2020-01-02,40,B+\n"},
        "ratings",
        "rating",
        [],
    ),
    "half of the ratings short-term": (
        {
            "r.csv": """gvkey,entity_pname,ratingdate,ratingsymbol,ratingtypecode
            001004,Acme Corp,2020-01-13,BBB,FCLONG
            001004,Acme Corp,2020-01-13,A-2,FCSHORT"""
        },
        "ratings",
        "rating",
        [("BBB",)],
    ),
    "units below the header": (
        {
            "a.csv": "ticker,period_end,period_months,total debt\n,,,EUR m\nACME,2020-12-31,12,3000\n"
        },
        "fundamentals",
        "currency total_debt",
        [("EUR", 3e9)],
    ),
    "units in a footnote": (
        {
            "a.csv": """ticker,period_end,period_months,total debt
            ACME,2020-12-31,12,3000
            Note: all amounts in EUR millions,,,"""
        },
        "fundamentals",
        "currency total_debt",
        [("EUR", 3e9)],
    ),
    "a footnote is no firm": (
        {"a.csv": "ticker,date,close\nACME,2020-12-31,12\nSource: the library\n"},
        "firms",
        "firm_id",
        [("ACME",)],
    ),
    "pence by a list of firms": (
        {
            "l.csv": "Ticker,Name,Currency\nACME,Acme PLC,GBp\n",
            "p.csv": "date,ticker,close\n2020-01-02,ACME,4000\n",
        },
        "equity_prices",
        "close currency",
        [(40, "GBP")],
    ),
    "currency signs": (
        {"p.csv": "date,ticker,close\n2020-01-02,A,£40.00\n2020-01-02,B,€12.00\n2020-01-02,C,$1\n"},
        "firms",
        "firm_id currency",
        [("A", "GBP"), ("B", "EUR"), ("C", "USD")],
    ),
    "a currency in the title of CDS": (
        {"c.csv": "EUR-denominated senior CDS\nDate,Ticker,CDS 5Y (bp)\n2020-01-02,ACME,125\n"},
        "cds_quotes",
        "currency",
        [("EUR",)],
    ),
    "monthly bars": (
        bars("2020-01-01", "2020-02-01", "2020-03-01"),
        "equity_prices",
        "date",
        [("2020-01-31",), ("2020-02-28",), ("2020-03-31",)],
    ),
    "weekly bars, and the day of the download": (
        bars("2020-01-06", "2020-01-13", "2020-01-20", "2020-01-27", "2020-01-29"),
        "equity_prices",
        "date",
        [(f"2020-01-{day}",) for day in (10, 17, 24, 28, 29)],
    ),
    "one quarter of each year": (
        {"ACME.csv": "USD millions,Q3 2020,Q3 2019\nInterest expense,30,20\n"},
        "fundamentals",
        "period_months",
        [(3,), (3,)],
    ),
    "a year beside its quarters": (
        {"ACME.csv": "USD millions,Q3 2020,Q4 2020,FY 2020\nInterest expense,30,31,120\n"},
        "fundamentals",
        "period_months interest_expense",
        [(12, 120e6), (3, 30e6), (3, 31e6)],
    ),
    "a half-year beside the year": (
        {"ACME.csv": "USD millions,H1 2020,FY 2020\nInterest expense,30,60\n"},
        "fundamentals",
        "period_end period_months",
        [("2020-06-30", 6), ("2020-12-31", 12)],
    ),
    "targets with a row each": (
        BOND | {"Price targets.csv": "Date,Ticker,Price\n2020-01-06,ACME,55\n"},
        "equity_prices",
        "close",
        [],
    ),
    "ratios and targets are no prices": (
        BOND
        | {
            f"{name}.csv": "Date,ACME,BOLT\n2020-01-06,2.1,1.5\n"
            for name in ("Price to book", "Target price")
        },
        "equity_prices",
        "close",
        [],
    ),
    "asset swap spreads": (
        BOND | {"ASW.csv": "Date,XS0000000017\n2020-01-03,95.0\n"},
        "bond_prices",
        "clean_price spread_bps",
        [(None, 95)],
    ),
    "a CDS with its coupon and maturity": (
        {"q.csv": "Date,Ticker,Maturity,Coupon,Par Spread\n2020-01-02,ACME,2024-12-20,100,125\n"},
        "cds_quotes",
        "tenor_years spread_bps",
        [(5, 125)],
    ),
    "trades sized by their nominal": (
        BOND
        | {
            "t.csv": """ISIN,Date,Time,Price,Nominal
            XS0000000017,2020-01-02,10:00,100,9000
            XS0000000017,2020-01-02,12:00,90,1000"""
        },
        "bond_prices",
        "clean_price",
        [(99,)],
    ),
    "terms as flags": (
        one_bond("Coupon;Subordinated;Floating", "4,5;Yes;Ja"),
        "bonds",
        "seniority coupon_type",
        [("subordinated", "floating")],
    ),
    "a floater's margin and index": (
        one_bond("Coupon;Reference Rate;Margin", "5,45;NIBOR 3M;1,25"),
        "bonds",
        "reference_tenor_years margin_bps",
        [(0.25, 125)],
    ),
    "a coupon as a fraction": (one_bond("Coupon", "4 3/8"), "bonds", "coupon_pct", [(4.375,)]),
    "a price in percent": (
        BOND | {"p.csv": "ISIN,Date,Price (%)\nXS0000000017,2020-01-02,98.5%\n"},
        "bond_prices",
        "clean_price",
        [(98.5,)],
    ),
    "a price in cents": (
        {"p.csv": "date,ticker,Close (cents)\n2020-01-02,ACME,4000\n"},
        "equity_prices",
        "close",
        [(40,)],
    ),
    "a split coefficient is no result": (
        {"ACME.csv": "timestamp,close,adjusted_close,split_coefficient\n2020-01-02,40,20,1\n"},
        "equity_prices",
        "close adjusted_close",
        [(40, 20)],
    ),
    "datastream's CDS": (
        {"d.csv": "Name,BOLT PLC SNR MM14 5Y E - CDS PREM. MID\nCode,BOL5EAM(SM)\n13/01/2020,80\n"},
        "cds_quotes",
        "firm_id spread_bps",
        [("BOLT PLC", 80)],
    ),
    "factset's title": (
        {"fs.csv": "Acme Corp (ACME-US)\nIn millions of U.S. Dollar\n,DEC '20\nTotal Debt,2500\n"},
        "fundamentals",
        "firm_id currency total_debt",
        [("ACME", "USD", 2500e6)],
    ),
    "a bond's ticker in its heading": (
        {"h.csv": "ACME 4.5 06/15/30 Corp,\nDate,PX_LAST\n2020-01-13,101.5\n"},
        "bonds",
        "firm_id",
        [("ACME",)],
    ),
    "years in the headings": (
        {"o.csv": "Ticker,Long term debt th USD 2020,Long term debt th USD 2019\nACME,2500,2400\n"},
        "fundamentals",
        "period_end long_term_debt",
        [("2019-12-31", 2400e3), ("2020-12-31", 2500e3)],
    ),
    "abbreviated amounts": (
        {"ACME.csv": ",2020-12-31\nTotal Debt,950M\nTotal Assets,9.1B\n"},
        "fundamentals",
        "total_debt total_assets",
        [(950e6, 9.1e9)],
    ),
    "central banks' codes": (
        {
            "fed.csv": "Unit:,Percent,Percent\nTime Period,RIFLGFCM06_N.B,RIFLGFCY10_N.B\n2020-01-13,1.5,2\n",
            "a.csv": "Date,IUDSNPY\n13 Jan 2020,0.5\n",
            "b.csv": "date,BD.CDN.2YR.DQ.YLD\n2020-01-13,1.66\n",
        },
        "rates",
        "currency tenor_years rate_pct",
        [("CAD", 2, 1.66), ("GBP", 5, 0.5), ("USD", 0.5, 1.5), ("USD", 10, 2)],
    ),
    "a total in other units beside our columns": (
        OWN
        | {
            "fundamentals.csv": """firm_id,period_end,period_months,long_term_debt,Total Debt
            ACME,2020-12-31,12,3000000000,3500"""
        },
        "fundamentals",
        "long_term_debt total_debt",
        [(3e9, None)],
    ),
    "placed prices are in the firm's currency": (
        {
            "firms.csv": "firm_id,currency\nAC.L,GBP\n",
            "equity_prices/AC.L.csv": YAHOO + "2020-01-02,1,1,1,1.46,1.2,5\n",
        },
        "equity_prices",
        "close",
        [(1.46,)],
    ),
    "links to web pages": (
        OWN | {"links.txt": "see the course page\nand the library\n"},
        "links",
        "firm_id",
        [],
    ),
    "files that are set aside": (
        OWN
        | {
            f"{name}.csv": f"firm_id,date,rating\nACME,2020-01-0{day},{rating}\n"
            for name, day, rating in (
                ("ratings_unused", 2, "C"),
                ("backup/r", 3, "B"),
                ("Old Co", 6, "A"),
            )
        },
        "ratings",
        "rating",
        [("A",)],
    ),
    "a market that trades on Sundays": (
        OWN | {"equity_prices.csv": "firm_id,date,close\nACME,2020-01-05 16:00:00,45\n"},
        "equity_prices",
        "date",
        [("2020-01-05",)],
    ),
}


@pytest.mark.parametrize("case", EASILY_MISREAD)
def test_what_is_easily_misread_has_its_right_value(load, case):
    files, table, columns, expected = EASILY_MISREAD[case]
    written = {name: unindent(text) for name, text in files.items()}
    assert load(written | USD, table).used(columns) == expected


@pytest.mark.parametrize(
    ("title", "currency", "multiple"),
    [
        ("Expressed in millions of Swiss francs", "CHF", 1e6),
        ("in millions of Norwegian kroner", "NOK", 1e6),
        ("All amounts in Canadian dollars, thousands", "CAD", 1e3),
        ("R$ mil", "BRL", 1e3),
        ("JPY 100 million", "JPY", 1e8),
        ("百万円", "JPY", 1e6),
        ("Amounts in NOK 1 000", "NOK", 1e3),
        ("INR in Crores", "INR", 1e7),
        ("En miles de millones de euros", "EUR", 1e9),
        ("EUR thousand million", "EUR", 1e9),
        ("En Md€", "EUR", 1e9),
        ("Valores em mil euros", "EUR", 1e3),
        ("(millions of Cdn$)", "CAD", 1e6),
        ("RM'000", "MYR", 1e3),
    ],
)
def test_a_titles_currency_and_multiple(load, title, currency, multiple):
    files = statement("Total debt,3000", top=f'"{title}"\n,2020-12-31')
    rows = load(files | USD, "fundamentals")
    assert rows.used("currency total_debt") == [(currency, 3000 * multiple)]


# The question that holds the data back, its answer, and the values then.
ASKED = {
    "one label twice": (
        statement("Total debt,500", "Total debt,2500"),
        "fundamentals",
        "total_debt",
        [(3e9,)],
    ),
    "two loans in one section": (
        statement("Non-current liabilities,", "Bank loans,500", "Borrowings,2500"),
        "fundamentals",
        "long_term_debt",
        [(3e9,)],
    ),
    "kronor": (
        statement("Total debt,3000", top="Tkr,2020-12-31"),
        "fundamentals",
        "currency total_debt",
        [("SEK", 3e6)],
    ),
    "spreads in percent": (
        {"c.csv": "Date,Ticker,CDS 5Y\n2020-01-02,A,1.25\n2020-01-02,B,6.5\n2020-01-02,C,12.5\n"},
        "cds_quotes",
        "spread_bps",
        [(125,), (1250,), (650,)],
    ),
    "tenors in months": (
        {"c.csv": "Date,Ticker,Tenor,Spread\n2020-01-02,A,12,50\n2020-01-02,A,36,80\n"},
        "cds_quotes",
        "tenor_years",
        [(1,), (3,)],
    ),
    **{
        f"a bond price of {price}": (
            BOND | {"p.csv": f"ISIN,Date,Price\nXS0000000017,2020-01-02,{price}\n"},
            "bond_prices",
            "clean_price",
            [(98.5,)],
        )
        for price in ("985.00", "0.985")
    },
}


@pytest.mark.parametrize("case", ASKED)
def test_an_open_fact_is_asked_and_the_answer_works(load, case):
    files, table, columns, expected = ASKED[case]
    rows = load(files | USD, table)
    (question,) = rows.survey.questions
    assert rows.used(columns) == []
    answer = f"currency: USD\nsources:\n{answer_line(question)}"
    assert load({"sources.yml": answer}, table).used(columns) == expected


FIRST_BLOCK = "Acme Corp\nDate,Close\n2020-01-13,40\n"


@pytest.mark.parametrize(
    ("text", "table", "scope", "said", "used"),
    [
        (
            FIRST_BLOCK + "Bolt PLC\nDate,Close\n2020-01-15,10\n",
            "equity_prices",
            "unread",
            "line 5 starts another",
            0,
        ),
        (
            "Acme Corp\nUSD m,2020\nTotal debt,3000\nBolt PLC\nGBP k,2020\nTotal debt,9\n",
            "fundamentals",
            "note",
            "Line 4 starts another",
            1,
        ),
        (
            "Acme Corp\nUSD m,2020\nLong-term debt,3000\nConvertible notes,9\n",
            "fundamentals",
            "column",
            "Convertible notes is not added",
            1,
        ),
        ("date,ticker,close\n21927,ACME,40\n", "equity_prices", "question", "count days", 0),
    ],
)
def test_what_is_left_out_is_named(load, text, table, scope, said, used):
    rows = load({"x.csv": text} | USD, table)
    assert said in rows.said(scope)
    assert len(rows.used("firm_id")) == used


def test_a_short_header_that_may_be_out_of_place_is_not_read(load):
    rows = load(OWN | {"cds.csv": "Acme,Bolt\n2020-01-13,40,100\n"})
    assert "one heading fewer" in skipped(rows)["cds.csv"]


def test_a_dash_in_a_row_of_units_is_no_ticker(load):
    text = "Date,Ticker,Close,Volume\n,,-,-\n2020-01-13,ACME,40.5,7\n2020-01-14,ACME,41,7\n2020-01-15,BOLT,12,7\n"
    rows = load({"px.csv": text, "sources.yml": "currency: USD"}, "equity_prices")
    assert rows.used("firm_id close") == [("ACME", 40.5), ("ACME", 41), ("BOLT", 12)]
