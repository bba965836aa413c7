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
