"""Rogstad and Berhane's model: its functions, its inputs on the worked market, and its tables."""

import math
import statistics

import numpy as np
import pytest
from scipy import optimize, stats

from credit_spreads.pricing.operating_leverage import operating_leverage_assets
from worked_market import DAYS, QUARTERLY_REVENUE, QUOTE_DAY, RETURNS

LAST_YEARS_REVENUE = sum(list(QUARTERLY_REVENUE.values())[-4:])
LAST_YEARS_RETURNS = RETURNS[: DAYS.index(QUOTE_DAY) + 1][-252:]


def equity_and_vol(value, vol, owed, dividends, interest, costs, rate, years, is_senior):
    def call(strike):
        with np.errstate(divide="ignore"):
            d1 = (np.log(np.divide(value, strike)) + (rate + vol**2 / 2) * years) / (
                vol * np.sqrt(years)
            )
        delta, exercised = stats.norm.cdf(d1), stats.norm.cdf(d1 - vol * np.sqrt(years))
        return np.array([value * delta - strike * np.exp(-rate * years) * exercised, delta])

    interim = dividends + interest + costs
    if is_senior:
        share = dividends / (dividends + interest) * (call(costs) - call(interim))
    else:
        share = dividends / interim * (call(0 * costs) - call(interim))
    equity, delta = call(owed + interim) + share
    return equity, vol * value * delta / equity


@pytest.mark.parametrize("unit", [1e-6, 1, 1e9])
@pytest.mark.parametrize(
    ("equity", "equity_vol", "fixed_costs", "priority"),
    [
        (90.66938, 0.388467, 0, "senior"),
        (90.66938, 0.388467, 0, "pari_passu"),
        (64.21595, 0.473530, 40, "senior"),
        (64.46592, 0.468137, 40, "pari_passu"),
    ],
)
def test_check_values(call, equity, equity_vol, fixed_costs, priority, unit):
    claims = [unit * claim for claim in (60, 12, 9, fixed_costs)]
    assets = call(
        "operating_leverage_assets", unit * equity, equity_vol, *claims, 0.02, 5.2, priority
    )
    assert assets["asset_value"] / unit == pytest.approx(150, abs=5e-5)
    assert assets["asset_vol"] == pytest.approx(0.25, abs=1e-6)


def test_without_payments_it_is_hulls_example(call):
    assets = call("operating_leverage_assets", 3, 0.8, 10, 0, 0, 0, 0.05, 1, "senior")
    assert assets == pytest.approx({"asset_value": 12.40, "asset_vol": 0.2123}, rel=5e-4)


@pytest.mark.parametrize("is_senior", [True, False])
def test_seeded_firms_satisfy_both_equations(is_senior):
    rng, size = np.random.default_rng(8), 5000
    equity, vol = np.ones(size), rng.uniform(0.05, 2, size)
    claims = 10 ** rng.uniform([[-2], [-3], [-3], [-3]], [[2], [0.5], [1], [1.5]], (4, size))
    terms = (*claims, rng.uniform(-0.01, 0.1, size), rng.uniform(0.5, 10, size))
    value, asset_vol = operating_leverage_assets(equity, vol, *terms, 0 if is_senior else 1)
    np.testing.assert_allclose(
        equity_and_vol(value, asset_vol, *terms, is_senior), (equity, vol), rtol=1e-7
    )


@pytest.mark.parametrize(
    ("position", "value"),
    [(0, 0), (1, 0), (2, -1), (3, None), (5, -1), (6, None), (7, 0), (8, "junior")],
)
def test_assets_are_null_outside_the_domain(call, position, value):
    arguments = [90, 0.4, 60, 12, 9, 40, 0.02, 5.2, "senior"]
    arguments[position] = value
    assert call("operating_leverage_assets", *arguments) is None


def accrued(payment, growth, rate, years):
    whole = [
        payment * (1 + growth) ** k * math.exp(rate * (years - k)) for k in range(1, int(years) + 1)
    ]
    return sum(whole) + years % 1 * payment * (1 + growth) ** years


@pytest.mark.parametrize("case", [(10, 0.0731, 0.02, 5.2), (10, 0, 0, 3), (10, -0.4, 0.05, 0.5)])
def test_accrued_payments(call, case):
    assert call("accrued_payments", *case) == pytest.approx(accrued(*case))


@pytest.mark.parametrize(
    ("firm_id", "slope", "before_tax"),
    [
        ("FACTORY", 0.6, 160),
        ("PERVERSE", -0.1, 160 - 0.1 * LAST_YEARS_REVENUE),  # all of cash expense
        ("VARIABLE", 1.5, 0),
    ],
)
def test_fixed_costs(worked, firm_id, slope, before_tax):
    rows = worked.rows("from fct_fixed_costs where firm_id = ? order by period_end", firm_id)
    assert [row.quarter_count for row in rows] == [12, 13, 14, 15, 16]
    assert (rows[-1].variable_cost_slope, rows[-1].fixed_costs) == pytest.approx(
        (slope, 0.65 * before_tax)
    )


def factory_drift():
    beta = 2 / 3 * 1.5 / (1 + 0.65 * 300 / 600) + 1 / 3
    riskless = 0.0225 / 252
    market = np.expm1(np.array(LAST_YEARS_RETURNS) / 1.5)
    return 252 * np.log(1 + riskless + beta * (market - riskless)).mean()


def test_beta_drift_maturity_and_interest_rate(worked):
    day = worked.row(
        "from fct_operating_leverage_inputs where firm_id = 'FACTORY' and date = ?", QUOTE_DAY
    )
    assert (day.equity_beta, day.asset_drift) == pytest.approx((1.5, factory_drift()))
    assert day.liability_maturity_years == pytest.approx((0.5 * 100 + 7.5 * 400) / 500)
    assert day.interest_rate == pytest.approx(8 / ((500 + 460) / 2))


@pytest.mark.parametrize(
    ("scenario", "fixed_costs"), [("base", 0), ("senior", 104), ("pari_passu", 104)]
)
def test_scenarios(worked, scenario, fixed_costs):
    years = 6.1
    rate = math.log(1 + (1.5 + 0.25 * (years - 2)) / 100)
    payments = [
        accrued(payment, growth, rate, years)
        for payment, growth in ((20, 0.0731), (500 * 8 / 480, 0), (fixed_costs, factory_drift()))
    ]
    target = (600, statistics.stdev(LAST_YEARS_RETURNS) * math.sqrt(252))
    value, vol = optimize.fsolve(
        lambda guess: (
            np.divide(
                equity_and_vol(*guess, 500, *payments, rate, years, scenario == "senior"), target
            )
            - 1
        ),
        [1500, 0.15],
    )
    barrier = 500 + sum(payments)
    d2 = (math.log(value / barrier) + (rate - vol**2 / 2) * years) / (vol * math.sqrt(years))
    spread = -1e4 * math.log(1 - (1 - 0.4116) * stats.norm.cdf(-d2)) / years
    row = worked.row(
        "from fct_model_spreads where scenario = ? and firm_id = 'FACTORY'",
        f"operating_leverage_{scenario}",
    )
    assert (row.horizon_years, row.debt, row.model_spread_bps) == pytest.approx(
        (years, barrier, spread), rel=1e-6
    )


def test_exclusions(worked):
    reasons = worked.mapping(
        "select instrument_id, reason from excluded_observations "
        "where scenario = 'operating_leverage_senior' and date = ?",
        QUOTE_DAY,
    )
    expected = {
        "BANK_5Y": "financial_firm",
        "PLAIN_5Y": "no_liabilities",
        "PERVERSE_5Y": "no_asset_drift",
    }
    assert expected.items() <= reasons.items()


def test_fit_across_firms_on_the_common_sample(demo):
    model, observed = np.array(
        demo.rows("""
            select avg(base.model_spread_bps), avg(base.observed_spread_bps)
            from fct_model_spreads as base
            join fct_model_spreads as senior using (instrument_type, instrument_id, date)
            where base.scenario = 'operating_leverage_base'
                and senior.scenario = 'operating_leverage_senior'
                and instrument_type = 'bond' and year(date) = 2016
            group by base.firm_id
        """)
    ).T
    fit = demo.row("""
        from rpt_operating_leverage_fit where scenario = 'operating_leverage_base'
            and instrument_type = 'bond' and period = '2016' and rating_group = 'all'
    """)
    assert fit.firm_count == model.size
    assert fit.rank_correlation == pytest.approx(stats.spearmanr(model, observed).statistic)
    assert fit.r_squared == pytest.approx(stats.linregress(model, observed).rvalue ** 2)
    assert fit.squared_relative_error == pytest.approx((model.mean() / observed.mean() - 1) ** 2)
