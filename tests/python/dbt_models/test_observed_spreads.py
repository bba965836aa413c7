"""fct_observed_spreads on the worked market, where most bonds settle at par on a coupon date."""

import datetime as dt

import pytest

from worked_market import QUOTE_DAY

YEARS = (dt.date(2026, 6, 17) - QUOTE_DAY).days / 365.25


def observed(worked, instrument_id, date=QUOTE_DAY):
    query = "from fct_observed_spreads where instrument_id = ? and date = ?"
    return worked.row(query, instrument_id, date)


def test_spread_is_yield_less_the_interpolated_curve(worked):
    bond = observed(worked, "PAR")
    assert (bond.maturity_years, bond.yield_pct) == pytest.approx((YEARS, 5))
    assert bond.spread_to_swap_bps == pytest.approx(500 - (200 + 25 * (YEARS - 2)))
    assert bond.spread_to_government_bps == pytest.approx(500 - (150 + 25 * (YEARS - 2)))


def test_curve_is_flat_beyond_its_end(worked):
    assert observed(worked, "LONG").spread_to_swap_bps == pytest.approx(100)


def test_swap_curve_takes_its_short_end_from_interbank_rates(worked):
    bond = observed(worked, "SHORT")
    assert bond.swap_rate_pct == pytest.approx(1.3 + 0.7 * (bond.maturity_years - 0.25) / 1.75)


def test_a_tenor_published_alone_does_not_replace_the_curve(worked):
    bond = observed(worked, "T_PLUS_0", "2020-06-16")
    assert bond.government_rate_pct == pytest.approx(1.5 + 0.25 * (bond.maturity_years - 2))


def test_zero_coupon_yield(worked):
    assert observed(worked, "ZERO").yield_pct == pytest.approx(4)


def test_floater_at_par_earns_its_margin_over_its_own_rate(worked):
    bond = observed(worked, "FLOATER")
    assert (bond.yield_pct, bond.spread_to_swap_bps) == pytest.approx((2.8, 150))
    assert bond.spread_to_government_bps == pytest.approx(180)


@pytest.mark.parametrize(
    ("bond_id", "days"),
    [("T_PLUS_3", [18, 19, 22, 23, 24, 24, 24]), ("T_PLUS_0", [15, 16, 17, 18, 19, 20, 21])],
)
def test_settlement_counts_weekdays(worked, bond_id, days):
    trades = worked.rows("from fct_observed_spreads where instrument_id = ? order by date", bond_id)
    assert [trade.settlement_date.day for trade in trades] == days


def test_a_bonds_own_rating_comes_before_its_issuers_agency_by_agency(worked):
    trades = worked.rows(
        "from fct_observed_spreads where instrument_id = 'OWN_RATING' order by date"
    )
    assert [trade.rating for trade in trades] == ["A+", "AA", "BB+"]


def test_assumed_terms_are_flagged_and_announced(worked):
    bond = worked.row("from dim_bonds where has_assumed_terms")
    assert (bond.bond_id, bond.coupon_frequency, bond.day_count) == ("ASSUMED", 2, "30/360")
    assert "assumed coupon frequency or day count: 1" in worked.output


def test_cds_quote(worked):
    quote = observed(worked, "PLAIN_5Y")
    assert (quote.instrument_type, quote.maturity_years, quote.quoted_spread_bps) == ("cds", 5, 100)


def test_a_bad_row_is_reported_and_the_build_goes_on(worked):
    rejected = worked.row("from rejected_rows")
    lines = (worked.data / rejected.file).read_text().splitlines()
    assert lines[rejected.line - 1] == "PLAIN,2020-06-21,5,oops"
    assert (rejected.value, rejected.reason) == ("oops", "spread_bps is not a number")
    assert "1 rejected" in worked.output


def test_users_text_stays_text(worked):
    name = worked.value("select name from dim_firms where firm_id = 'PLAIN'")
    assert name == "=1+1 '); drop table x; {{ 1/0 }}"


@pytest.mark.parametrize(
    ("bond_id", "cds", "beyond"),
    [
        ("PAR", 100 + 40 * (YEARS - 5), 0),
        ("SHORT", 100, 5 - 367 / 365.25),
        ("LONG", 300, 10959 / 365.25 - 10),
    ],
)
def test_basis_is_the_cds_curve_at_the_bonds_maturity_less_its_spread(worked, bond_id, cds, beyond):
    row = worked.row("from fct_cds_bond_basis where bond_id = ?", bond_id)
    expected = cds - observed(worked, bond_id).spread_to_swap_bps
    assert (row.basis_bps, row.extrapolated_years) == pytest.approx((expected, beyond))


def test_basis_needs_a_plain_traded_bond_in_the_currency_of_the_cds(worked):
    bonds = {bond for (bond,) in worked.rows("select bond_id from fct_cds_bond_basis")}
    assert not bonds & {"EURO", "secured", "not_senior", "not_a_trade", "matured"}
