"""Series that pass for an input under bare headings, beside their true twins, all invented."""

import datetime as dt
import io

import openpyxl
import pytest

TICKERS = "Date,ACME,BOLT\n2019-12-31,{0},{0}\n2020-12-31,{0},{0}"
TENORS = "Date,1Y,5Y,10Y\n2020-01-13,{},{},{}"
DEBT, SPREADS, PRICES = TICKERS.format(3e9), TICKERS.format(120), TICKERS.format(41.5)
CURVE = TENORS.format(1.5, 2, 2.5)
BONDS = "Date,US037833AK68,US594918BB90\n2020-01-13,101,99"
RATINGS = "Date,ACME,BOLT\n2020-01-13,BBB+,BB-"
# A name that must not be read, and one that must.
TWINS = [
    ("fundamentals", DEBT, "debt issuance", "interest bearing debt"),
    ("fundamentals", DEBT, "ConvertibleDebt", "thesis_debt_final_v2"),
    ("fundamentals", DEBT, "long term debt repaid", "long term debt"),
    ("fundamentals", DEBT, "deferred_tax_liabilities", "liabilities"),
    ("fundamentals", DEBT, "total liabilities and equity", "total liabilities"),
    ("equity_prices", DEBT, "market value of debt", "market value of equity"),
    ("equity_prices", DEBT, "free float market cap", "market cap"),
    ("equity_prices", PRICES, "log prices", "share prices"),
    ("equity_prices", PRICES, "option prices", "prices for the option model"),
    ("equity_prices", "Date,Ticker,Price\n2020-01-13,ACME,98", "rebased", "my data"),
    ("equity_prices", PRICES, "cost of equity", "equity prices"),
    ("cds_quotes", SPREADS, "CDS recovery", "CDS in basis points"),
    ("cds_quotes", SPREADS, "CDS bid-ask spreads", "CDS spreads"),
    ("cds_quotes", SPREADS, "CDS subordinated", "CDS senior"),
    ("cds_quotes", SPREADS, "cds/upfronts", "recovery study/cds"),
    ("cds_quotes", "Date,Ticker,Last\n2020-01-13,ACME,120", "CDS depth", "CDS"),
    (
        "cds_quotes",
        "Date,ACME CDS USD SR 5Y D14 Corp\n2020-01-13,40",
        "recovery",
        "liquidity study 2",
    ),
    ("rates", CURVE, "USD cross currency basis swap", "USD swap"),
    ("rates", CURVE, "US treasury durations", "US treasury zero coupon yields"),
    ("rates", CURVE, "EUR covered bond yields", "EUR government bond yields"),
    ("rates", "Date,Tenor,Yield\n2020-01-13,5Y,1.5", "US treasury real yields", "US treasury"),
    ("bond_prices", BONDS, "bond amount outstanding", "high yield bond prices"),
    ("bond_prices", BONDS, "bond model prices", "bond prices"),
    ("ratings", RATINGS, "shadow ratings", "issuer ratings by month"),
    ("ratings", "Date,Ticker,Rating\n2020-01-13,ACME,BB+", "implied ratings", "history"),
    ("fx_rates", "Date,EURUSD\n2020-01-13,1.1", "fx forwards", "fx spot"),
]


@pytest.mark.parametrize(("table", "text", "other", "true"), TWINS, ids=[t[2] for t in TWINS])
def test_one_word_in_a_name_makes_a_series_another(load, table, text, other, true):
    files = {f"{other}.csv": text + "\n", f"{true}.csv": text, "sources.yml": "currency: USD"}
    rows = load(files, table)
    assert {file for (file,) in rows.used("file")} == {f"{true}.csv"}
    (entry,) = rows.survey.skipped
    assert (entry.file, f"is not {table}, by the word" in entry.reason) == (f"{other}.csv", True)


def test_a_stated_table_overrules_the_name(load):
    stated = "currency: USD\nsources:\n- {files: CDS recovery.csv, table: cds_quotes}"
    rows = load({"CDS recovery.csv": SPREADS, "sources.yml": stated})
    assert set(rows.used("spread_bps")) == {(120,)}


@pytest.mark.parametrize("factors", [(0.98, 0.89, 0.76), (1.005, 1.018, 1.01)])
def test_discount_factors_are_no_rates(read, factors):
    read(CURVE, "rates", "USD treasury.csv")
    rows = read(TENORS.format(*factors), "rates", "USD OIS curve.csv")
    assert rows.used("curve rate_pct") == [("government", rate) for rate in (1.5, 2, 2.5)]
    assert "discount factors" in rows.survey.skipped[0].reason


def test_low_rates_are_no_discount_factors(read):
    rows = read(TENORS.format(0.4, 0.8, 1.1), "rates", "USD OIS curve.csv")
    assert rows.used("rate_pct") == [(0.4,), (0.8,), (1.1,)]


def test_prices_that_all_start_at_100_are_rebased(read):
    read(PRICES, "equity_prices", "closes.csv")
    text = "Date,CORE,DYNE\n2020-01-13,100,100\n2020-01-14,101,98"
    rows = read(text, "equity_prices", "share prices.csv")
    assert set(rows.used("firm_id")) == {("ACME",), ("BOLT",)}
    assert "rebased" in rows.survey.skipped[0].reason


def daily(value):
    days = (dt.date(2020, 1, 1) + dt.timedelta(day) for day in range(50))
    return "Date,ACME\n" + "".join(f"{day},{value(n)}\n" for n, day in enumerate(days))


@pytest.mark.parametrize(
    ("name", "text", "answer"),
    [
        ("equity", daily(lambda n: 3e9 + n), "market_cap"),
        ("equity", TICKERS.format(30_690), "book_equity"),
        ("Anzahl Aktien", daily(lambda n: 3978 + n // 30), "shares_outstanding"),
    ],
    ids=["too large", "yearly", "flat"],
)
def test_shares_or_equity_need_not_be_prices(read, name, text, answer):
    rows = read(text, "equity_prices", f"{name}.csv")
    assert rows == []
    assert [question.setting for question in rows.survey.questions] == [f"value: {answer}"]


def test_shares_that_move_daily_are_prices(read):
    rows = read(daily(lambda n: 40 + n), "equity_prices", "shares.csv")
    assert rows.used("close") == [(40 + n,) for n in range(50)]


@pytest.mark.parametrize(
    ("name", "item"),
    [
        ("short debt", "short_term_debt"),
        ("TR.F.DebtLTTot", "long_term_debt"),
        ("interest bearing liabilities", "total_debt"),
    ],
)
def test_a_name_tells_which_debt_it_is(read, name, item):
    rows = read(DEBT, "fundamentals", f"{name}.csv")
    assert set(rows.used(item)) == {(3e9,)}
    assert f"read as {item}" in str(rows.about)


def test_a_contracts_other_figures_are_no_spreads(read):
    text = "Date,ACME CDS Recovery,ACME CDS 5Y,BOLT CDS Upfront\n2020-01-13,40,150,20"
    assert read(text, "cds_quotes", "cds.csv").used("firm_id spread_bps") == [("ACME", 150)]


@pytest.mark.parametrize(
    ("headings", "symbols"),
    [
        ("Subordinated Debt Rating,Long Term Issuer Rating", "BB,BBB-"),
        ("Counterparty Risk Rating,Senior Unsecured Rating,Covered Bond Rating", "A,BBB-,AAA"),
        ("Fitch Preferred Stock Rating,Fitch Senior Unsecured Rating", "BB,BBB-"),
        ("SACP,Deposit Rating,Senior Rating", "BB+,A-,BBB-"),
        ("Parent's Grade,Issuer Rating", "AAA,BBB-"),
    ],
)
def test_the_issuers_rating_is_taken_from_among_its_others(read, headings, symbols):
    rows = read(f"Date,Ticker,{headings}\n2020-01-13,ACME,{symbols}", "ratings", "history.csv")
    assert rows.used("rating") == [("BBB-",)]


def workbook(tickers, sheets, file="data.xlsx", dates=("2018-12-31", "2019-12-31")):
    """A sheet for each item, with the first firm's value twice that of the second."""
    book, stream = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for name, value in sheets.items():
        sheet = book.create_sheet(name)
        for row in [["Date", *tickers], *([date, value, value / 2] for date in dates)]:
            sheet.append(row)
    book.save(stream)
    return {file: stream.getvalue(), "sources.yml": "currency: USD"}


BY_MNEMONIC = {
    "VOLATILITY_360D": 30,
    "CURR_ENTP_VAL": 9000,
    "BS_LT_BORROW": 3000,
    "IS_INT_EXPENSE": 150,
    "PX_LAST": 41.5,
    "CUR_MKT_CAP": 6000,
}
BY_WORDS = {
    "PE": 14,
    "Dividend yield": 2.5,
    "Dividends": 0.8,
    "Long-term borrowings (USD m)": 3000,
    "Interest expense (USD m)": 150,
    "Prices": 41.5,
    "Market cap (USD m)": 6000,
}


@pytest.mark.parametrize(
    ("suffix", "sheets"), [(" US Equity", BY_MNEMONIC), (" US Equity", BY_WORDS), ("", BY_WORDS)]
)
def test_each_sheet_of_a_workbook_holds_the_item_that_it_is_named_after(load, suffix, sheets):
    files = workbook([f"ACME{suffix}", f"BOLT{suffix}"], sheets)
    shares, accounts = load(files, "equity_prices"), load(files, "fundamentals")
    assert set(shares.used("firm_id close market_cap")) == {
        ("ACME", 41.5, 6e9),
        ("BOLT", 20.75, 3e9),
    }
    assert set(accounts.used("firm_id period_months long_term_debt interest_expense")) == {
        ("ACME", 12, 3e9, 150e6),
        ("BOLT", 12, 1.5e9, 75e6),
    }
    assert not any(row["problems"] for row in [*shares, *accounts])


def test_high_yield_bonds_prices_are_no_yields(read):
    rows = read(BONDS, "bond_prices", "high yield bond prices.csv")
    assert rows.used("clean_price yield_pct") == [(101, None), (99, None)]


DAYS = ("2020-01-13", "2020-01-14")
CONTRACTS = [f"{firm} CDS USD SR 5Y D14 Corp" for firm in ("ACME", "BOLT")]


@pytest.mark.parametrize(
    ("file", "tickers", "sheets"),
    [
        ("stocks.xlsx", ["ACME", "BOLT"], {"Amihud": 0.2, "MA200": 38, "Close": 40}),
        ("equity_prices/x.xlsx", ["ACME US Equity", "BOLT US Equity"], {"Beta": 1.2, "Price": 40}),
        ("CDS.xlsx", ["ACME", "BOLT"], {"Bid spread": 38, "Ask spread": 42, "Mid": 40}),
        ("cds_quotes/x.xlsx", CONTRACTS, {"Recovery": 35, "Spread": 40}),
    ],
)
def test_of_parallel_sheets_the_one_named_after_the_quote_is_read(load, file, tickers, sheets):
    table, column = (
        ("cds_quotes", "spread_bps") if "cds" in file.lower() else ("equity_prices", "close")
    )
    rows = load(workbook(tickers, sheets, file, DAYS), table)
    assert set(rows.used(f"firm_id {column}")) == {("ACME", 40), ("BOLT", 20)}
    assert [entry.sheet for entry in rows.survey.skipped] == list(sheets)[:-1]


def test_parallel_sheets_that_no_name_tells_apart_wait_for_the_user(load):
    files = workbook(
        ["2Y", "5Y"], {"Greece": 9, "Germany": 2, "Norway": 3}, "bond yields.xlsx", DAYS
    )
    rows = load(files, "rates")
    assert set(rows.used("currency rate_pct")) == {("NOK", 3), ("NOK", 1.5)}
    assert [entry.sheet for entry in rows.survey.skipped] == ["Greece", "Germany"]
    answer = "sources:\n- {files: bond yields.xlsx, sheet: Greece, skip: true}"
    assert ("EUR", 2) in load({"sources.yml": answer}, "rates").used("currency rate_pct")


def test_a_sheet_for_each_tenor_is_read(load):
    files = workbook(["ACME", "BOLT"], {"1Y": 80, "5Y": 220}, "CDS.xlsx", DAYS)
    assert {("ACME", 1, 80), ("ACME", 5, 220)} < set(
        load(files).used("firm_id tenor_years spread_bps")
    )


def test_beside_prices_a_file_of_other_values_is_skipped_and_a_newer_export_is_not(load):
    files = {
        "stocks/prices.csv": daily(lambda n: 40 + n),
        "stocks/amihud.csv": daily(lambda n: 0.2 + n / 100) + "2020-02-21,0.3\n",
        "stocks/update.csv": daily(lambda n: 40 + n) + "2020-02-20,90\n",
        "sources.yml": "currency: USD",
    }
    rows = load(files, "equity_prices")
    assert rows.used("close") == [(40 + n,) for n in range(51)]
    assert [entry.file for entry in rows.survey.skipped] == ["stocks/amihud.csv"]
