"""Series that pass for an input under bare headings, beside their true twins, all invented."""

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
    ("fundamentals", DEBT, "current portion of long term debt", "long term debt"),
    ("fundamentals", DEBT, "deferred_tax_liabilities", "liabilities"),
    ("fundamentals", DEBT, "total liabilities and equity", "total liabilities"),
    ("equity_prices", DEBT, "market value of debt", "market value of equity"),
    ("equity_prices", DEBT, "free float market cap", "market cap"),
    ("equity_prices", PRICES, "log prices", "share prices"),
    ("equity_prices", PRICES, "option prices", "prices for the option model"),
    ("equity_prices", "Date,Ticker,Price\n2020-01-13,ACME,98", "rebased", "my data"),
    ("cds_quotes", SPREADS, "CDS recovery", "CDS in basis points"),
    ("cds_quotes", SPREADS, "CDS bid-ask spreads", "CDS spreads"),
    ("cds_quotes", SPREADS, "CDS subordinated", "CDS senior"),
    ("cds_quotes", SPREADS, "cds/upfronts", "recovery study/cds"),
    ("cds_quotes", "Date,Ticker,Last\n2020-01-13,ACME,120", "CDS depth", "CDS"),
    ("rates", CURVE, "USD cross currency basis swap", "USD swap"),
    ("rates", CURVE, "US treasury durations", "US treasury zero coupon yields"),
    ("rates", CURVE, "EUR covered bond yields", "EUR government bond yields"),
    ("rates", "Date,Tenor,Yield\n2020-01-13,5Y,1.5", "US treasury real yields", "US treasury"),
    ("bond_prices", BONDS, "bond amount outstanding", "callable bond prices"),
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


def test_equity_in_the_billions_is_no_share_price(read, answered):
    rows = read(DEBT, "equity_prices", "equity.csv")
    assert rows == []
    assert set(answered(rows, "equity_prices").used("close market_cap")) == {(None, 3e9)}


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
