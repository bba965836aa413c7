"""Series that look like share prices, curves or ratings and are others, with invented values."""

import datetime as dt

import pytest

BARS = "Date,Open,High,Low,Close,Adj Close,Volume\n2020-01-13,{0},{0},{0},{0},{0},0"
POINT = "currency curve tenor_years rate_pct"
PAIR = "from_currency to_currency rate"


@pytest.fixture
def skipped(read):
    """Why a file beside some share prices is not read."""

    def run(text, name):
        read(BARS.format(40), "equity_prices")
        rows = read(text, "equity_prices", name)
        assert rows.used("firm_id") == [("ACME",)]
        (entry,) = rows.survey.skipped
        return entry.reason

    return run


def test_yahoos_treasury_yields_are_a_curve(read):
    read(BARS.format(0.05), "rates", "^IRX.csv")
    assert read(BARS.format(1.85), "rates", "^TNX.csv").used(POINT) == [
        ("USD", "government", 0.25, 0.05),
        ("USD", "government", 10, 1.85),
    ]


@pytest.mark.parametrize(
    "header", ["Date,ACME,^TNX,NOK=X,CL=F", "Price,Close,,,\nTicker,ACME,^TNX,NOK=X,CL=F\nDate,,,,"]
)
def test_one_download_may_hold_shares_yields_currencies_and_futures(read, header):
    text = f"{header}\n2020-01-13,40,1.85,8.9,58"
    shares = read(text, "equity_prices", "prices.csv")
    assert shares.used("firm_id") == [("ACME",)]
    assert "CL=F" in shares.said("column")
    assert read(text, "rates", "prices.csv").used(POINT) == [("USD", "government", 10, 1.85)]
    assert read(text, "fx_rates", "prices.csv").used(PAIR) == [("USD", "NOK", 8.9)]


@pytest.mark.parametrize("name", ["CL=F", "BTC-USD", "Gold Futures Historical Data", "10usy_b_d"])
def test_futures_and_coins_are_no_firms(skipped, name):
    assert "holds futures, coins or yields" in skipped(BARS.format(58), f"{name}.csv")


NOT_INPUTS = {
    "treasury.csv": ('Date,"5 YR","7 YR","10 YR"\n01/13/2020,1.1,1.2,1.3', "real yields"),
    "VIXCLS.csv": ("observation_date,VIXCLS\n2020-01-02,12", "FRED's series VIXCLS"),
    "MSCI ESG ratings.csv": ("Ticker,Date,Rating\nACME,2020-01-13,BBB", "ESG ratings"),
    "esg_scores.csv": ("Date,ACME\n2020-01-13,BBB", "ratings"),
    "fx.csv": ("Date,JPYNOK\n2020-01-13,8.1", "JPY per NOK, or NOK per 100 JPY"),
}


@pytest.mark.parametrize("name", NOT_INPUTS)
def test_what_is_no_input_is_skipped_with_its_reason(skipped, name):
    text, reason = NOT_INPUTS[name]
    assert reason in skipped(text, name)


def test_a_credit_rating_among_esg_ratings_is_read(read):
    text = "Obligor Name,Date,Rating,Credit Rating\nAcme Inc,2020-01-13,AAA,BB+"
    rows = read(text, "ratings", "esg ratings.csv")
    assert rows.used("firm_id rating") == [("Acme Inc", "BB+")]


def test_a_curve_in_basis_points_is_asked_about(read, answered):
    rows = read("Date,2Y,10Y\n2020-01-13,156,183", "rates", "treasury yields.csv")
    assert rows == []
    assert answered(rows, "rates").used("rate_pct") == [(1.56,), (1.83,)]


@pytest.mark.parametrize(
    ("series", "point"),
    [
        ("GS10", ("USD", "government", 10)),
        ("TB3MS", ("USD", "government", 0.25)),
        ("IRLTLT01NOM156N", ("NOK", "government", 10)),
        ("IR3TIB01EZM156N", ("EUR", "interbank", 0.25)),
    ],
)
def test_a_months_average_is_not_known_on_its_first_day(read, series, point):
    text = f"observation_date,{series}\n2019-01-01,1.1\n2019-02-01,1.2\n2019-03-01,1.3"
    assert read(text, "rates", "fredgraph.csv").used(f"date {POINT}") == [
        ("2019-01-31", *point, 1.1),
        ("2019-02-28", *point, 1.2),
        ("2019-03-29", *point, 1.3),
    ]


@pytest.mark.parametrize(
    ("heading", "value", "meant"),
    [
        ("NOK/USD", 8.8, ("USD", "NOK", 8.8)),
        ("NOK/USD", 0.11, ("NOK", "USD", 0.11)),
        ("SEKNOK", 94, ("SEK", "NOK", 0.94)),
        ("100 JPY/NOK", 8.1, ("JPY", "NOK", 0.081)),
        ("DKK/NOK (per 100)", 132, ("DKK", "NOK", 1.32)),
        ("USDTRY", 35, ("USD", "TRY", 35)),
    ],
)
def test_an_exchange_rates_size_shows_how_it_is_quoted(read, heading, value, meant):
    assert read(f"Date,{heading}\n2020-01-13,{value}", "fx_rates", "fx.csv").used(PAIR) == [meant]


@pytest.mark.parametrize(
    ("name", "table", "meant"),
    [
        ("bolt_us_d.csv", "equity_prices", ("BOLT", 150)),
        ("bolt_uk_d.csv", "equity_prices", ("BOLT.L", 1.5)),
        ("Bolt Bank CDS 5 Year EUR Historical Data.csv", "cds_quotes", ("Bolt Bank", 150)),
    ],
)
def test_a_websites_file_name_gives_the_firm(read, name, table, meant):
    quote = "close" if table == "equity_prices" else "spread_bps"
    assert read("Date,Close\n2020-01-13,150", table, name).used(f"firm_id {quote}") == [meant]


def test_compustats_prices_allow_for_splits_and_lots(read):
    text = """gvkey,datadate,ajexdi,prccd,qunit
        001004,2020-01-02,2,100000,1000
        001004,2020-01-03,1,51000,1000"""
    before, after = read(text, "equity_prices", "secd.csv").used("date close adjusted_close")
    assert (before[1], after[1]) == (100, 51)
    assert after[2] / before[2] == pytest.approx(1.02)


def test_each_row_of_a_mixed_list_goes_to_its_own_table(read):
    days = (dt.date(2018, 1, 1) + dt.timedelta(n) for n in range(600))  # more than are sampled
    shares = "".join(f"ACME,{day},40,39\n" for day in days)
    text = f"""symbol,date,close,adjusted\n{shares}^GSPC,2020-01-02,3200,3200
        ^TNX,2020-01-02,1.88,1.88
        EURUSD=X,2020-01-02,1.1,1.1
        CL=F,2020-01-02,58,58"""
    assert read(text, "firms", "tq.csv").used("firm_id") == [("ACME",)]
    tables = ("equity_prices", "index_prices", "rates", "fx_rates")
    rows = [row for table in tables for row in read(text, table, "tq.csv")]
    assert len(rows) == 604
    assert [row["problems"][0]["value"] for row in rows if row["status"] != "used"] == ["CL=F"]
    assert read(text, "index_prices", "tq.csv").used("index_id close") == [("^GSPC", 3200)]
    assert read(text, "rates", "tq.csv").used(POINT) == [("USD", "government", 10, 1.88)]
    assert read(text, "fx_rates", "tq.csv").used(PAIR) == [("EUR", "USD", 1.1)]


@pytest.mark.parametrize("header", ["series_id,date,value", "symbol,date,price"])
def test_freds_series_are_read_from_a_list(read, header):
    text = f"""{header}
        DGS2,2020-01-02,0.11
        DEXNOUS,2020-01-02,8.8
        UNRATE,2020-01-02,3.5"""
    rates = read(text, "rates", "fred.csv")
    assert rates.used(POINT) == [("USD", "government", 2, 0.11)]
    assert [row["problems"][0]["value"] for row in rates if row["status"] != "used"] == ["UNRATE"]
    assert read(text, "fx_rates", "fred.csv").used(PAIR) == [("USD", "NOK", 8.8)]
    assert read(text, "equity_prices", "fred.csv") == []


CURVES = {
    "Riksbank": (
        "Date;Series;Value\n2020-01-02;SE GVB 10Y;0,57\n2020-01-02;DE GVB 10Y;-0,2",
        ("SEK", "government", 10, 0.57),
    ),
    "Bundesbank": (
        ",BBSIS.D.I.ZAR.ZI.EUR.S1311.B.A604.R05XX.R.A.A._Z._Z.A\nDecimals,2\n2020-01-02,-0.19",
        ("EUR", "government", 5, -0.19),
    ),
    "Australia": (
        "Title,Bond,Indexed Bond\nSeries ID,FCMYGBAG2D,FCMYGBAGID\n02-Jan-2020,0.89,0.2",
        ("AUD", "government", 2, 0.89),
    ),
    "bills": (
        "Date,52 WEEKS BANK DISCOUNT,52 WEEKS COUPON EQUIVALENT\n01/13/2020,1.50,1.53",
        ("USD", "government", pytest.approx(1, abs=0.01), 1.53),
    ),
}


@pytest.mark.parametrize("case", CURVES)
def test_a_central_banks_download_gives_its_curve(read, case):
    text, point = CURVES[case]
    assert read(text, "rates", "treasury.csv").used(POINT) == [point]


@pytest.mark.parametrize("other", ["SP500,3200", "DGS10,1.8", "US Treasury 10Y,1.8"])
def test_a_firm_beside_another_series_keeps_its_prices(read, other):
    text = f"Date,Ticker,Price\n2020-01-02,ACME,40\n2020-01-02,{other}"
    rows = read(text, "equity_prices", "prices.csv")
    assert rows.used("firm_id close") == [("ACME", 40)]
    assert rows.survey.questions == []


def test_each_exchange_rate_in_a_list_is_judged_by_its_own_size(read):
    days = (dt.date(2018, 1, 1) + dt.timedelta(n) for n in range(600))  # more than are sampled
    euros = "".join(f"{day},EUR/NOK,10\n" for day in days)
    text = f"""Date,Ticker,Close\n{euros}2020-01-02,NOK/USD,8.8
        2020-01-02,SEK/NOK,94
        2020-01-02,JPY/NOK,8.1"""
    rows = read(text, "fx_rates", "list.csv")
    assert set(rows.used(PAIR)) == {("EUR", "NOK", 10), ("USD", "NOK", 8.8), ("SEK", "NOK", 0.94)}
    assert len(rows) == 603
    assert "JPY/NOK may be JPY per NOK, or NOK per 100 JPY" in rows.said("note")


def test_dates_in_our_own_layout_stay_whatever_the_files_name(read):
    days = ["2019-01-01", "2019-02-01", "2019-03-01"]
    text = "currency,curve,date,tenor_years,rate_pct\n"
    text += "\n".join(f"USD,government,{day},10,1.1" for day in days)
    assert read(text, "rates", "rates/GS10.csv").used("date") == [(day,) for day in days]


def test_a_german_exchanges_bond_history_is_no_statement(read):
    text = "Datum;Eröffnung;Schluss;Umsatz;Umsatz nominal\n13.01.2020;108,1%;107,6%;54.000;50.000"
    rows = read(text, "bond_prices", "XS1586555945.csv")
    assert rows.used("bond_id clean_price") == [("XS1586555945", 107.6)]


def test_the_measure_in_a_files_name_is_no_part_of_its_ticker(read):
    rows = read("date,market_cap\n2020-01-13,45000000000", "equity_prices", "F_market_cap.csv")
    assert rows.used("firm_id market_cap") == [("F", 45e9)]
