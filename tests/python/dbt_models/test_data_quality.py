"""A build from synthetic files with planted unit mistakes, and vendors' words."""

import datetime as dt

import pytest

from harness import ONE_SCENARIO, Workspace, write_tables
from worked_market import DAYS, PRICES

SECTORS = {
    "Financials": "financial",
    "OIL & GAS": "industrial",
    "Consumer, Non-cyclical": "other",
    "Utilities": "utility",
    "Reindeer": "reindeer",
}
SIC_CODES = {"4911": "utility", "6021": "financial", "1311": "industrial", "0200": "other"}


@pytest.fixture(scope="module")
def flawed(tmp_path_factory):
    folder, days = tmp_path_factory.mktemp("flawed"), DAYS[400:500]
    firms = [{"firm_id": name, "sector": name} for name in SECTORS]
    firms += [{"firm_id": code, "sic_code": code} for code in SIC_CODES]
    caps = {"SOUND": 1e8, "CAP_IN_MILLIONS": 100, "DEBT_IN_THOUSANDS": 1e8}
    debts = {"SOUND": 2e9, "CAP_IN_MILLIONS": 2e6, "DEBT_IN_THOUSANDS": 2e6}
    assets = {  # by currency, in whole units and in thousands
        "CHF": {"WHOLE_TINY": 2e7, "WHOLE_SMALL": 4e8, "WHOLE_LARGE": 3e10},
        "GBP": {
            "THOUSANDS_SMALL": 4e5,
            "THOUSANDS_MEDIUM": 5e6,
            "THOUSANDS_LARGE": 3e7,
            "THOUSANDS_GIANT": 3e8,
        },
    }
    quotes = [
        (firm, day, scale * PRICES[day])
        for firm, scale in (("SOUND", 1), ("4911", 0.01))
        for day in days
    ]
    tables = {
        "firms": [
            firm | {"currency": "USD"} for firm in firms + [{"firm_id": name} for name in caps]
        ],
        "equity_prices": [
            {"firm_id": firm, "date": day, "market_cap": shares * PRICES[day]}
            for firm, shares in caps.items()
            for day in days
        ],
        "fundamentals": [
            {
                "firm_id": firm,
                "period_end": "2017-12-31",
                "period_months": 12,
                "long_term_debt": debt,
            }
            for firm, debt in debts.items()
        ],
        "cds_quotes": [
            {"firm_id": firm, "date": day, "tenor_years": 5, "spread_bps": spread}
            for firm, day, spread in [*quotes, *(("1311", day, 80) for day in days)]
        ],
        "rates": [
            {
                "currency": currency,
                "curve": "swap",
                "date": days[0],
                "tenor_years": 5,
                "rate_pct": rate,
            }
            for currency, rate in (("USD", 2.5), ("EUR", 0.025), ("NOK", 250))
        ],
        "ratings": [
            {"firm_id": "SOUND", "date": days[0], "rating": "(P)Baa1 *-"},
            {"firm_id": "SOUND", "date": dt.date(2190, 1, 1), "rating": "BB+u"},
        ],
    }
    for currency, sizes in assets.items():
        tables["firms"] += [{"firm_id": firm, "currency": currency} for firm in sizes]
        tables["fundamentals"] += [
            {"firm_id": firm, "period_end": "2017-12-31", "period_months": 12, "total_assets": size}
            for firm, size in sizes.items()
        ]
    # Size moves no bank's spread, so a giant bank in thousands is not named.
    tables["firms"].append({"firm_id": "THOUSANDS_BANK", "currency": "GBP", "sector": "financial"})
    bank = {"firm_id": "THOUSANDS_BANK", "total_assets": 5e8, "book_equity": 3e7}
    tables["fundamentals"].append(bank | {"period_end": "2017-12-31", "period_months": 12})
    data = write_tables(folder / "data", tables)
    (data / "index_prices").mkdir()
    (data / "index_prices/{{ x }}'s.csv").write_text("Date,Close,Adj Close\n2020-01-02,5,5\n")
    return Workspace(folder, data).build(*ONE_SCENARIO)


def test_unit_mistakes_are_found_and_sound_series_left_alone(flawed):
    found = flawed.rows("select table_name, subject from data_quality where finding = 'unit'")
    assert sorted(found) == [
        ("cds_quotes", "4911"),
        ("equity_prices", "CAP_IN_MILLIONS"),
        ("firm_days", "CAP_IN_MILLIONS"),
        ("firm_days", "DEBT_IN_THOUSANDS"),
        ("fundamentals", "THOUSANDS_GIANT"),
        ("rates", "EUR swap"),
        ("rates", "NOK swap"),
    ]


@pytest.mark.parametrize(
    ("finding", "where"),
    [
        ("future_date", "ratings.csv"),
        ("stale_quotes", "1311_5Y"),
        ("own_sector", "reindeer"),
        ("reading_note", "index_prices/{{ x }}'s.csv"),
    ],
)
def test_other_findings_reach_the_table_and_the_summary(flawed, finding, where):
    assert (
        flawed.value("select coalesce(subject, file) from data_quality where finding = ?", finding)
        == where
    )
    assert f"Data quality, {finding}" in flawed.output


def test_the_summary_names_unit_mistakes(flawed):
    assert "cds_quotes.csv, 4911: spread_bps is typically about" in flawed.output


def test_sector_names_and_sic_codes_map_to_the_four_sectors(flawed):
    assert (SECTORS | SIC_CODES).items() <= flawed.mapping(
        "select firm_id, sector from dim_firms"
    ).items()


def test_a_vendors_rating_reaches_the_firm_days(flawed):
    assert (
        flawed.value("select distinct rating from fct_firm_days where firm_id = 'SOUND'") == "BBB+"
    )


def test_coverage_counts_what_each_firm_has_and_lacks(flawed):
    counts = flawed.mapping("select input, row_count from input_coverage where firm_id = 'SOUND'")
    assert counts == {
        "equity_prices": 100,
        "market_cap": 100,
        "equity_vol": 0,
        "debt": 100,
        "full_payout": 0,
        "fundamentals": 1,
        "ratings": 2,
        "bond_prices": 0,
        "cds_quotes": 100,
    }
