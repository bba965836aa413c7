"""The Vassalou-Xing iteration, on simulated assets and against a plain scalar version."""

import math

import numpy as np
import pytest
from scipy import optimize, stats

from credit_spreads.estimation.vassalou_xing import estimate_assets
from worked_market import DAYS, PRICES


def call_value(assets, debt, rate, vol):
    d1 = (np.log(assets / debt) + rate + vol**2 / 2) / vol
    return assets * stats.norm.cdf(d1) - debt * np.exp(-rate) * stats.norm.cdf(d1 - vol)


def simulate(vol, leverage, paths=200):
    """A year of daily assets that end at 1, and the equity that is a call on them."""
    steps = np.random.default_rng(11).normal(0, vol / math.sqrt(252), (paths, 253))
    levels = steps.cumsum(axis=1)
    assets = np.exp(levels - levels[:, -1:])
    return assets, call_value(assets, leverage, 0.03, vol)


def estimate(equity, debt):
    return estimate_assets(equity, np.full(len(equity), debt), np.full(len(equity), 0.03), 252)


FIRMS = [(0.05, 0.92), (0.2, 0.1), (0.3, 0.6), (0.8, 0.95)]


@pytest.mark.parametrize(("vol", "leverage"), FIRMS)
def test_the_volatility_of_simulated_assets_is_recovered(vol, leverage):
    _, equity = simulate(vol, leverage)
    found = estimate(equity, leverage)
    assert found.converged.all()
    assert found.vol.mean() == pytest.approx(vol, rel=0.015)
    assert found.value.mean() == pytest.approx(1, abs=0.005)


@pytest.mark.parametrize(("vol", "leverage"), FIRMS)
def test_each_path_is_recovered_exactly_when_equity_is_priced_on_its_own_volatility(vol, leverage):
    assets, _ = simulate(vol, leverage)
    vols = np.diff(np.log(assets)).std(axis=1, ddof=1) * math.sqrt(252)
    found = estimate(call_value(assets, leverage, 0.03, vols[:, None]), leverage)
    assert found.vol == pytest.approx(vols, rel=1e-5)
    assert found.value == pytest.approx(1, rel=1e-5)
    assert found.drift == pytest.approx(-np.log(assets[:, 0]), abs=1e-5)


@pytest.mark.parametrize("unit", [1e-6, 1e12])
def test_the_money_unit_does_not_matter(unit):
    _, equity = simulate(0.3, 0.9, paths=20)
    plain, scaled = estimate(equity, 0.9), estimate(unit * equity, unit * 0.9)
    assert scaled.vol == pytest.approx(plain.vol, rel=1e-9)
    assert scaled.value == pytest.approx(unit * plain.value, rel=1e-9)


def test_a_price_that_never_moves_does_not_converge_and_spares_its_neighbours():
    _, equity = simulate(0.3, 0.5, paths=2)
    equity[0] = 0.5
    assert estimate(equity, 0.5).converged.tolist() == [False, True]


def test_the_warehouse_matches_a_scalar_iteration(worked):
    """Debt is 100 short and 300 long, beside a market cap of 600 and a 1.6% one-year rate."""
    days = [day for day in DAYS if str(day) <= "2020-06-30"][-253:]
    equity = [600 * PRICES[day] / PRICES[days[-1]] for day in days]
    vol = 0.3
    for _ in range(3):

        def gap(assets, value, vol=vol):
            return call_value(assets, 250, math.log(1.016), vol) - value

        assets = [optimize.brentq(gap, value, value + 251, args=(value,)) for value in equity]
        returns = np.diff(np.log(assets))
        vol = returns.std(ddof=1) * math.sqrt(252)
    distance = (math.log(assets[-1] / 250) + returns.sum() - vol**2 / 2) / vol

    row = worked.row("from fct_distance_to_default where firm_id = 'PLAIN' and date = '2020-06-30'")
    assert (row.status, row.default_point) == ("converged", 250)
    assert (row.asset_vol, row.distance_to_default) == pytest.approx((vol, distance), rel=1e-6)
    assert row.default_probability == pytest.approx(stats.norm.cdf(-distance), rel=1e-4)


@pytest.mark.parametrize(
    ("firm_id", "status", "probability"),
    [
        ("DEBT_FREE", "debt_free", 0),
        ("CAP", "no_debt", None),
        ("NO_FX", "no_fx_rate", None),
        ("ON_EDGES", "no_market_cap", None),
    ],
)
def test_where_it_cannot_run_the_status_says_why(worked, firm_id, status, probability):
    query = """select status, default_probability from fct_distance_to_default
        where firm_id = ? and date = '2020-05-31'"""
    assert worked.row(query, firm_id) == (status, probability)
