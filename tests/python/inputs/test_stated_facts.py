"""Units, currencies and periods that a file states somewhere, with invented values."""

import pytest


def test_each_series_has_its_own_unit(read):
    text = """Date,ACME Market Cap (USD m),BOLT Market Cap (USD bn),ACME CDS 5Y (bp),BOLT CDS 5Y (%)
        2020-01-02,4000,12.5,120,2.5
        2020-01-03,4000,12.5,120,2.6%"""
    assert set(read(text, "equity_prices").used("market_cap")) == {(4e9,), (12.5e9,)}
    assert set(read(text, "cds_quotes").used("spread_bps")) == {(120,), (250,), (260,)}


def test_each_part_of_a_sum_has_its_own_unit(read):
    text = """Period End,Short-term borrowings (k),Current portion of long-term debt (m),Debt (m)
        2020-12-31,200000,300,3000"""
    assert read(text).used("short_term_debt") == [(500e6,)]


IN_EUROS = {
    "a column of units": "Period End,Units,Total Debt\n2020-12-31,EUR thousands,3000000",
    "a unit beside each item": """EUR millions
        Item,Unit,2020
        Total debt,EUR bn,3
        Total assets,EUR m,9000""",
    "a list of items": "Date,Item,Value,Unit\n2020-12-31,Total Debt,3000000000,EUR",
    "a unit below each year": ",2020\n,€m\nTotal debt,3000",
    "a unit below each date": "Consolidated,31/12/2020\n,th EUR\n,IFRS\nTotal debt,3000000",
}


@pytest.mark.parametrize("case", IN_EUROS)
def test_a_unit_in_cells_of_its_own_is_applied(read, case):
    assert read(IN_EUROS[case]).used("currency total_debt") == [("EUR", 3e9)]


def test_rows_in_several_units_are_asked_about(read, answered):
    rows = read("""Ticker,Period End,Scale,Total Debt
        ACME,2020-12-31,Thousands,2000000000
        BOLT,2020-12-31,Millions,400""")
    assert rows.used("total_debt") == []
    assert answered(rows).used("firm_id total_debt") == [("ACME", 2e12)]


def test_an_item_in_two_units_is_not_lost_in_silence(read):
    read("Date,Close\n2020-01-02,40", name="BOLT.csv")
    rows = read("Company,Item,2020\nAcme,Total debt (USD m),3000\nBolt,Total debt (GBP k),300")
    assert "Give each unit a file" in rows.survey.skipped[0].reason


@pytest.mark.parametrize(
    "text",
    [
        "Date,Close (NOK),Market Cap (USD m)\n2020-01-02,400,4000",
        "Date,Currency,Close,Market Cap (USD m)\n2020-01-02,NOK,400,4000",
    ],
)
def test_a_converted_market_cap_is_not_taken_for_the_prices_currency(read, text):
    rows = read(text, "equity_prices")
    assert rows.used("currency close market_cap") == [("NOK", 400, None)]
    assert "Market Cap (USD m) is not in the currency" in rows.said("column")


def test_converted_accounts_are_in_the_currency_of_their_headings(read):
    rows = read("Period End,Currency,Total Debt (USD m),Assets (USD m)\n2020-12-31,NOK,400,4000")
    assert rows.used("currency total_debt") == [("USD", 400e6)]


def test_a_market_cap_in_pounds_fits_prices_in_pence(read):
    rows = read("Date,Close (GBp),Market Cap (GBP m)\n2020-01-02,400,4000", "equity_prices")
    assert rows.used("currency close market_cap") == [("GBP", 4, 4e9)]


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("Switzerland 10-Year Bond Yield.csv", "Date,Price,Open\n01/16/2020,-0.55,-0.5"),
        ("government yields.csv", "Date,Swiss 10Y\n2020-01-16,-0.55"),
        ("government yields.csv", "Date,Country,Tenor,Yield\n2020-01-16,Switzerland,10Y,-0.55"),
    ],
)
def test_a_countrys_curve_is_in_its_currency(read, name, text):
    assert read(text, "rates", name).used("currency rate_pct") == [("CHF", -0.55)]


def test_the_curve_of_an_unknown_country_is_refused(read):
    text = """Date,Country,Tenor,Yield
        2020-01-16,United States,10Y,1.8
        2020-01-16,Japan,10Y,0.5
        2020-01-16,KEN,5Y,11"""
    rows = read(text, "rates", "government yields.csv")
    assert rows.used("currency rate_pct") == [("JPY", 0.5), ("USD", 1.8)]
    assert rows[-1]["status"] == "rejected"


PERIODS = {
    "Year ended 31 March,2020,2019": [("2019-03-31", 12), ("2020-03-31", 12)],
    ',"September 30,",\n,2020,2019': [("2019-09-30", 12), ("2020-09-30", 12)],
    "For the six months ended 30 June\n,2020,2019": [("2019-06-30", 6), ("2020-06-30", 6)],
    ",Quarter Ended,\n,2020-09-30,2019-09-30": [("2019-09-30", 3), ("2020-09-30", 3)],
    ",13 Weeks Ended,39 Weeks Ended\n,2020-10-31,2020-10-31": [
        ("2020-10-31", 3),
        ("2020-10-31", 9),
    ],
    "Year ended 31 December,Q1 2020,Q2 2020": [("2020-03-31", 3), ("2020-06-30", 3)],
    ",2020,\n,Q1,Q2": [("2020-03-31", 3), ("2020-06-30", 3)],
    ",Q2,Full year\n,2020,2019": [("2019-12-31", 12), ("2020-06-30", 3)],
    ",Q3,FY\n,2020-09-30,2019-12-31": [("2019-12-31", 12), ("2020-09-30", 3)],
    ',"June 30,","December 31,"\n,2020,2019': [("2019-12-31", 6), ("2020-06-30", 6)],
    ",3Q20,FY20": [("2020-09-30", 3), ("2020-12-31", 12)],
    ",2011-12,2012-13": [("2012-12-31", 12), ("2013-12-31", 12)],
    ",2011-12,2012-12": [("2011-12-31", 12), ("2012-12-31", 12)],
    ",2020,2021\n,Actual,Estimate": [("2020-12-31", 12)],
}


@pytest.mark.parametrize("top", PERIODS)
def test_a_statements_periods_are_those_of_its_headings(read, top):
    rows = read(f"USD millions\n{top}\nRevenue,100,90\nInterest expense,10,9")
    assert rows.used("period_end period_months") == PERIODS[top]


@pytest.mark.parametrize(
    ("text", "debt"),
    [
        (",2019,2020\nTotal debt,,3000000000\nFiscal year ends in Dec 31 | EUR", 3e9),
        (",2019,2020\nTotal debt,,2000000000\nAll amounts in EUR thousands", 2e12),
        ("Ticker,Period End,Total debt\nACME,2020-12-31,3000000000\nAll amounts in EUR,,", 3e9),
    ],
)
def test_a_footnote_gives_the_currency_and_multiple(read, text, debt):
    assert ("EUR", debt) in read(text).used("currency total_debt")


def test_a_title_with_its_currency_in_a_row_of_its_own(read):
    rows = read("Beløp i hele tusen\nValutakode,NOK\n,2020\nTotal debt,3")
    assert rows.used("currency total_debt") == [("NOK", 3e3)]


def test_shares_whose_unit_follows_in_a_clause(read):
    text = """\
        "(In millions, except number of shares, which are reflected in thousands)",2020
        Total debt,3000
        Shares outstanding,100000"""
    assert read(text).used("total_debt shares_outstanding") == [(3e9, 1e8)]


def test_a_cds_is_in_the_currency_of_its_heading(read):
    rows = read("Date,ACME CDS EUR SR 5Y,BOLT CDS USD SR 5Y\n2020-01-02,120,80", "cds_quotes")
    assert rows.used("firm_id currency spread_bps") == [("ACME", "EUR", 120), ("BOLT", "USD", 80)]


def test_a_subordinated_cds_is_left_out_under_any_heading_of_rank(read):
    text = """Date,Ticker,Seniority Level,Tenor,Spread
        2020-01-02,ACME,Subordinated,5Y,250
        2020-01-03,ACME,Senior,5Y,125"""
    assert read(text, "cds_quotes").used("spread_bps") == [(125,)]


def test_a_cds_price_beside_its_upfront_is_no_spread(read):
    read("Date,Close\n2020-01-02,40")
    rows = read("Date,Ticker,Tenor,Price,Upfront\n2020-01-02,ACME,5Y,98.5,1.5", name="cds.csv")
    assert "no spreads" in rows.survey.skipped[0].reason


@pytest.mark.parametrize("headings", ["Number of Shares,Number of Trades", "Shares,Weight (%)"])
def test_shares_traded_or_held_are_not_shares_outstanding(read, headings):
    rows = read(f"Date,Close,{headings}\n2020-01-14,40.5,35000000,12", "equity_prices")
    assert rows.used("close shares_outstanding") == [(40.5, None)]


BOND = "ISIN,Issuer,Coupon,Maturity\nXS0000000017,Acme Corp,4.5,2030-06-15"


def test_a_bonds_bid_and_ask_spreads_are_no_prices(read):
    read(BOND, name="bonds list.csv")
    rows = read("ISIN,Date,Bid Spread,Ask Spread\nXS0000000017,2020-01-02,125,120", "bond_prices")
    assert rows.used("bid_price ask_price spread_bps") == [(None, None, 125)]


def test_a_history_of_yields_under_bid_and_ask_is_asked_about(read, answered):
    read(BOND, name="bonds list.csv")
    rows = read("Date,Bid,Ask\n2020-01-02,4.55,4.45", "bond_prices", "XS0000000017 yield.csv")
    assert rows.used("bid_price") == []
    assert answered(rows, "bond_prices").used("ask_price yield_pct") == [(None, 4.55)]


@pytest.mark.parametrize(
    "headings", ["Last Rtg,Curr Rtg", "Last Rating,Rating", "Rating Before,Rating After"]
)
def test_a_rating_change_gives_the_new_rating(read, headings):
    rows = read(f"Issuer,Date,{headings}\nAcme Corp,2020-01-13,BBB,BB+", "ratings")
    assert rows.used("rating") == [("BB+",)]


def test_a_rating_holds_from_the_start_of_its_spell(read):
    rows = read("Issuer,Last Rating,Start Date,End Date\nAcme,BBB,2015-01-02,2020-01-02", "ratings")
    assert rows.used("date rating") == [("2015-01-02", "BBB")]


@pytest.mark.parametrize(
    ("label", "months"),
    [
        *((label, 12) for label in ("FY2021", "2021 FY", "12M", "LTM Q4")),
        *((label, 3) for label in ("3M", "FY2021Q4", "4Q21", "FQ4", "4", "2021-4")),
        ("9M 2021", 9),
        ("H2 2021", 6),
    ],
)
def test_a_periods_label_gives_its_months(read, label, months):
    text = f"""Period End,Fiscal Period,Interest Expense (USD m)
        2021-12-31,{label},120
        2020-12-31,FY,110
        2019-12-31,FY,100"""
    assert ("2021-12-31", months) in read(text).used("period_end period_months")


@pytest.mark.parametrize(
    "text",
    [
        "Period End,Total Debt,Financial Currency\n2020-12-31,3000000000,EUR",
        "Period End,Total Debt,Trading Currency,Reporting Currency\n2020-12-31,3000000000,NOK,EUR",
        "Company,Currency,Item,2019,2020\nAcme,EUR,Total debt,,3000000000",
    ],
)
def test_accounts_are_in_their_reporting_currency(read, text):
    assert ("EUR", 3e9) in read(text).used("currency total_debt")


def test_a_column_of_currencies_is_known_by_its_values(read):
    rows = read("Date,Close,Financial Currency,Quote Ccy\n2020-01-02,4000,USD,GBp", "equity_prices")
    assert rows.used("currency close") == [("GBP", 40)]
    text = "ISIN,Issuer,Coupon,Maturity,Curr\nXS0000000017,Acme Corp,4.5,2030-06-15,EUR"
    assert read(text, "bonds").used("currency") == [("EUR",)]


def test_a_currency_in_a_files_name_is_asked_about(read, answered):
    rows = read("Ticker,Period End,Total Debt\nACME,2020-12-31,3000000000", name="debt_EUR.csv")
    assert answered(rows).used("currency total_debt") == [("EUR", 3e9)]


@pytest.mark.parametrize(
    ("name", "column"),
    [
        ("Net debt", None),
        ("Debt to equity", None),
        ("Current liabilities", "current_liabilities"),
        ("Non-current debt", "long_term_debt"),
    ],
)
def test_a_files_name_is_not_taken_for_a_shorter_one(read, name, column):
    read("Date,Close\n2020-01-02,40")
    rows = read("Date,ACME\n2019-12-31,2000\n2020-12-31,2000", name=f"{name} (USD m).csv")
    assert {own for row in rows for own, cell in row.items() if cell == 2e9} == {column} - {None}


def test_a_subordinated_series_is_no_senior_cds(read):
    text = "Date,ACME CDS 5Y,BOLT CDS 5Y Subordinated,CORE_CDS_SUB_5Y\n2020-01-02,120,250,300"
    assert read(text, "cds_quotes").used("spread_bps") == [(120,)]


@pytest.mark.parametrize("heading", ["2019 (restated)", "2019*", "Restated 2019", "2019 (1)"])
def test_a_remark_or_note_mark_hides_no_year_or_item(read, heading):
    rows = read(f"USD m,2020,{heading}\nLong-term debt (Note 12),2500,2400\nAssets,9000,8000")
    assert rows.used("period_end long_term_debt") == [("2019-12-31", 2.4e9), ("2020-12-31", 2.5e9)]


def test_a_cash_flow_below_the_balance_sheet_gives_no_debt(read):
    rows = read("""USD m,2020
        Total assets,9000
        Non-current liabilities,
        Term debt,2500
        Cash flows from financing activities,
        Short-term borrowings,40
        Dividends paid,80""")
    assert rows.used("short_term_debt long_term_debt dividends_paid") == [(None, 2.5e9, 80e6)]


@pytest.mark.parametrize(
    "text",
    [
        "EUR m,2020\nTotal assets,9000\nOther Borrowings,300",
        "EUR m\nCompany,Item,2019,2020\nAcme,Total debt,9,9\nBolt,Total Borrowings,300,300",
    ],
)
def test_a_firms_only_debt_is_named_if_it_is_not_read(read, text):
    assert "Borrowings is not added" in read(text).said("column")


def test_spreads_in_basis_points_under_markits_headings_are_asked_about(read, answered):
    rows = read("Date,Ticker,Recovery,Spread5y\n2020-01-02,ACME,0.4,125", "cds_quotes")
    assert rows.used("spread_bps") == []
    assert answered(rows, "cds_quotes").used("spread_bps") == [(125,)]


def test_returns_in_percent_are_asked_about(read, answered):
    rows = read("Date,Price Close,Total Return\n2020-01-03,40.3,0.75", "equity_prices")
    assert rows.used("close total_return") == [(40.3, None)]
    assert answered(rows, "equity_prices").used("total_return") == [(0.0075,)]


def test_a_coupon_frequency_in_months(read):
    text = """ISIN,Issuer,Coupon,Maturity,Coupon Frequency (months)
        XS0000000017,Acme Corp,4.5,2030-06-15,6
        XS0000000025,Acme Corp,4.5,2031-06-15,12"""
    assert read(text, "bonds").used("coupon_frequency") == [(1,), (2,)]


def test_dates_in_a_files_name_are_no_part_of_its_ticker(read):
    rows = read("Date,Close\n2020-01-14,40", "equity_prices", "ACME-2020-01-02-2020-01-14.csv")
    assert rows.used("firm_id") == [("ACME",)]


def test_last_price_beside_a_column_of_symbols_is_no_terminals_history(read):
    text = """Date,Symbol,Last Price,Close Price
        02-Jan-2020,ACME,40.1,40
        03-Jan-2020,BOLT,12.1,12"""
    rows = read(text, "equity_prices", "export.csv")
    assert rows.used("firm_id close") == [("ACME", 40), ("BOLT", 12)]


@pytest.mark.parametrize(
    ("text", "months"),
    [
        (
            "Start,End,Interest Expense\n2020-01-01,2020-06-30,6\n2020-01-01,2020-09-30,9",
            [6, 9],
        ),
        (
            "Period start,2020-01-01,2019-01-01\nPeriod end,2020-09-30,2019-09-30\n"
            "Interest expense,9,9",
            [9, 9],
        ),
        ("Last twelve months\nPeriod End,Interest Expense\n2020-03-31,12\n2020-06-30,12", [12, 12]),
    ],
)
def test_flows_cover_the_stated_span_and_not_the_gap_between_rows(read, text, months):
    assert read(f"USD millions\n{text}").used("period_months") == [(own,) for own in months]


@pytest.mark.parametrize(
    "text",
    [
        ",ACME US Equity\nDates,BS_LT_BORROW\n2020-12-31,2000000000\n2021-03-31,2000000000",
        "gvkey,datadate,tic,dltt\n001004,2020-12-31,ACME,2000000000",
    ],
)
def test_whole_amounts_under_a_vendors_headings_are_asked_about(read, answered, text):
    rows = read(text)
    assert rows.used("long_term_debt") == []
    assert set(answered(rows).used("long_term_debt")) == {(2e9,)}


@pytest.mark.parametrize(
    "text",
    [
        "Date,US 5Y,US 10Y Index-Linked\n2020-01-02,1.7,0.3",
        "Date,Tenor,Type,Rate\n2020-01-02,5Y,Nominal,1.7\n2020-01-02,10Y,Real,0.3",
    ],
)
def test_real_yields_are_no_part_of_a_curve(read, text):
    assert read(text, "rates", "government yields.csv").used("rate_pct") == [(1.7,)]


def test_a_title_gives_prices_in_cents(read):
    rows = read("Closing prices in cents\nDate,Close\n2020-01-02,4000", "equity_prices")
    assert rows.used("close") == [(40,)]


def test_a_lagged_rating_is_not_the_days(read):
    text = "Issuer,Date,S&P Rating,Fitch Rating (t-1)\nAcme Corp,2020-01-02,BBB,AA-"
    assert read(text, "ratings").used("rating") == [("BBB",)]


def test_datastreams_currency_codes_give_each_firm_its_currency(read):
    text = """Name,ACME - MARKET VALUE,BOLT - MARKET VALUE
        Code,N:ACME(MV),D:BOLT(MV)
        CURRENCY,NK,E
        13/01/2020,2100,700"""
    rows = read(text, "equity_prices")
    assert rows.used("currency market_cap") == [("EUR", 700e6), ("NOK", 2100e6)]


def test_a_lists_reporting_currency_is_not_that_of_the_shares(read):
    read("Ticker,Name,Main Currency\nACME,Acme Corp,EUR", name="companies.csv")
    assert read("Date,Close\n2020-01-02,40", "firms").used("currency") == [("USD",)]


def test_a_stated_currency_overrules_the_headings(load):
    files = {
        "ACME.csv": "Period End,Total Debt (USD m)\n2020-12-31,3000",
        "sources.yml": "sources: [{files: ACME.csv, currency: NOK}]",
    }
    assert load(files, "fundamentals").used("currency total_debt") == [("NOK", 3e9)]


def test_a_column_of_units_may_give_each_firms_currency(read):
    rows = read("""Ticker,Date,Item,Value,Unit
        ACME,2020-12-31,Total Debt,3000000000,USD
        BOLT,2020-12-31,Total Debt,2000000000,EUR
        BOLT,2020-12-31,Shares Outstanding,30000000,shares""")
    assert rows.used("currency total_debt shares_outstanding") == [
        ("EUR", 2e9, 3e7),
        ("USD", 3e9, None),
    ]
    text = """Date,Ticker,Unit,Market Cap
        2020-01-02,ACME,USD,4000000000
        2020-01-02,BOLT,EUR,4000000000"""
    assert read(text, "equity_prices").used("firm_id currency") == [
        ("ACME", "USD"),
        ("BOLT", "EUR"),
    ]


def test_periods_that_all_end_on_a_first_day_are_noted(read):
    rows = read("Date,Total Debt (USD m)\n2020-01-01,3000\n2021-01-01,3100")
    assert "periods' starts" in rows.said("note")
