"""Vendors' layouts, with invented values in the same shapes."""

import csv
import re

import pytest

from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.layouts.identifiers import Identifiers
from harness import PROJECT, unindent
from resaving import workbook

FIRMS = {
    "firms.csv": "firm_id,currency,name,index_id\nACME,USD,Acme Corp,SPX\nBOLT,EUR,Bolt - Nut,\n"
}
PRICES = "firm_id date close adjusted_close market_cap"
RATES = "currency curve date tenor_years rate_pct"
CDS = "firm_id date tenor_years spread_bps currency"

CASES = {
    "yahoo, ticker in the file's name": (
        "equity_prices/acme_daily.csv",
        """Date,Open,High,Low,Close,Adj Close,Volume
        2020-01-02,1,1,1,10.5,9.5,100""",
        PRICES,
        [("ACME", "2020-01-02", 10.5, 9.5, None)],
    ),
    "yfinance history is adjusted": (
        "equity_prices/ACME.csv",
        """Date,Open,High,Low,Close,Volume,Dividends,Stock Splits
        2020-01-02 00:00:00-05:00,1,1,1,10.5,100,0,0""",
        PRICES,
        [("ACME", "2020-01-02", None, 10.5, None)],
    ),
    "yfinance, three header rows": (
        "equity_prices.csv",
        """Price,Adj Close,Adj Close,Close,Close,Volume,Volume
        Ticker,ACME,BOLT,ACME,BOLT,ACME,BOLT
        Date,,,,,,
        2020-01-02,9.5,,10.5,,100,
        2020-01-03,9.6,3.5,10.6,4.5,100,7""",
        PRICES,
        [
            ("ACME", "2020-01-02", 10.5, 9.5, None),
            ("ACME", "2020-01-03", 10.6, 9.6, None),
            ("BOLT", "2020-01-03", 4.5, 3.5, None),
        ],
    ),
    "yfinance grouped by ticker": (
        "index_prices.csv",
        """Ticker,^SPX,^SPX
        Price,Open,Close
        Date,,
        2020-01-02,1.5,3200.5""",
        "index_id close",
        [("SPX", 3200.5)],
    ),
    "yfinance statement": (
        "fundamentals/ACME_cashflow.csv",
        """,2020-12-31,2019-12-31
        Free Cash Flow,1.0,2.0
        Cash Dividends Paid,-30.0,-20.0
        Operating Cash Flow,500.0,""",
        "firm_id period_end period_months dividends_paid operating_cash_flow",
        [("ACME", "2019-12-31", 12, 20, None), ("ACME", "2020-12-31", 12, 30, 500)],
    ),
    "crsp": (
        "equity_prices.csv",
        """PERMNO,date,TICKER,PRC,RET,SHROUT
        10001,20200102,ACME,-10.5,C,2000
        10001,20200103,ACME,11.55,0.1,2000
        10001,20200106,ACME,11,-66.0,2000""",
        "firm_id close total_return shares_outstanding",
        [("ACME", 10.5, None, 2e6), ("ACME", 11, None, 2e6), ("ACME", 11.55, 0.1, 2e6)],
    ),
    "compustat quarterly, with a changed fiscal year": (
        "fundamentals.csv",
        """gvkey,datadate,fqtr,indfmt,tic,datacqtr,rdq,dlttq,xintq,xinty,dvy
        001004,2020-03-31,1,INDL,ACME,2020Q1,2020-04-28,50.5,1,1.1,2
        001004,2020-06-30,2,INDL,ACME,2020Q2,2020-07-28,60,1.5,2.6,5
        001004,2020-06-30,4,INDL,ACME,,2020-07-28,61,1.5,4,9
        001004,2020-06-30,2,FS,ACME,2020Q2,2020-07-28,99,1.5,2.6,5""",
        "period_end period_months published_on long_term_debt interest_expense dividends_paid",
        [
            ("2020-03-31", 3, "2020-04-28", 50.5e6, 1e6, 2e6),
            ("2020-06-30", 12, "2020-07-28", None, None, 9e6),
            ("2020-06-30", 3, "2020-07-28", 60e6, 1.5e6, None),
            ("2020-06-30", 6, "2020-07-28", None, None, 5e6),
        ],
    ),
    "compustat annual": (
        "fundamentals.csv",
        """gvkey,datadate,fyear,datafmt,tic,curcd,dlc,csho
        001004,31DEC2020,2020,STD,ACME,CAD,7.25,12.5
        001004,31DEC2020,2020,SUMM_STD,ACME,CAD,8,12.5""",
        "period_months currency short_term_debt shares_outstanding",
        [(12, "CAD", 7.25e6, 12.5e6)],
    ),
    "markit, by seniority, clause and currency": (
        "cds_quotes.csv",
        """Date,Ticker,Tier,Ccy,DocClause,Spread6m,Spread5y,Recovery,Rating5y
        2-Jan-20,BOLT,SNRFOR,EUR,MM14,,0.57%,40%,A
        2-Jan-20,BOLT,SNRFOR,EUR,CR14,,0.61%,40%,A
        2-Jan-20,BOLT,SNRFOR,USD,XR14,,0.55%,40%,A
        2-Jan-20,BOLT,SUBLT2,EUR,MM14,0.9%,1.2%,20%,A
        3-Jan-20,BOLT,SNRFOR,EUR,MM14,0.0011,,0.4,A""",
        CDS,
        [("BOLT", "2020-01-02", 5, 57, "EUR"), ("BOLT", "2020-01-03", 0.5, 11, "EUR")],
    ),
    "bloomberg, a title block": (
        "index_prices.csv",
        """Security,SPX Index
        Start Date,1/2/2020
        End Date,1/31/2020
        Period,D
        ,
        Date,PX_LAST,Change
        1/31/2020,3200.5,1""",
        "index_id date close",
        [("SPX", "2020-01-31", 3200.5)],
    ),
    "bloomberg, blocks side by side": (
        "equity_prices.csv",
        """ACME US Equity,,,,BOLT GY Equity,
        Date,PX_LAST,CUR_MKT_CAP,,Date,PX_LAST
        2020-01-02,10.5,2100.5,,2020-01-03,4.5
        2020-01-03,#N/A N/A,#N/A N/A,,,""",
        PRICES,
        [("ACME", "2020-01-02", 10.5, None, 2100.5e6), ("BOLT", "2020-01-03", 4.5, None, None)],
    ),
    "bloomberg, the spreadsheet builder": (
        "fundamentals.csv",
        """Start Date,2019-12-31
        ,ACME US Equity,
        ,Short Term Debt,Dividends Paid
        Dates,BS_ST_BORROW,CF_DVD_PAID
        2019-12-31,5,-1
        2020-03-31,6,-2""",
        "firm_id period_months short_term_debt dividends_paid",
        [("ACME", 3, 5e6, 1e6), ("ACME", 3, 6e6, 2e6)],
    ),
    "bloomberg, a column pair per security": (
        "cds_quotes.csv",
        """ACME CDS USD SR 10Y D14 Corp,,BOLT CDS EUR SR 5Y Corp,
        2020-01-02,80.5,2020-01-06,60.5
        2020-01-03,81.5,,""",
        CDS,
        [
            ("ACME", "2020-01-02", 10, 80.5, "USD"),
            ("ACME", "2020-01-03", 10, 81.5, "USD"),
            ("BOLT", "2020-01-06", 5, 60.5, "EUR"),
        ],
    ),
    "bloomberg, a column per security": (
        "cds_quotes.csv",
        """Date,ACME,BOLT
        1/13/2020,80.5,#N/A N/A""",
        CDS,
        [("ACME", "2020-01-13", 5, 80.5, None)],
    ),
    "dates in the last column": (
        "cds_quotes.csv",
        """BOLT,ACME,Date
        60.5,80.5,2020-01-02""",
        "firm_id spread_bps",
        [("ACME", 80.5), ("BOLT", 60.5)],
    ),
    "bloomberg rates": (
        "rates.csv",
        """Dates,NKSW5 Curncy,NIBOR3M Index
        2020-01-02,1.9,1.8""",
        RATES,
        [("NOK", "interbank", "2020-01-02", 0.25, 1.8), ("NOK", "swap", "2020-01-02", 5, 1.9)],
    ),
    "datastream, codes and errors": (
        "equity_prices.csv",
        """Name,ACME - MARKET VALUE,ACME - TOT RETURN IND,#ERROR,ACME
        Code,U:ACME(MV),U:ACME(RI),,U:ACME
        CURRENCY,U$,U$,,U$
        13/01/2020,2100.5,880.5,"$$ER: E100,INVALID CODE",10.5
        14/01/2020,NA,NA,,NA""",
        PRICES,
        [("ACME", "2020-01-13", None, 880.5, 2100.5e6)],
    ),
    "datastream accounts are not known from the start of their year": (
        "fundamentals.csv",
        """Name,BOLT - NUT - MARKET VALUE,BOLT - NUT - LONG TERM DEBT
        2019-01-07,1.5,700
        2019-07-01,1.6,700
        2020-01-06,1.7,800""",
        "firm_id period_end period_months long_term_debt",
        [("BOLT", "2019-12-31", 12, 7e5), ("BOLT", "2020-12-31", 12, 8e5)],
    ),
    "datastream bonds": (
        "bond_prices.csv",
        """Name,ACME 5% - CLEAN PRICE,ACME 5% - GROSS PRICE,ACME 5% - SPREAD BMRKCURVE
        Code,012345(CP),012345(GP),012345(SP)
        2020-01-02,,,
        2020-01-03,99.5,101.5,120.5""",
        "bond_id clean_price spread_bps",
        [("012345", 99.5, 120.5)],
    ),
    "fred rates": (
        "rates.csv",
        """observation_date,DGS3MO,DSWP10,UNRATE
        2020-01-01,.,,3.5
        2020-01-02,1.5,1.9,3.5""",
        RATES,
        [("USD", "government", "2020-01-02", 0.25, 1.5), ("USD", "swap", "2020-01-02", 10, 1.9)],
    ),
    "fred spreads, not yields": (
        "spread_indices.csv",
        """DATE,BAMLC0A4CBBB,BAMLH0A3HYC,BAMLC0A4CBBBEY
        2020-01-02,1.31,10.07,3.2""",
        "rating_bucket spread_bps",
        [("BBB", 131), ("CCC", 1007)],
    ),
    "fred exchange rates": (
        "fx_rates.csv",
        """DATE,DEXNOUS,DEXUSEU
        2020-01-02,8.8,1.12""",
        "from_currency to_currency rate",
        [("EUR", "USD", 1.12), ("USD", "NOK", 8.8)],
    ),
    "us treasury": (
        "rates.csv",
        """Date,"6 Mo","10 Yr"
        01/02/2020,1.5,N/A""",
        RATES,
        [("USD", "government", "2020-01-02", 0.5, 1.5)],
    ),
    "norges bank rates": (
        "rates.csv",
        """FREQ;Frequency;TENOR;Tenor;INSTRUMENT_TYPE;Instrument Type;TIME_PERIOD;OBS_VALUE
        B;Business;3Y;3 years;GBON;Government bonds;2020-01-02;1,325""",
        RATES,
        [("NOK", "government", "2020-01-02", 3, 1.325)],
    ),
    "norges bank quotes some currencies per hundred": (
        "fx_rates.csv",
        """BASE_CUR;QUOTE_CUR;UNIT_MULT;TIME_PERIOD;OBS_VALUE
        SEK;NOK;2;2020-01-02;94,5
        EUR;NOK;0;2020-01-02;9,85""",
        "from_currency to_currency rate",
        [("EUR", "NOK", 9.85), ("SEK", "NOK", 0.945)],
    ),
    "ecb rates, without forward rates": (
        "rates.csv",
        """KEY,FREQ,CURRENCY,TIME_PERIOD,OBS_VALUE
        YC.B.U2.EUR.4F.G_N_A.SV_C_YM.SR_1Y6M,B,EUR,2020-01-02,-0.62
        YC.B.U2.EUR.4F.G_N_A.SV_C_YM.IF_5Y,B,EUR,2020-01-02,0.1
        FM.M.U2.EUR.RT.MM.EURIBOR3MD_.HSTA,M,EUR,2020-02,-0.41""",
        RATES,
        [
            ("EUR", "government", "2020-01-02", 1.5, -0.62),
            ("EUR", "interbank", "2020-02-29", 0.25, -0.41),
        ],
    ),
    "ecb exchange rates": (
        "fx_rates.csv",
        """KEY,CURRENCY,CURRENCY_DENOM,TIME_PERIOD,OBS_VALUE
        EXR.D.NOK.EUR.SP00.A,NOK,EUR,2020-01-02,9.85""",
        "from_currency to_currency rate",
        [("EUR", "NOK", 9.85)],
    ),
    "ecb portal": (
        "rates.csv",
        """DATE,TIME PERIOD,Spot rate (YC.B.U2.EUR.4F.G_N_A.SV_C_YM.SR_10Y)
        2020-01-02,02 Jan 2020,-0.2""",
        RATES,
        [("EUR", "government", "2020-01-02", 10, -0.2)],
    ),
    "cboe chain": (
        "option_quotes.csv",
        """Some Index,Last: 3200
        "Date: January 2, 2020 at 4:15 PM EST",Bid: 1
        Expiration Date,Calls,Bid,Ask,Strike,Puts,Bid,Ask
        Fri Dec 18 2020,SPXW201218C03000000,1,2,3000.00,SPXW201218P03000000,90,95
        Fri Dec 18 2020,SPX201218C03000000,1,2,3000.00,SPX201218P03000000,91,92
        Fri Dec 18 2020,SPX201218C09000000,1,2,9000.00,SPX201218P09000000,0,0""",
        "underlying_id date expiry strike put_price",
        [("SPX", "2020-01-02", "2020-12-18", 3000, 91.5)],
    ),
    "cboe end of day": (
        "option_quotes.csv",
        """underlying_symbol,quote_date,root,expiration,strike,option_type,bid_eod,ask_eod
        ^SPX,2020-01-02,SPX,2020-12-18,3000,C,300,302
        ^SPX,2020-01-02,SPX,2020-12-18,3000,P,91,92""",
        "underlying_id put_price",
        [("SPX", 91.5)],
    ),
    "cboe's older quote table": (
        "option_quotes.csv",
        """SPX (SOME INDEX),3200.5,+2.5
        Jan 02 2020 @ 11:12 ET
        Calls,Bid,Ask,Open Int,Puts,Bid,Ask,Open Int
        20 Dec 3000.00 (SPX2018L3000),1,2,5,20 Dec 3000.00 (SPX2018X3000),91,92,5
        20 Dec 3000.00 (SPX2018L3000-E),1,2,5,20 Dec 3000.00 (SPX2018X3000-E),90,99,5""",
        "underlying_id date expiry strike put_price",
        [("SPX", "2020-01-02", "2020-12-18", 3000, 91.5)],
    ),
    "cboe, a day-first title and an adjusted contract": (
        "option_quotes.csv",
        """Saved on,2021-03-04
        Date: 2 January 2020 at 16:15 GMT-5
        Expiration Date,Strike,Puts,Bid,Ask
        Fri Dec 18 2020,30,ACME1201218P00030000,3,4""",
        "underlying_id date",
        [("ACME1", "2020-01-02")],
    ),
    "bloomberg, a row per security and date": (
        "index_prices/levels.csv",
        """date,ticker,px_last
        2020-01-02,SPX Index,3200.5
        2020-01-03,OBX Index,800.5""",
        "index_id close",
        [("OBX", 800.5), ("SPX", 3200.5)],
    ),
    "bloomberg, pairs with serial dates": (
        "equity_prices.csv",
        """ACME US Equity,,BOLT GY Equity,
        43832,10.5,43836,4.5""",
        "firm_id date close",
        [("ACME", "2020-01-02", 10.5), ("BOLT", "2020-01-06", 4.5)],
    ),
    "bloomberg, the first security failed": (
        "equity_prices.csv",
        """BOLT GY Equity,,ACME US Equity,
        Date,PX_LAST,Date,PX_LAST
        #N/A Invalid Security,,2020-01-02,10.5""",
        "firm_id close",
        [("ACME", 10.5)],
    ),
    "bloomberg, an unknown security is not its neighbour, nor the file's": (
        "equity_prices/ACME.csv",
        """ACME US Equity,,XS0000000001,
        Date,PX_LAST,Date,PX_LAST
        2020-01-02,10.5,2020-01-03,77""",
        "firm_id close",
        [("ACME", 10.5)],
    ),
    "bloomberg, fields above the securities": (
        "equity_prices.csv",
        """,VOLATILITY_90D,PX_LAST
        Dates,BOLT GY Equity,ACME US Equity
        2020-01-02,31.5,10.5""",
        "firm_id close",
        [("ACME", 10.5)],
    ),
    "bloomberg, a subordinated contract": (
        "cds_quotes.csv",
        """Dates,ACME CDS USD SUB 10Y D14 Corp,BOLT CDS EUR SR 5Y D14 Corp
        2020-01-02,150,60""",
        "firm_id spread_bps",
        [("BOLT", 60)],
    ),
    "row numbers, and a column without a heading": (
        "cds_quotes.csv",
        """,Date,ACME,,BOLT
        0,2020-01-02,80,,60
        1,2020-01-03,,77,""",
        "firm_id spread_bps",
        [("ACME", 80), ("BOLT", 60)],
    ),
    "yfinance, tickers below the names": (
        "equity_prices/ACME_and_peers.csv",
        """Date,Close,Close,High,Low,Open
        ,BOLT,ACME,BOLT,BOLT,BOLT
        2020-01-02,4.5,10.5,1,1,1""",
        "firm_id adjusted_close",
        [("ACME", 10.5), ("BOLT", 4.5)],
    ),
    "yfinance, merged headings": (
        "equity_prices.csv",
        """Price,Close,,Volume,
        Ticker,ACME,BOLT,ACME,BOLT
        Date,,,,
        2020-01-02,10.5,4.5,100,200""",
        "firm_id adjusted_close",
        [("ACME", 10.5), ("BOLT", 4.5)],
    ),
    "yahoo, ticker and item in one heading": (
        "equity_prices.csv",
        """Index,ACME.Close,ACME.Adjusted,Close_BOLT,"('Adj Close', 'BOLT')"
        2020-01-02,10.5,9.5,4.5,3.5""",
        "firm_id close adjusted_close",
        [("ACME", 10.5, 9.5), ("BOLT", 4.5, 3.5)],
    ),
    "yahoo through tidyquant": (
        "equity_prices.csv",
        """symbol,date,open,high,low,close,adjusted
        ACME,2020-01-02,1,1,1,10.5,9.5""",
        "close adjusted_close",
        [(10.5, 9.5)],
    ),
    "yfinance statement with a title, and a quarter missing": (
        "fundamentals/ACME_quarterly.csv",
        """Saved on,2021-03-04
        ,2020-12-31,2020-06-30
        Total Revenue,5,4""",
        "period_months revenue",
        [(3, 4), (3, 5)],
    ),
    "crsp with labels for names": (
        "equity_prices.csv",
        """PERMNO,Names Date,Ticker Symbol,Price or Bid/Ask Average,Returns,Shares Outstanding
        10001,20200102,ACME,-10.5,.C,2000""",
        "firm_id close shares_outstanding problems",
        [("ACME", 10.5, 2e6, None)],
    ),
    "compustat annual with rdq, and labels after the codes": (
        "fundamentals.csv",
        """(tic) Ticker Symbol,(datadate) Data Date,(rdq) Report Date,(che) Cash
        ACME,2020-12-31,2021-02-01,7.5""",
        "period_months published_on cash",
        [(12, "2021-02-01", 7.5e6)],
    ),
    "datastream functions, padding and dead firms": (
        "equity_prices.csv",
        """Name,ACME,ACME,ACME,BOLT DEAD - DELIST.01/02/21
        Code,"DPL#(U:ACME(MV),2)","PCH#(U:ACME(P),1D)",U:ACME(UP#T),123456
        Q1 2020,2100.5,1.5,10.5,4.5""",
        PRICES,
        [("ACME", "2020-03-31", 10.5, None, 2100.5e6), ("BOLT", "2020-03-31", None, 4.5, None)],
    ),
    "datastream, a subordinated contract": (
        "cds_quotes.csv",
        """Name,ACME SNR 5Y - CDS PREM. MID,ACME SUB 10Y - CDS PREM. MID
        Code,ACME(SM),ACME(SM)
        2020-01-02,80,150""",
        "tenor_years spread_bps",
        [(5, 80)],
    ),
    "fred, the series in the file's name": (
        "rates/DGS10.csv",
        """DATE,VALUE
        2020-01-02,1.9""",
        RATES,
        [("USD", "government", "2020-01-02", 10, 1.9)],
    ),
    "norges bank, where no rate is in thousands": (
        "rates.csv",
        """TENOR;INSTRUMENT_TYPE;TIME_PERIOD;OBS_VALUE
        3Y;GBON;2020-01-02;1.325""",
        "rate_pct",
        [(1.325,)],
    ),
    "norges bank, codes with labels": (
        "fx_rates.csv",
        """BASE_CUR:Base,QUOTE_CUR:Quote,UNIT_MULT:Multiplier,TIME_PERIOD:Time,OBS_VALUE:Value
        SEK: Swedish krona,NOK: Krone,2: Hundreds,2020-01-02,94.5
        DKK: Danish krone,NOK: Krone,Hundreds,2020-01-02,131.5""",
        "from_currency rate",
        [("SEK", 0.945)],
    ),
    "ecb indices are not exchange rates": (
        "fx_rates.csv",
        """CURRENCY,CURRENCY_DENOM,EXR_TYPE,TIME_PERIOD,OBS_VALUE
        NOK,EUR,SP00,2020-01,9.85
        USD,EUR,NRP0,2020-01,99.5""",
        "to_currency rate",
        [("NOK", 9.85)],
    ),
    "ecb portal, par yields win": (
        "rates.csv",
        """DATE,TIME PERIOD,S (YC.B.U2.EUR.4F.G_N_A.YM.SR_1Y),P (YC.B.U2.EUR.4F.G_N_A.YM.PY_1Y)
        2020-01-31,2020Jan,-0.2,-0.3""",
        "date rate_pct",
        [("2020-01-31", -0.3)],
    ),
}


@pytest.mark.parametrize("as_workbook", [False, True], ids=["csv", "xlsx"])
@pytest.mark.parametrize("case", CASES)
def test_a_vendors_file_needs_no_configuration(load, case, as_workbook):
    name, text, columns, expected = CASES[case]
    content = unindent(text)
    if as_workbook and ";" not in text:
        name = name.replace(".csv", ".xlsx")
        content = workbook({"Sheet1": csv.reader(content.splitlines())})
    assert load(FIRMS | {name: content}, re.split("[./]", name)[0]).used(columns) == expected


def test_assumptions_and_unused_series_are_stated(load):
    name, text, *_ = CASES["bloomberg, a column per security"]
    assert "5 years is assumed" in load({name: unindent(text)}).said("note")
    name, text, *_ = CASES["datastream, codes and errors"]
    assert "$$ER: E100" in load({name: unindent(text)}, "equity_prices").said("column")


@pytest.mark.parametrize(
    ("name", "text", "note"),
    [
        ("equity_prices", "Code,U:ACME(MV)~E\n2020-01-02,9", "another currency"),
        ("equity_prices", "firm_id\tdate\tclose\nACME\t2020-01-02\t1.234", "read as decimals"),
        ("rates", "Date,5 YR\n2020-01-02,0.1", "real yields"),
        ("rates", "Date,5 Yr\n01/02/2020,1.5", "mdy is assumed"),
    ],
)
def test_what_could_be_misread_is_noted(load, name, text, note):
    assert note in load(FIRMS | {f"{name}.csv": text}, name).said("note")


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("rates", "Date\t5 Yr\n02/01/2020\t1,5", "date_order"),
        ("rates", "Date;5 Yr\n02.01.2020;1,5", "date_order"),
        (
            "rates",
            "Date,1 Yr,5 Yr\n43832,1,2\n43833,1,2\nDate,2 Yr,5 Yr\n43836,1,2",
            "line 4 starts",
        ),
        (
            "cds_quotes",
            "firm_id,date,tenor_years,spread_bps\nACME,43832,5,10\n"
            "firm_id,date,spread_bps,tenor_years\nACME,43833,10,5",
            "line 3 starts another header",
        ),
        (
            "equity_prices",
            "ACME US Equity\nDate,PX_LAST\n43832,9\n43833,9\n43836,9\n"
            "BOLT GY Equity\nDate,PX_LAST\n43837,4",
            "line 7 starts another header",
        ),
        ("option_quotes", "Jan 2 2020\nExpiration Date,Strike,Puts,Bid\n44000,30,A,3", "put_price"),
    ],
)
def test_what_would_be_misread_is_refused(load, name, text, cause):
    with pytest.raises(InputError, match=cause):
        load(FIRMS | {f"{name}.csv": text}, name)


@pytest.mark.parametrize(
    ("stem", "sheet", "expected"),
    [
        ("BRK_A", None, "BRK A"),
        ("BF_B", None, "BF-B"),
        ("CASH_daily", None, "CASH"),
        ("ACME-2010-2020", None, "ACME"),
        ("ACME_BOLT", None, "ACME BOLT"),
        ("ACME_peers", "BOLT", "BOLT"),
        ("my_acme", "Sheet1", "ACME"),
    ],
)
def test_the_ticker_in_a_name(stem, sheet, expected):
    identifiers = Identifiers(frozenset(["A", "ACME", "BF-B", "BOLT", "CASH"]))
    assert identifiers.in_file_name(stem, "equity_prices", sheet) == expected


def test_only_sheets_that_hold_the_table_are_read(load):
    book = workbook(
        {
            "Debt": [["ACME US Equity", "BOLT GY Equity"], [10525, 15669], ["BBB", "A"]],
            "Market Cap": [["Dates", "ACME US Equity"], ["2020-01-02", 2100.5]],
        }
    )
    rows = load(FIRMS | {"equity_prices.xlsx": book}, "equity_prices")
    assert rows.used(PRICES) == [("ACME", "2020-01-02", None, None, 2100.5e6)]
    assert "Sheet Debt is not read" in rows.said("note")


def test_a_file_under_the_wrong_table_says_where_it_belongs(load):
    with pytest.raises(InputError, match="would load as rates"):
        load({"cds_quotes.csv": unindent(CASES["fred rates"][1])})


EXAMPLES = re.findall(
    r"^`(\S+)`[^\n]*:\n\n```csv\n(.*?)```\n\n(?:```yaml\n(.*?)```\n\n)?(\| .*?)\n\n",
    "".join(
        (PROJECT / f"docs/{page}.md").read_text("utf-8") + "\n" for page in ("vendors", "sources")
    ),
    re.DOTALL | re.MULTILINE,
)


def test_the_manual_has_an_example_for_each_vendor():
    assert len(EXAMPLES) >= 12


@pytest.mark.parametrize(
    ("name", "content", "sources", "table"), EXAMPLES, ids=[e[0] for e in EXAMPLES]
)
def test_the_manuals_examples_give_what_it_says(load, name, content, sources, table):
    header, _, *lines = (
        [cell.strip() for cell in line.split("|")[1:-1]] for line in table.splitlines()
    )
    files = FIRMS | {name: content, "sources.yml": sources}
    found = load(files, re.split("[./]", name)[0]).used(" ".join(header))
    shown = [
        [f"{cell:.12g}" if isinstance(cell, float) else str(cell or "") for cell in row]
        for row in found
    ]
    assert sorted(shown) == sorted(lines)
