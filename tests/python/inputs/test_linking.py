"""Firms worked out from the files, and the identifiers that name them."""

import pytest

from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.values import securities

USD = {"sources.yml": "currency: USD"}
PRICES = "Date,Close\n2020-01-02,10\n"
CDS = "date,{},tenor,cds spread\n2020-01-02,{},5Y,80\n"
BONDS = "CUSIP,Issuer,Coupon,Maturity\n"
COMPANIES = {
    "ACME.csv": PRICES,
    "list.csv": "Ticker,Company Name,CUSIP,PERMNO,gvkey,CIK\n"
    "ACME,The Acme Company,000123109,10001,001004,0000777\nIDLE,Idle Inc,000456103,10002,001005,778\n",
} | USD


def asked(rows):
    return [(question.text, question.setting) for question in rows.survey.questions]


def test_check_digits_of_published_identifiers():
    assert securities.is_isin("US0378331005")
    assert securities.is_isin("AU0000XVGZA3")
    assert not securities.is_isin("US0378331006")
    assert securities.full_cusip("03783310") == securities.full_cusip("US0378331005") == "037833100"
    assert securities.restored_cusip("37833100") == "037833100"


@pytest.mark.parametrize(
    ("heading", "identifier"),
    [
        ("Ticker", "acme"),
        ("Ticker", "ACME US Equity"),
        ("RIC", "ACME.N"),
        ("CUSIP", "000123"),
        ("CUSIP", "00012310"),
        ("CUSIP", "000123109"),
        ("ISIN", "US0001231093"),
        ("PERMNO", "10001"),
        ("gvkey", "1004"),
        ("CIK", "777"),
        ("Company", '"ACME CO., INC."'),
    ],
)
def test_any_identifier_leads_to_the_ticker(load, heading, identifier):
    files = COMPANIES | {"q.csv": CDS.format(heading, identifier)}
    assert load(files).used("firm_id") == [("ACME",)]
    assert load({}, "firms").used("firm_id name currency") == [("ACME", "The Acme Company", "USD")]


def test_a_bond_is_one_under_every_spelling_and_takes_its_ticker_from_another_file(load):
    files = {
        "ACME.csv": PRICES,
        "index.csv": "Ticker,Cusip,Coupon,Maturity\nACME,000999AB,3.875,2030-06-15\n",
        "fund.csv": BONDS
        + "000999AB8,Acme Funding,3.88,2030-06-15\n000999AC6,Acme Funding,5,2031-06-15\n",
        "px.csv": "ISIN,Date,Clean Price\nus000999ab83,2020-01-02,99\n",
    }
    assert load(files | USD, "bonds").used("bond_id firm_id coupon_pct") == [
        ("000999AB8", "ACME", 3.875),
        ("000999AC6", "ACME", 5),
    ]
    assert load({}, "bond_prices").used("bond_id") == [("000999AB8",)]


def test_a_list_of_bonds_ties_a_tickers_prices_to_a_names_statements(load):
    files = {
        "ZZ.csv": PRICES,
        "s.csv": "Company,Period End,Total Debt\nAcme Group PLC,2019-12-31,3000000000\n",
        "b.csv": "ISIN,Issuer,Ticker,Coupon,Maturity\nXS0000000017,ACME GROUP,ZZ,4,2030-06-15\n",
    }
    assert load(files | USD, "fundamentals").used("firm_id") == [("ZZ",)]


def test_files_named_by_a_bonds_code_are_its_issuers(load):
    files = {
        "b.csv": "Code,Issuer,Coupon,Maturity\n1234K,Acme,4,2030-06-15\n9876K,Bolt,4,2030-06-15\n"
    }
    for code, ticker in (("1234K", "AC"), ("9876K", "BO")):
        files[f"ep_{code}.csv"] = "Date,Close,Adj Close\n2020-01-02,10,9\n"
        files[f"cf_{code}.csv"] = f"TICKER:,{ticker}\nUSD m,Dec-19\nTotal Debt,5\n"
    assert load(files | USD, "bonds").used("bond_id firm_id") == [("1234K", "AC"), ("9876K", "BO")]
    assert load({}, "equity_prices").used("firm_id") == [("AC",), ("BO",)]


def test_a_near_match_is_proposed_and_applied_only_when_confirmed(load):
    files = COMPANIES | {"b.csv": BONDS + "000999AB8,Acme Capital Corp,4,2030-06-15\n"}
    rows = load(files, "bonds")
    assert rows.used("firm_id") == [("Acme Capital Corp",)]
    ((_, answer),) = asked(rows)
    rows = load({"sources.yml": f"currency: USD\n{answer}"}, "bonds")
    assert (rows.used("firm_id"), asked(rows)) == ([("ACME",)], [])


def test_two_firms_of_one_name_stay_apart_and_a_third_mention_is_asked(load):
    files = {
        "p.csv": "Ticker,Name,Date,Close\nMRX,Merx & Co,2020-01-02,10\nMRX.DE,Merx KGaA,2020-01-02,20\n",
        "q.csv": CDS.format("Company", "Merx KGaA") + "2020-01-02,Merx,5Y,90\n",
    }
    rows = load(files | USD)
    assert rows.used("firm_id spread_bps") == [("MRX.DE", 80), ("Merx", 90)]
    assert "Which firm is Merx in q.csv?" in asked(rows)[0][0]
    assert load({}, "firms").used("firm_id currency")[:2] == [("MRX", "USD"), ("MRX.DE", "EUR")]


def test_a_bonds_ticker_that_is_anothers_by_chance_is_not_linked(load):
    bonds = "ISIN,Issuer,Ticker,Coupon,Maturity\nXS0000000017,Zenith Water,ACME,4,2030-06-15\n"
    assert load(COMPANIES | {"b.csv": bonds}, "bonds").used("firm_id") != [("ACME",)]


def test_a_reused_ticker_is_two_firms(load):
    crsp = "PERMNO,date,TICKER,PRC\n10001,20100104,ABC,5\n10002,20200102,ABC,7\n"
    assert len(set(load({"c.csv": crsp}, "equity_prices").used("firm_id"))) == 2


LINKS = "identifier,firm_id,start_date,end_date\nabc,OLD,,2014-12-31\nABC,NEW,2016-01-01,\n"
QUOTES = "firm_id,date,tenor_years,spread_bps\n" + "".join(
    f"ABC,{y}-06-30,5,80\n" for y in (2014, 2015, 2016)
)


@pytest.mark.parametrize("firms", [USD, {"firms.csv": "firm_id,currency\nOLD,USD\nNEW,USD\n"}])
def test_a_link_holds_between_its_dates(load, firms):
    rows = load({"links.csv": LINKS, "cds_quotes.csv": QUOTES} | firms)
    assert [(row["firm_id"], row["status"]) for row in rows] == [
        ("OLD", "used"),
        (None, "rejected"),
        ("NEW", "used"),
    ]


def test_links_that_overlap_are_an_error(load):
    with pytest.raises(InputError, match=r"links.csv line 3: .* same dates .* line 2"):
        load({"links.csv": LINKS.replace("2016", "2014"), "cds_quotes.csv": QUOTES})


def test_the_users_firms_are_matched_in_any_case_and_a_wider_file_is_normal(load):
    others = "".join(f"F{n},2020-01-02,5,1\n" for n in range(9))
    quotes = f"firm_id,date,tenor_years,spread_bps\nacme,2020-01-02,5,80\n{others}"
    files = {"firms.csv": "firm_id,currency\nACME,USD\n", "cds_quotes.csv": quotes}
    assert load(files).used("firm_id") == [("ACME",)]
    with pytest.raises(InputError, match="matches no usable row of firms"):
        load({"firms.csv": "firm_id,currency\nNONE,USD\n"})


def test_share_prices_in_another_currency_than_the_firms_are_refused(load):
    prices = "firm_id,date,close,currency\nA,2020-01-02,10,EUR\n"
    with pytest.raises(InputError, match="not the currency of the firm, which is USD"):
        load(
            {"firms.csv": "firm_id,currency\nA,USD\n", "equity_prices.csv": prices}, "equity_prices"
        )


def shares_and_rating(heading, listed, rated):
    prices = "".join(f"{row},2020-01-02,40\n" for row in listed)
    return {
        "p.csv": f"{heading},Date,Close\n{prices}",
        "r.csv": f"{heading},Date,Rating\n{rated},2020-01-02,CCC\n",
    }


# The files, the table, the firms of its rows, and the answers that are offered.
BY_CHANCE = {
    "row numbers": (
        shares_and_rating("ID,Company", ["1,Acme Corp", "2,Bolt PLC"], "1,Bolt PLC"),
        "ratings",
        ["Bolt PLC"],
        [],
    ),
    "row numbers beside tickers": (
        shares_and_rating("ID,Ticker", ["1,AC", "2,BO"], "1,BO"),
        "ratings",
        ["BO"],
        [],
    ),
    "two kinds of number": (
        {
            "p.csv": "permno,date,close\n1004,2020-01-02,4\n",
            "r.csv": "cik,date,rating\n1004,2020-01-02,A\n",
        },
        "ratings",
        [],
        [],
    ),
    "one ticker in two countries": (
        shares_and_rating("Ticker,Company", ["PRX,Prax Financial Inc"], "PRX,Prax PLC"),
        "ratings",
        [],
        ['{"Prax PLC": "PRX"}'],
    ),
    "one ticker under two names": (
        shares_and_rating("Ticker,Company", ["T,Acme Corp"], "T,Tellus Corp"),
        "ratings",
        [],
        ['{"Tellus Corp": "T"}'],
    ),
    "a CDS in dollars and shares in London": (
        {"BO.L.csv": PRICES, "q.csv": CDS.format("Ticker,Name,Currency", "BO,Bolt Co,USD")},
        "cds_quotes",
        ["BO"],
        ['{"Bolt Co": "BO.L"}'],
    ),
    "one name with two legal forms": (
        shares_and_rating("Company", ["Merx & Co Inc"], "Merx KGaA"),
        "ratings",
        ["Merx & Co Inc"],
        ['{"Merx KGaA": "OTHER_FIRM"}'],
    ),
    "the user's 007 and 7": (
        {
            "firms.csv": "firm_id,currency\n007,USD\n7,USD\n",
            "equity_prices.csv": "firm_id,date,close\n007,2020-01-02,40\n7,2020-01-02,50\n",
        },
        "equity_prices",
        ["007", "7"],
        [],
    ),
    "a list of CDS tickers": (
        {
            "ACME.csv": PRICES,
            "m.csv": "CDS ticker,Equity ticker\nACMECO,ACME\n",
            "q.csv": CDS.format("ticker", "ACMECO"),
        },
        "cds_quotes",
        ["ACME"],
        [],
    ),
}


@pytest.mark.parametrize("case", BY_CHANCE)
def test_identifiers_that_agree_or_differ_by_chance(load, case):
    files, table, firms, answers = BY_CHANCE[case]
    rows = load(files | USD, table)
    assert rows.used("firm_id") == [(firm,) for firm in firms]
    assert [setting.removeprefix("identifiers: ") for _, setting in asked(rows)] == answers


def test_classes_of_shares_are_proposed_and_joined_when_confirmed(load):
    files = {
        "p.csv": "Date,Ticker,Name,Close\n2020-01-02,AC,Acme Inc Class C,20\n"
        "2020-01-02,ACL,Acme Inc Class A,21\n",
        "q.csv": CDS.format("Ticker", "ACL"),
    }
    ((_, answer),) = asked(load(files | USD))
    rows = load({"sources.yml": f"currency: USD\n{answer}"}, "equity_prices")
    assert rows.used("firm_id share_class close") == [("ACL", "AC", 20), ("ACL", "ACL", 21)]
