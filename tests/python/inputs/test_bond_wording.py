"""Terms and quotes of bonds that only their wording shows, with invented values."""

import pytest

LIST = "bonds 2020-06-30.csv"
ISIN = "XS0000000009"
TERMS = "coupon_type seniority is_convertible"


def bond_list(headings="", cells="", name="Acme Inc"):
    return f"ISIN,Issuer,Coupon,Maturity,Price{headings}\n{ISIN},{name},2.2,2025-01-15,99{cells}"


@pytest.mark.parametrize(
    ("name", "firm", "terms"),
    [
        ("ACME BANK FRN", "ACME BANK", ("floating", None, None)),
        ("Acme ASA Float 01/25", "Acme ASA", ("floating", None, None)),
        ("ACME BANK SUB", "ACME BANK", (None, "subordinated", None)),
        ("ACME BANK PLC (T2) FRN", "ACME BANK PLC", ("floating", "subordinated", None)),
        ("ACME CORP SUBORDINATED 01/25", "ACME CORP", (None, "subordinated", None)),
        ("ACME\xa0SUB", "ACME", (None, "subordinated", None)),
        ("ACME CORP CONV", "ACME CORP", (None, None, True)),
    ],
)
def test_a_term_in_a_bonds_name_is_read(read, name, firm, terms):
    assert read(bond_list(name=name), "bonds", LIST).used(f"firm_id {TERMS}") == [(firm, *terms)]


@pytest.mark.parametrize(
    "name",
    [
        "SUB-ZERO GROUP INC",
        "ACME MERGER SUB",
        "ACME SUB II LLC",
        "ACME FXD FRN",
        "ACME INC (FX-FRN)",
        "ACME SAB DE CV",
        "ACME CONV CENTER",
        "ACME UNSUBORDINATED",
    ],
)
def test_other_names_give_no_term(read, name):
    assert read(bond_list(name=name), "bonds", LIST).used(TERMS) == [(None, None, None)]


def test_a_column_of_terms_wins_over_the_name(read):
    rows = read(bond_list(",Coupon Type", ",Fixed", name="ACME BANK FRN"), "bonds", LIST)
    assert rows.used("coupon_type") == [("fixed",)]


def test_a_description_gives_terms_beside_the_issuer(read):
    rows = read(bond_list(",Description", ",Acme Inc Tier 2 notes"), "bonds", LIST)
    assert rows.used("firm_id seniority") == [("Acme Inc", "subordinated")]


def test_a_spread_that_only_floaters_have_is_their_margin(read, answered):
    text = bond_list(",Reference Rate,Spread", ",3M NIBOR,125") + "\nTotal,,,,,,125"
    assert read(text, "bonds", LIST).used("margin_bps") == [(125,)]
    prices = read(text, "bond_prices", LIST)
    assert prices.used("clean_price spread_bps") == [(99, None)]
    assert answered(prices, "bond_prices").used("spread_bps") == [(125,)]


@pytest.mark.parametrize("kind", ["Floating", "FRN", "Fixed Margin over Index"])
def test_every_word_for_a_floater_makes_its_spread_a_margin(read, kind):
    rows = read(bond_list(",Coupon Type,Spread", f",{kind},125"), "bonds", LIST)
    assert rows.used("coupon_type margin_bps") == [("floating", 125)]


def test_a_spread_that_fixed_bonds_have_too_is_the_markets(read):
    text = bond_list(",Coupon Type,Spread", ",FRN,125")
    text += "\nXS0000000017,Acme Inc,4,2026-01-15,101,Fixed,140"
    assert read(text, "bond_prices", LIST).used("spread_bps") == [(125,), (140,)]


@pytest.mark.parametrize(
    ("text", "currency"),
    [
        (f"EUR corporate bonds\n{bond_list()}", "EUR"),
        (bond_list(",Amount Issued (EUR m)", ",500"), "EUR"),
        (bond_list(",Amount Issued (USD m)", ",500"), None),
        (f"Global Credit Fund (EUR)\n{bond_list()}", None),
        (bond_list(",Currency,Market Currency", ",USD,GBP"), "GBP"),
        ("Market Currency," + bond_list(",Currency", ",USD").replace("\n", "\nGBP,"), "GBP"),
    ],
)
def test_a_bonds_currency_is_not_its_funds(read, text, currency):
    assert read(text, "bonds", LIST).used("currency") == [(currency,)]


def test_a_price_in_the_funds_currency_is_left_out(read):
    text = bond_list(",Currency,Market Currency", ",USD,GBP")
    text += "\nXS0000000017,Acme Inc,4,2026-01-15,101,USD,USD"
    rows = read(text, "bond_prices", LIST)
    assert rows.used("clean_price") == [(101,)]
    assert "another currency than USD" in rows.said("note")


def test_a_rating_at_issue_is_of_that_day(read):
    text = bond_list(",Issue Date,Rating at Issue", ",2015-01-15,A-")
    assert read(text, "ratings", LIST).used("date rating") == [("2015-01-15", "A-")]
    text = bond_list(",Rating at Issue,Rating", ",A-,BB")
    assert read(text, "ratings", LIST).used("date rating") == [("2020-06-30", "BB")]


@pytest.mark.parametrize(("value", "column"), [(2.31, "yield_pct"), (240, "spread_bps")])
def test_a_bare_series_that_is_no_usual_price_is_asked_about(read, answered, value, column):
    read(f"ISIN,Issuer,Coupon,Maturity\n{ISIN},Acme Inc,2.2,2025-01-15", "bonds", "list.csv")
    rows = read(f"Date,{ISIN}\n2020-01-02,{value}", "bond_prices", "series.csv")
    assert rows == []
    assert answered(rows, "bond_prices").used(f"clean_price {column}") == [(None, value)]


def test_a_security_named_by_coupon_and_maturity_is_a_bond(read):
    text = "Date,Security,Price\n2020-01-02,ACME 2.4 05/15/23,101.2"
    assert read(text, "equity_prices", "last.csv") == []
    assert read(text, "bond_prices", "last.csv").used("clean_price") == [(101.2,)]
    terms = read(text, "bonds", "last.csv").used("firm_id coupon_pct maturity_date")
    assert terms == [("ACME", 2.4, "2023-05-15")]


def test_a_coupon_beside_an_upfront_is_a_cds(read):
    text = "Date,Ticker,Tenor,Coupon,Upfront,Spread\n2020-01-02,ACME,5Y,100,1.2,125"
    assert read(text, "cds_quotes", "last.csv").used("firm_id spread_bps") == [("ACME", 125)]


def bonds_under(heading, *cells):
    rows = [f"B{n},Acme Corp,2031-03-15,4.25,{cell}" for n, cell in enumerate(cells)]
    return "\n".join([f"Bond ID,Issuer,Maturity,Coupon (%),{heading}", *rows])


# A heading, the cell of a bullet bond, and that of another.
FLAGS = [
    ("Inflation linked", "No", "Yes"),
    ("INFLATION_LINKED_INDICATOR", "N", "Y"),
    ("Amortising (Y/N)", "", "Y"),
    ("is_perpetual", "0", "1"),
    ("PIK", "FALSE", "TRUE"),
]
TYPES = [
    ("Maturity Type", "AT MATURITY", "AMORTIZING"),
    ("Bond type", "Non-amortising", "Index-linked bond"),
    ("Structure", "Bullet (no step-up)", "Senior (step-up)"),
]


@pytest.mark.parametrize(("heading", "plain", "other"), FLAGS + TYPES)
def test_a_bond_with_other_cash_flows_is_skipped_with_its_reason(read, heading, plain, other):
    rows = read(bonds_under(heading, plain, other), "bonds", "my list.csv")
    assert rows.used("bond_id") == [("B0",)]
    (skipped,) = (row for row in rows if row["status"] == "skipped")
    assert [(p["column_name"], p["value"]) for p in skipped["problems"]] == [(heading, other)]


@pytest.mark.parametrize(
    ("heading", "cells", "per_year"),
    [
        ("Frequency", (12, 6, 3), (1, 2, 4)),
        ("Frequency", (12.0, 6.0), (1, 2)),
        ("Frequency", (12, 6, 2), (12, 6, 2)),
        ("Frequency", (12, 12), (12, 12)),
        ("Coupons per year", (12, 6), (12, 6)),
        ("coupon_frequency", (12, 6), (12, 6)),
    ],
)
def test_a_frequency_may_count_months(read, heading, cells, per_year):
    rows = read(bonds_under(heading, *cells), "bonds", "my list.csv")
    assert tuple(row["coupon_frequency"] for row in rows) == per_year


OTHER_ISIN = "XS1234567896"
SHARES = "Date,{0},Close\n2022-03-15,{1},30\n2022-03-16,{1},31"


@pytest.mark.parametrize(
    ("heading", "issuer", "has_isin"),
    [
        ("Issuer", "IBM", True),
        ("Issuer", "IBM", False),
        ("Name", "IBM", True),
        ("Issuer ID", "1001", True),
        ("Company ID", "C1", False),
        ("Issuer ISIN", "US0378331005", False),
    ],
)
def test_an_issuers_code_does_not_make_its_bonds_one(load, heading, issuer, has_isin):
    isins = [f"{text}," * has_isin for text in ("ISIN", ISIN, OTHER_ISIN)]
    files = {
        "list.csv": f"{isins[0]}{heading},Maturity,Coupon,Date,Price\n"
        f"{isins[1]}{issuer},2031-03-15,4.125,2022-03-15,99\n"
        f"{isins[2]}{issuer},2035-03-15,4.5,2022-03-16,91",
        "share prices.csv": SHARES.format(heading, issuer),
        "sources.yml": "currency: USD",
    }
    bonds = load(files, "bonds").used("bond_id firm_id coupon_pct")
    ((firm,),) = set(load({}, "equity_prices").used("firm_id"))
    prices = dict(load({}, "bond_prices").used("bond_id clean_price"))
    assert {(own, coupon, prices[bond]) for bond, own, coupon in bonds} == {
        (firm, 4.125, 99),
        (firm, 4.5, 91),
    }


@pytest.mark.parametrize("heading", ["Issuer CUSIP", "cusip6", "CUSIP"])
def test_six_characters_of_a_cusip_name_no_bond(read, heading):
    text = f"""{heading},Issuer,Maturity,Coupon
        037833,Acme Inc,2031-03-15,4.125
        037833,Acme Inc,2035-03-15,4.5"""
    assert read(text, "bonds", LIST).used("firm_id coupon_pct") == [
        ("Acme Inc", 4.125),
        ("Acme Inc", 4.5),
    ]


def test_a_ticker_of_digits_that_bonds_share_is_the_issuers(read):
    text = "Ticker,Maturity,Coupon\n7203,2031-03-15,4.125\n7203,2035-03-15,4.5"
    assert read(text, "bonds", LIST).used("firm_id coupon_pct") == [("7203", 4.125), ("7203", 4.5)]


def test_a_floaters_symbol_stays_its_own_as_its_coupon_moves(read):
    text = """Symbol,Issuer,Maturity,Coupon,Date,Price
        ACM4012345,Acme Inc,2031-03-15,4.125,2022-03-14,99
        ACM4012345,Acme Inc,2031-03-15,4.5,2022-03-15,98"""
    assert read(text, "bond_prices", LIST).used("bond_id") == [("ACM4012345",)] * 2


def test_an_issuers_number_does_not_outrank_its_name(load):
    files = {
        "accounts.csv": "gvkey,conm,datadate,dlc,dltt\n001690,BOLT INC,2021-12-31,10,100",
        "share prices.csv": SHARES.format("Company", "Acme Inc"),
        "list.csv": f"ISIN,Issuer ID,Issuer,Maturity,Coupon\n{ISIN},1690,Acme Inc,2031-03-15,4",
        "sources.yml": "currency: USD",
    }
    assert load(files, "bonds").used("firm_id") == [("Acme Inc",)]


def test_an_issuer_with_one_bond_may_name_its_prices(load):
    files = {
        "list.csv": "Issuer,Maturity,Coupon\nIBM,2031-03-15,4.125\nGE,2035-03-15,4.5",
        "bond prices.csv": "Issuer,Date,Price\nIBM,2022-03-15,99\nGE,2022-03-15,91",
        "sources.yml": "currency: USD",
    }
    assert load(files, "bonds").used("bond_id firm_id") == [("GE", "GE"), ("IBM", "IBM")]
    assert load({}, "bond_prices").used("bond_id clean_price") == [("GE", 91), ("IBM", 99)]


def test_a_row_number_does_not_join_bonds_of_two_isins(load):
    terms = "ID,ISIN,Issuer,Maturity,Coupon\n1,{},{},2031-03-15,{}"
    files = {
        "banks.csv": terms.format(ISIN, "Acme Bank Inc", 4.125),
        "utilities.csv": terms.format(OTHER_ISIN, "Bolt Power Inc", 4.5),
        "bond prices.csv": "ID,ISIN,Date,Price\n1,US037833DX52,2022-03-15,80\n"
        f"2,{OTHER_ISIN},2022-03-15,91",
        "sources.yml": "currency: USD",
    }
    assert load(files, "bonds").used("bond_id coupon_pct") == [(ISIN, 4.125), (OTHER_ISIN, 4.5)]
    assert load({}, "bond_prices").used("bond_id clean_price") == [(OTHER_ISIN, 91)]
