"""Scenarios, model inputs and exclusions on the worked market."""

import datetime as dt
import math
import statistics

import numpy as np
import pytest
from scipy import optimize, stats

from credit_spreads.pricing.ehh import ehh_spread
from credit_spreads.pricing.ehh_coupon import ehh_coupon_spread
from worked_market import DAYS, QUOTE_DAY, RETURNS

RATE = math.log(1.0275)  # the swap curve at five years


def vol_3y(day=QUOTE_DAY):
    return statistics.stdev(RETURNS[: DAYS.index(day) + 1][-756:]) * math.sqrt(252)


def default_probability(barrier, vol, drift, payout, years=5):
    d2 = (-math.log(barrier) + (drift - payout - vol**2 / 2) * years) / (vol * math.sqrt(years))
    return stats.norm.cdf(-d2)


def spread_bps(probability, recovery, years=5):
    return -1e4 * math.log(1 - (1 - recovery) * probability) / years


def priced(worked, scenario, instrument_id, date=QUOTE_DAY):
    query = "from fct_model_spreads where scenario = ? and instrument_id = ? and date = ?"
    return worked.row(query, scenario, instrument_id, date)


def test_feldhutter_schaefer(worked):
    row = priced(worked, "feldhutter_schaefer", "PLAIN_5Y")
    vol = 0.6 * vol_3y() * 1.1
    probability = default_probability(0.4, vol, RATE, 0.045)
    spread = spread_bps(probability, 0.378)
    assert (row.asset_vol, row.default_probability) == pytest.approx((vol, probability))
    assert row.real_world_default_probability == pytest.approx(
        default_probability(0.4, vol, RATE + 0.22 * vol, 0.045)
    )
    assert (row.model_spread_bps, row.mispricing_bps, row.explained_share) == pytest.approx(
        (spread, spread - 100, spread / 100)
    )


@pytest.mark.parametrize(
    ("firm_id", "leverage", "multiplier", "recovery", "boundary"),
    [
        ("PLAIN", 0.4, 1.1, 0.48, 1),
        ("BANK", 0.8, 1.8, 0.492, 0.953766),
        ("EDGE", 0.25, 1, 0.397, 1),
    ],
)
def test_norwegian_bonds(worked, firm_id, leverage, multiplier, recovery, boundary):
    ewma = worked.value(
        "select equity_vol_ewma from fct_firm_days where firm_id = ? and date = ?",
        firm_id,
        QUOTE_DAY,
    )
    vol, payout = (1 - leverage) * ewma * multiplier, 25 / 600 * (1 - leverage)
    expected = spread_bps(default_probability(boundary * leverage, vol, RATE, payout), recovery)
    row = priced(worked, "norwegian_bonds", f"{firm_id}_5Y")
    assert row.model_spread_bps == pytest.approx(expected)


def test_nordic_cds_correctly_and_as_published(worked):
    vol = 0.6 * vol_3y() * 1.1
    correct = 1e4 * ehh_spread(0.4, vol, RATE, 0.045, 5, 0.324)[0]
    probability = default_probability(0.4, vol, RATE, 0.045)
    price = math.exp(-5 * RATE) * (1 - probability) + 0.324 * probability
    assert priced(worked, "nordic_cds", "PLAIN_5Y").model_spread_bps == pytest.approx(correct)
    assert priced(worked, "nordic_cds_as_published", "PLAIN_5Y").model_spread_bps == pytest.approx(
        1e4 * (-math.log(price) / 5 - RATE)
    )


def test_two_equation_merton(worked):
    def gaps(guess):
        value, vol = guess
        d1 = (math.log(value / 400) + (RATE + vol**2 / 2) * 5) / (vol * math.sqrt(5))
        delta, survival = stats.norm.cdf([d1, d1 - vol * math.sqrt(5)])
        equity = value * delta - 400 * math.exp(-5 * RATE) * survival
        return [equity - 600, delta * vol * value - vol_3y() * 600]

    value, vol = optimize.fsolve(gaps, [1000, 0.2])
    row = priced(worked, "merton_two_equation", "PLAIN_5Y")
    expected = spread_bps(default_probability(400 / value, vol, RATE, 0), 0.378)
    assert (row.asset_value, row.model_spread_bps) == pytest.approx((value, expected))


def test_only_the_as_published_variant_sees_the_next_annual_report(worked):
    elapsed = (QUOTE_DAY - dt.date(2019, 12, 31)).days
    assert priced(worked, "norwegian_bonds", "GROWING_5Y").debt == 100
    looking_ahead = priced(worked, "norwegian_bonds_as_published", "GROWING_5Y")
    assert looking_ahead.debt == pytest.approx(100 + elapsed)
    flagged = worked.rows("select scenario from dim_scenarios where uses_future_data order by 1")
    assert flagged == [
        ("black_cox",),
        ("calibrated",),
        ("norwegian_bonds_as_published",),
        ("trimmed",),
    ]


def test_book_leverage_and_the_faster_ewma(worked):
    returns = np.array(RETURNS[DAYS.index(QUOTE_DAY) : 0 : -1])
    vol = math.sqrt(252 * np.average(returns**2, weights=0.96 ** np.arange(returns.size)))
    row = priced(worked, "book", "PLAIN_5Y")
    assert (row.leverage, row.asset_vol, row.market_to_book) == pytest.approx(
        (0.8, 0.2 * vol * 1.8, 6)
    )


def test_nordic_bonds_prices_each_coupon(worked):
    row = priced(worked, "nordic_bonds", "PAR")
    expected = ehh_coupon_spread(
        0.4, 0.6 * vol_3y() * 1.1, row.rate, 0.045, row.maturity_years, 0.324, 0.05, 1
    )
    assert row.model_spread_bps == pytest.approx(1e4 * expected[0])


def test_implied_volatility_reprices_the_quote_or_has_a_reason(worked):
    query = "from fct_implied_asset_vols where instrument_id = ? and date = ?"
    vol = worked.row(query, "PLAIN_5Y", QUOTE_DAY).implied_asset_vol
    assert ehh_spread(0.4, vol, RATE, 0.045, 5, 0.324)[0] == pytest.approx(0.01)
    assert worked.row(query, "DEBT_FREE_5Y", QUOTE_DAY).no_solution_reason == "no_debt"
    assert not worked.rows("from fct_implied_asset_vols where observed_spread_bps = 0")


def test_zero_debt_gives_a_zero_spread_in_every_scenario(worked):
    query = "select distinct model_spread_bps from fct_model_spreads where firm_id = 'DEBT_FREE'"
    assert worked.rows(query) == [(0,)]


def test_a_weekend_quote_takes_fridays_firm_day(worked):
    assert priced(worked, "nordic_cds", "PLAIN_5Y", "2020-06-20").equity_date == dt.date(
        2020, 6, 19
    )


@pytest.mark.parametrize(
    ("scenario", "bond_id", "rate_curve", "basis", "spread"),
    [
        ("feldhutter_schaefer", "LONG", "swap", "swap", 100),
        ("nordic_cds", "LONG", "swap", "government", 150),
        ("o'brien {{ x }}", "LONG", "government", "government", 150),
        ("feldhutter_schaefer", "EURO", "swap", "government", 550),
        ("nordic_cds", "FLOATER", "swap", "interbank", 150),
        ("feldhutter_schaefer", "VENDOR", "swap", "quoted", 123),
    ],
)
def test_curve_choice_and_fallback(worked, scenario, bond_id, rate_curve, basis, spread):
    row = priced(worked, scenario, bond_id)
    assert (row.rate_curve, row.spread_basis) == (rate_curve, basis)
    assert row.observed_spread_bps == pytest.approx(spread)


def test_each_exclusion_has_its_reason(worked):
    """The worked market names each bond that should be excluded after its reason."""
    excluded = worked.rows("""
        select instrument_id, reason from excluded_observations
        where scenario = 'feldhutter_schaefer' and instrument_type = 'bond'
    """)
    planted = worked.rows("select bond_id, bond_id from dim_bonds where bond_id = lower(bond_id)")
    assert len(planted) == 15
    assert sorted(excluded) == sorted(planted)


def test_sample_filters_are_options(worked):
    reasons = worked.mapping("""
        select distinct instrument_id, reason from excluded_observations
        where scenario = 'filtered' and reason <> 'zero_quote'
    """)
    assert reasons["BANK_5Y"] == "financial_firm"
    assert (reasons["SHORT"], reasons["LONG"]) == ("maturity_too_short", "maturity_too_long")
    assert not reasons.keys() & {"not_senior", "secured", "guaranteed", "has_options"}


def test_trimming_cuts_its_share_from_each_tail(worked):
    query = """select mispricing_bps from fct_model_spreads
        where scenario = ? and instrument_type = 'cds'"""
    untrimmed, trimmed = (
        np.sort(np.ravel(worked.rows(query, name))) for name in ("feldhutter_schaefer", "trimmed")
    )
    cut = untrimmed.size // 20
    assert trimmed.tolist() == untrimmed[cut:-cut].tolist()


def test_users_scenarios_inherit_through_a_chain(worked):
    row = priced(worked, "grandchild", "BANK_5Y")
    assert (row.equity_vol, row.recovery_rate, row.default_boundary) == (0.2, 0.25, 0.953766)
    uncapped = worked.row("from dim_scenarios where scenario = 'uncapped'")
    assert (uncapped.equity_vol_method, uncapped.equity_vol_cap) == ("ewma", None)


def test_a_scenario_without_a_base_starts_from_feldhutter_schaefer(worked):
    expected = ehh_spread(0.8 * 0.4, 0.6 * vol_3y() * 1.1, math.log(1.0225), 0.045, 5, 0.378)[0]
    row = priced(worked, "o'brien {{ x }}", "PLAIN_5Y")
    assert row.model_spread_bps == pytest.approx(1e4 * expected)


def test_firm_credit_risk_is_at_calendar_month_ends(worked):
    rows = worked.rows("""
        from fct_firm_credit_risk
        where scenario = 'feldhutter_schaefer' and firm_id = 'PLAIN' and date = '2020-05-31'
        order by maturity_years
    """)
    vol = 0.6 * vol_3y(dt.date(2020, 5, 29)) * 1.1
    rates = {1: 0.016, 3: 0.0225, 5: 0.0275, 10: 0.04}
    assert [row.maturity_years for row in rows] == list(rates)
    for row, (years, rate) in zip(rows, rates.items(), strict=True):
        probability = default_probability(0.4, vol, math.log1p(rate), 0.045, years)
        assert row.default_probability == pytest.approx(probability)
        assert row.rating == "BBB"


def test_every_firm_month_is_priced_or_excluded(worked):
    months = worked.value("select count(distinct (firm_id, last_day(date))) from fct_firm_days")
    counts = worked.rows("""
        select count(*) from (
            select scenario from fct_firm_credit_risk
            union all select scenario from excluded_firm_months
        ) group by scenario
    """)
    assert counts == [(4 * months,)] * worked.value("select count(*) from dim_scenarios")
