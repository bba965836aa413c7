"""The model functions, through SQL, against published values and numerical integration."""

import itertools
import math

import numpy as np
import pytest
from scipy import integrate, stats

import credit_spreads
from credit_spreads.pricing.assets import merton_assets
from credit_spreads.pricing.ehh import ehh_spread
from credit_spreads.pricing.implied_vol import ehh_implied_asset_vol

SPREAD_FUNCTIONS = ["merton_spread", "ehh_spread", "ehh_spread_as_published"]


@pytest.mark.parametrize(
    ("function", "arguments", "expected_bps"),
    [
        ("merton_spread", (0.36, 0.24, 0.04, 0.045, 5, 0.378), 70.97105),
        ("ehh_spread", (0.36, 0.24, 0.04, 0.045, 5, 0.378), 71.00304),
        ("merton_spread", (0.7, 0.3, 0.02, 0.05, 10, 0.6), 306.95079),
        ("ehh_spread", (0.7, 0.3, 0.02, 0.05, 10, 0.6), 485.70709),
    ],
)
def test_spread_check_values(call, function, arguments, expected_bps):
    assert call(function, *arguments) * 1e4 == pytest.approx(expected_bps, abs=5e-6)


def integrated_spread(on_default, leverage, vol, rate, payout, years, recovery):
    """Integrate the payoff over the lognormal density of assets per unit of face."""
    mean = -math.log(leverage) + (rate - payout - vol**2 / 2) * years
    density = stats.norm(mean, vol * math.sqrt(years))
    edges = [-60, math.log(recovery), 0]
    loss = sum(
        integrate.quad(
            lambda x: (1 - on_default(math.exp(x), recovery, rate * years)) * density.pdf(x),
            start,
            end,
            points=[end - 1, end - 0.1] if start == -60 else None,
            epsabs=1e-13,
        )[0]
        for start, end in itertools.pairwise(edges)
    )
    return -math.log1p(-loss) / years


@pytest.mark.parametrize(
    ("function", "on_default"),
    [
        ("merton_spread", lambda assets, recovery, growth: recovery),
        ("ehh_spread", lambda assets, recovery, growth: min(recovery, assets)),
        ("ehh_spread_as_published", lambda assets, recovery, growth: recovery * math.exp(growth)),
    ],
)
def test_spreads_match_integration_of_the_payoff(call, function, on_default):
    rng = np.random.default_rng(1)
    for case in rng.uniform(
        [0.1, 0.15, -0.01, 0, 1, 0.1], [1.6, 0.7, 0.08, 0.08, 20, 0.9], (12, 6)
    ):
        expected = integrated_spread(on_default, *case)
        assert call(function, *case.tolist()) == pytest.approx(expected, rel=1e-6, abs=1e-11)


@pytest.mark.parametrize("function", ["merton_spread", "ehh_spread"])
def test_spread_keeps_its_digits_at_a_default_probability_of_1e_15(call, function):
    leverage = math.exp(-stats.norm.isf(1e-15) * 0.2 - 0.2**2 / 2)
    spread = call(function, leverage, 0.2, 0, 0, 1, 0.4)
    assert spread == pytest.approx(0.6e-15, rel=1e-9, abs=0)


def test_near_certain_default_without_recovery_has_a_finite_spread(call):
    d2 = (-math.log(50) - 0.1**2 / 2) / 0.1
    assert call("merton_spread", 50, 0.1, 0, 0, 1, 0) == pytest.approx(-stats.norm.logcdf(d2))


@pytest.mark.parametrize("function", SPREAD_FUNCTIONS)
def test_no_debt_means_no_spread(call, function):
    assert call(function, 0, 0.3, 0.03, 0.02, 5, 0.4) == 0


@pytest.mark.parametrize("function", SPREAD_FUNCTIONS)
@pytest.mark.parametrize(
    ("position", "value"),
    [(0, -0.1), (1, 0), (1, -0.2), (4, 0), (4, -1), (5, -0.1), (5, 1.1)]
    + [(position, value) for position in range(6) for value in (None, math.nan, math.inf)],
)
def test_spread_is_null_outside_the_domain(call, function, position, value):
    arguments = [0.4, 0.3, 0.03, 0.02, 5, 0.4]
    arguments[position] = value
    assert call(function, *arguments) is None


def test_a_bad_row_leaves_its_neighbours_alone():
    counts = credit_spreads.connect().sql("""
        select
            count(merton_spread(0.4, vol, 0.03, 0, 5, 0.4)),
            count(merton_default_probability(0.4, vol, 0.03, 0, 5)),
            count(merton_assets(3, vol, 10, 0.05, 1))
        from (select [0.3, null, -1.0][i % 3 + 1] as vol from range(9000) as numbers (i))
    """)
    assert counts.fetchall() == [(3000, 3000, 3000)]


def test_hull_example_24_3(call):
    assets = call("merton_assets", 3, 0.8, 10, 0.05, 1)
    assert assets["asset_value"] == pytest.approx(12.40, abs=0.005)
    assert assets["asset_vol"] == pytest.approx(0.2123, abs=5e-5)
    leverage = 10 / assets["asset_value"]
    probability = call("merton_default_probability", leverage, assets["asset_vol"], 0.05, 0, 1)
    assert probability == pytest.approx(0.127, abs=5e-4)


def test_matlab_mertonmodel_example(call):
    assets = call("merton_assets", 2.6406e7, 0.7103, 4e7, 0.05, 1)
    assert assets["asset_value"] == pytest.approx(6.4210e7, abs=500)
    assert assets["asset_vol"] == pytest.approx(0.3010, abs=5e-5)


@pytest.mark.parametrize("unit", [1e-9, 1, 1e6, 1e15])
def test_distressed_firm_in_any_money_unit(call, unit):
    assets = call("merton_assets", unit, 1.5, 99 * unit, 0.03, 5)
    assert assets["asset_value"] / unit == pytest.approx(4.387324, abs=5e-7)
    assert assets["asset_vol"] == pytest.approx(0.943240, abs=5e-7)


def test_assets_satisfy_both_equations_up_to_extreme_leverage_and_volatility():
    rng = np.random.default_rng(2)
    size = 200_000
    leverage = np.concatenate(
        [rng.uniform(0, 0.999, size // 2), 1 - 10 ** rng.uniform(-3, -1e-6, size // 2)]
    )
    leverage[:2000] = 0.999
    equity_vol = rng.uniform(0.01, 2, size)
    equity_vol[:1000] = 2
    unit = 10 ** rng.uniform(-6, 14, size)
    equity, debt = (1 - leverage) * unit, leverage * unit
    rate, years = rng.uniform(-0.02, 0.15, size), 10 ** rng.uniform(-1.5, 1.5, size)

    value, vol = merton_assets(equity, equity_vol, debt, rate, years)

    d1 = (np.log(value / debt) + (rate + vol**2 / 2) * years) / (vol * np.sqrt(years))
    delta, survival = stats.norm.cdf(d1), stats.norm.cdf(d1 - vol * np.sqrt(years))
    call_value = value * delta - debt * np.exp(-rate * years) * survival
    np.testing.assert_allclose(call_value, equity, rtol=1e-8)
    np.testing.assert_allclose(delta * vol * value / equity, equity_vol, rtol=1e-8)


def test_assets_of_a_firm_without_debt_are_its_equity(call):
    assert call("merton_assets", 7, 0.3, 0, 0.05, 1) == {"asset_value": 7, "asset_vol": 0.3}


@pytest.mark.parametrize(
    "arguments",
    [
        (0, 0.3, 10, 0.05, 1),
        (3, 0, 10, 0.05, 1),
        (3, 0.3, -1, 0.05, 1),
        (3, 0.3, 10, None, 1),
        (3, 0.3, 0, None, 1),
        (3, 0.3, 10, 0.05, 0),
        (math.inf, 0.3, 10, 0.05, 1),
    ],
)
def test_assets_are_null_outside_the_domain(call, arguments):
    assert call("merton_assets", *arguments) is None


@pytest.mark.parametrize(
    "case",
    [(0.5, 0.3, 0.03, 0.02, 4.3, 0.324, 0.06, 2), (1.2, 0.6, -0.01, 0.05, 7, 0.98, 0.09, 1)],
)
def test_coupon_form_matches_integration_of_each_payment(call, case):
    leverage, vol, rate, payout, years, recovery, coupon, frequency = case
    times = np.arange(years, 1e-9, -1 / frequency)
    amounts = coupon / frequency + (times == years)

    def expected_payment(time, amount):
        mean = -math.log(leverage) + (rate - payout - vol**2 / 2) * time
        density = stats.norm(mean, vol * math.sqrt(time))
        kink = min(math.log(recovery * amount), 0)
        below = integrate.quad(
            lambda x: math.exp(x) * density.pdf(x), -40, kink, points=[kink - 2]
        )[0]
        return (
            amount * density.sf(0)
            + recovery * amount * (density.cdf(0) - density.cdf(kink))
            + below
        )

    price = np.exp(-rate * times) @ list(map(expected_payment, times, amounts))
    found = call("ehh_coupon_spread", *case)
    assert amounts @ np.exp(-(rate + found) * times) == pytest.approx(price, rel=1e-9)


def test_coupon_form_without_coupons_is_the_check_value(call):
    spread = call("ehh_coupon_spread", 0.7, 0.3, 0.02, 0.05, 10, 0.6, 0, 2)
    assert 1e4 * spread == pytest.approx(485.70709, abs=5e-6)


@pytest.mark.parametrize(
    ("position", "value"), [(0, None), (1, 0), (4, 0), (4, 1e9), (5, 2), (6, -1), (6, None), (7, 5)]
)
def test_coupon_form_is_null_outside_the_domain(call, position, value):
    arguments = [0.4, 0.3, 0.03, 0.02, 5, 0.4, 0.05, 2]
    arguments[position] = value
    assert call("ehh_coupon_spread", *arguments) is None


def test_implied_volatility_of_the_check_value(call):
    vol = call("ehh_implied_asset_vol", 0.36, 71.00304e-4, 0.04, 0.045, 5, 0.378)
    assert vol == pytest.approx(0.24, abs=1e-7)


def test_implied_volatility_reprices_seeded_spreads():
    low, high = [0.02, 0.1, -0.01, 0, 0.5, 0.1], [0.98, 1.5, 0.08, 0.1, 20, 0.8]
    leverage, vol, *terms = np.random.default_rng(7).uniform(low, high, (5000, 6)).T
    spread = ehh_spread(leverage, vol, *terms)
    kept = spread > 1e-7
    found = ehh_implied_asset_vol(leverage, spread, *terms)
    assert np.isfinite(found[kept]).mean() > 0.999  # a few lie at the very trough
    solved = kept & np.isfinite(found)
    np.testing.assert_allclose(
        ehh_spread(leverage, found, *terms)[solved], spread[solved], rtol=1e-6
    )


@pytest.mark.parametrize(
    "arguments",
    [
        (0, 0.01, 0, 0, 5, 0.4),
        (0.4, 0, 0, 0, 5, 0.4),
        (0.4, 50, 0, 0, 5, 0.4),
        (0.95, 0.001, 0, 0.1, 5, 0.4),
    ],
    ids=["no debt", "no spread", "above the model", "below the model"],
)
def test_implied_volatility_is_null_where_none_fits(call, arguments):
    assert call("ehh_implied_asset_vol", *arguments) is None
