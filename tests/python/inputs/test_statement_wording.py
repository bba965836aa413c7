"""Statements as annual reports and websites lay them out, with invented values."""

import pytest

DEBT = "short_term_debt long_term_debt"


@pytest.mark.parametrize(
    ("text", "end"),
    [
        ("USD m,2020\nTotal debt,3000\nFiscal year ends in Jun 30 | USD", "2020-06-30"),
        ("Fiscal year is October-September. USD Millions.,2020\nTotal debt,3000", "2020-09-30"),
        ("Financial year end: February\nUSD m,FY2020\nTotal debt,3000", "2020-02-29"),
        ("FYE 31 March\nYear,Total debt (USD m)\n2020,3000", "2020-03-31"),
        ("Fiscal year ends may differ\nUSD m,2020\nTotal debt,3000", "2020-12-31"),
    ],
)
def test_a_bare_year_ends_when_the_sheet_says(read, text, end):
    assert read(text).used("period_end total_debt") == [(end, 3e9)]


CURRENT_PORTIONS = {
    "taken off below": """USD m,2020-12-31
        Total long-term debt,3300
        Less: current portion,(300)
        Long-term debt net of current portion,3000""",
    "in a column of its own": """Period End,currentDebt,longTermDebt,longtermdebtnoncurrent
        2020-12-31,300000000,3300000000,3000000000""",
    "said to be included": """USD m,2020-12-31
        Current portion of long-term debt,300
        "Long-term debt, including current portion",3300""",
}


@pytest.mark.parametrize("case", CURRENT_PORTIONS)
def test_the_current_portion_counts_once(read, case):
    assert read(CURRENT_PORTIONS[case]).used(DEBT) == [(300e6, 3000e6)]


def test_lone_borrowings_are_all_the_debt(read):
    rows = read("USD m,Mar 2020\nBorrowings,3000\nTotal assets,9000")
    assert rows.used("total_debt") == [(3e9,)]


def test_debt_that_is_not_understood_is_listed(read):
    rows = read("USD m,2020\nAutomotive long-term debt,3000\nTotal assets,9000")
    assert "Automotive long-term debt is not added" in rows.said("column")


def test_no_statement_is_public_on_its_periods_last_day(read):
    rows = read("""ticker,dimension,datekey,reportperiod,debtnc,ncfdiv
        ACME,MRY,2020-12-31,2020-12-31,3000000000,-100000000
        BOLT,ARY,2021-02-20,2020-12-31,2000000000,-50000000""")
    assert rows.used("firm_id published_on dividends_paid") == [
        ("ACME", None, 100e6),
        ("BOLT", "2021-02-20", 50e6),
    ]


def test_parts_of_a_year_are_read_and_other_columns_are_named(read):
    rows = read("USD m,FY2019,1H20,9M20,LTM,2020PF\nTotal debt,3300,3400,3500,3600,5000")
    assert rows.used("period_end period_months total_debt") == [
        ("2019-12-31", 12, 3.3e9),
        ("2020-06-30", 6, 3.4e9),
        ("2020-09-30", 9, 3.5e9),
    ]
    assert "5 (LTM), 6 (2020PF)" in rows.said("note")


@pytest.mark.parametrize(
    "scopes", [",Parent,Parent,Group,Group", ",Morselskap,,Konsern,", ",Company,,Consolidated,"]
)
def test_the_groups_columns_are_read_and_not_the_parents(read, scopes):
    rows = read(f"{scopes}\nUSD m,2020,2019,2020,2019\nTotal debt,1000,1100,3300,3400")
    assert rows.used("period_end total_debt") == [("2019-12-31", 3.4e9), ("2020-12-31", 3.3e9)]


def test_a_year_is_read_as_first_reported(read):
    rows = read("USD m,2020 (restated),2019 (restated),2019\nTotal debt,3300,3400,3350")
    assert rows.used("period_end total_debt") == [("2019-12-31", 3.35e9), ("2020-12-31", 3.3e9)]


@pytest.mark.parametrize(
    ("rows", "paid"),
    [
        ("Earnings per share,4.50\nDividends,1.52", None),
        ("Per share data,\nBook value,20.10\nDividends paid,1.52", None),
        ("Earnings per share,4.50\nDividends,304", 304e6),
    ],
)
def test_dividends_per_share_are_no_payout(read, rows, paid):
    assert read(f"USD m,2020\nTotal debt,3300\n{rows}").used("dividends_paid") == [(paid,)]


def test_a_span_of_months_is_a_period(read):
    rows = read(
        "SEK m,Jul-Sep 2020,January - September 2020,Jan-Dec 2019\nInterest expense,10,29,37"
    )
    assert rows.used("period_end period_months interest_expense") == [
        ("2019-12-31", 12, 37e6),
        ("2020-09-30", 3, 10e6),
        ("2020-09-30", 9, 29e6),
    ]


@pytest.mark.parametrize(
    ("top", "label"),
    [("USD m,Q1 FY21", "Q1 FY2021"), ("Fiscal year ends in March\nUSD m,Q1 2021", "Q1 2021")],
)
def test_a_fiscal_quarters_end_is_asked_for(read, load, top, label):
    rows = read(f"{top}\nTotal debt,3300")
    assert rows == []
    assert label in rows.survey.questions[0].setting
    answer = f"sources:\n- {{files: ACME.csv, values: {{period_end: {{{label}: 2020-06-30}}}}}}"
    rows = load({"sources.yml": answer}, "fundamentals")
    assert rows.used("period_end period_months total_debt") == [("2020-06-30", 3, 3.3e9)]


def test_consolidated_accounts_win_over_the_parents(read):
    rows = read("""Company name,Consolidation code,Closing date,Long term debt th EUR
        Acme AG,U1,31/12/2020,1000000
        Acme AG,C1,31/12/2020,3000000""")
    assert rows.used("period_end long_term_debt") == [("2020-12-31", 3e9)]


def test_two_dates_on_an_items_row_are_no_periods(read):
    rows = read("""tag,end,val,form,filed
        LongTermDebtNoncurrent,2020-12-31,3000000000,10-K,2021-02-10
        LongTermDebtCurrent,2020-12-31,300000000,10-K,2021-02-10
        Assets,2020-12-31,9000000000,10-K,2021-02-10""")
    assert rows.used(f"published_on {DEBT}") == [("2021-02-10", 300e6, 3000e6)]


@pytest.mark.parametrize(
    ("unit", "short_term"),
    [("\nth USD", 500e3), (" (USD thousands)", None)],
    ids=["orbis", "other"],
)
def test_loans_are_short_term_debt_in_orbis_alone(load, unit, short_term):
    text = f'Ticker,"Long term debt{unit} 2020","Loans{unit} 2020"\nACME,2500,500\n'
    rows = load({"export.csv": text}, "fundamentals")
    assert rows.used("short_term_debt long_term_debt") == [(short_term, 2500e3)]
    assert ("Loans" in rows.said("column")) == (short_term is None)


def test_an_analysts_actual_years_are_read_and_the_estimates_refused(read):
    rows = read("Ticker,Period,Total Debt (USD m)\nACME,FY2019A,5\nACME,FY2020A,6\nACME,FY2021E,7")
    assert rows.used("period_end total_debt") == [("2019-12-31", 5e6), ("2020-12-31", 6e6)]
    assert len(rows) == 3


def test_a_british_balance_sheets_brackets_are_amounts_owed(read):
    rows = read("""
        USD millions,2020-12-31
        Total assets,5000
        Current liabilities,
        Borrowings,(300)
        Non-current liabilities,
        Borrowings,(1500)
        Total liabilities,(3000)
        Total equity,2000""")
    assert rows.used("short_term_debt long_term_debt total_liabilities book_equity") == [
        (3e8, 1.5e9, 3e9, 2e9)
    ]


def test_one_negative_liability_among_others_is_refused(read):
    rows = read("USD millions,2020-12-31\nLong-term debt,-1500\nTotal liabilities,3000")
    assert rows.used("long_term_debt total_liabilities") == [(None, 3e9)]


def test_the_debt_in_a_cash_flow_statements_last_section_is_no_balance(read):
    text = "USD millions,2020-12-31,2019-12-31\nShort-term debt,30,20\nDividends paid,-40,-40"
    rows = read(text, name="ACME cash flow.csv")
    assert rows.used("short_term_debt dividends_paid") == [(None, 4e7)] * 2
