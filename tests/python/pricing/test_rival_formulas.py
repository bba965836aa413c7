"""The rival models against published values, integration, simulation and QuantLib."""

import math

import numpy as np
import pytest
import QuantLib as ql
from scipy import integrate, optimize, stats

from credit_spreads.pricing.cds import cds_implied_default_probability
from credit_spreads.pricing.first_passage import Passage

CASES = [(0.36, 0.24, 0.04, 0.045, 5), (0.7, 0.3, 0.02, 0.05, 10), (0.9, 0.08, -0.005, 0, 1.5)]


def passage_density(time, leverage, vol, rate, payout):
    distance, drift = -math.log(leverage), rate - payout - vol**2 / 2
    return distance / time * stats.norm.pdf(distance + drift * time, scale=vol * math.sqrt(time))


def passage_integral(payoff, leverage, vol, rate, payout, years):
    def weighted(time):
        return payoff(time) * passage_density(time, leverage, vol, rate, payout)

    return integrate.quad(weighted, 0, years, epsabs=1e-13)[0]


@pytest.mark.parametrize(
    ("arguments", "bps"), [((*CASES[0], 0.378), 128.45915), ((*CASES[1], 0.6), 434.67151)]
)
def test_black_cox_check_values(call, arguments, bps):
    assert 1e4 * call("black_cox_spread", *arguments) == pytest.approx(bps, abs=5e-6)


@pytest.mark.parametrize("case", [*CASES, (0.5, 0.02, 0, 0.08, 10)])
def test_black_cox_integrates_the_first_passage_density(call, case):
    expected = passage_integral(lambda time: 1, *case)
    assert call("black_cox_default_probability", *case) == pytest.approx(expected, rel=1e-8)


def test_a_firm_at_its_barrier_has_defaulted(call):
    assert call("black_cox_spread", 1.2, 0.2, 0.03, 0, 5, 0.4) == pytest.approx(-math.log(0.4) / 5)


@pytest.mark.parametrize(("stock", "vol", "bps"), [(0.5, 0.4, 232), (1, 0.5, 253), (2, 0.6, 283)])
def test_credit_grades_published_table(call, stock, vol, bps):
    leverage = 0.5 / (stock + 0.5)
    spread = call("credit_grades_spread", leverage, vol * (1 - leverage), 0.05, 5, 0.5, 0.3)
    assert round(1e4 * spread * 360 / 365) == bps


@pytest.mark.parametrize("rate", [0.05, 0, -0.01])
def test_credit_grades_matches_adaptive_integration_at_any_rate(call, rate):
    def survival(time):
        a, d = math.sqrt(0.15**2 * time + 0.09), math.exp(0.09) / 0.7
        return stats.norm.cdf(math.log(d) / a - a / 2) - d * stats.norm.cdf(
            -math.log(d) / a - a / 2
        )

    def density(time):
        return (survival(time - 1e-5) - survival(time + 1e-5)) / 2e-5

    protection, annuity = (
        integrate.quad(lambda t, f=f: math.exp(-rate * t) * f(t), 0, 7)[0]
        for f in (density, survival)
    )
    expected = 0.6 * (1 - survival(0) + protection) / annuity
    assert call("credit_grades_spread", 0.7, 0.15, rate, 7, 0.4, 0.3) == pytest.approx(expected)


def test_leland_toft_with_perpetual_debt_is_leland_1994(call):
    principal, terms = 80, (5 / 80, 1e9, 0.35, 0.5)
    assert principal * call("leland_toft_boundary", 0.2, 0.06, 0, *terms) == pytest.approx(40.625)
    spread = call("leland_toft_spread", principal / 100, 0.2, 0.06, 0, 300, *terms)
    assert 5 / (0.06 + spread) == pytest.approx(79.11, abs=0.005)


@pytest.mark.parametrize(("vol", "payout", "debt_years"), [(0.2, 0.07, 5), (0.35, 0.02, 20)])
def test_equity_pastes_smoothly_at_the_leland_toft_boundary(call, vol, payout, debt_years):
    """Equity is the levered firm less each outstanding bond, valued by integration."""
    rate, coupon, tax, cost = 0.075, 0.08, 0.35, 0.5
    boundary = call("leland_toft_boundary", vol, rate, payout, coupon, debt_years, tax, cost)
    assets = 1.001 * boundary
    firm = (boundary / assets, vol, rate, payout)

    def at_default(payoff, years):
        def by_log_time(log_time):
            time = math.exp(log_time)
            return payoff(time) * time * passage_density(time, *firm)

        return integrate.quad(by_log_time, -20, math.log(years), epsabs=1e-12, limit=200)[0]

    def riskless(years):
        """The mean value of bonds due evenly over `years`, times their share of all bonds."""
        face = (1 - math.exp(-rate * years)) / rate
        return (coupon / rate * (years - face) + face) / debt_years

    def debt_loss(time):
        recovered = (1 - cost) * boundary * (1 - time / debt_years)
        return math.exp(-rate * time) * (riskless(debt_years - time) - recovered)

    default_claim = at_default(lambda time: math.exp(-rate * time), 1000)
    value = assets + tax * coupon / rate * (1 - default_claim) - cost * boundary * default_claim
    equity = value - riskless(debt_years) + at_default(debt_loss, debt_years)
    # A boundary wrong by 1% would leave a slope of about 0.03 here.
    assert 0 < equity / (assets - boundary) < 0.005


@pytest.mark.parametrize("case", CASES)
def test_the_leland_toft_spread_is_the_yield_of_the_integrated_bond(call, case):
    leverage, vol, rate, payout, years = case
    terms = (0.06, 10, 0.35, 0.5)
    boundary = call("leland_toft_boundary", vol, rate, payout, *terms)

    def promised(at, left):
        return 0.06 * -math.expm1(-at * left) / at + math.exp(-at * left)

    def loss(time):
        return math.exp(-rate * time) * (promised(rate, years - time) - 0.5 * boundary)

    price = promised(rate, years) - passage_integral(loss, leverage * boundary, *case[1:])
    expected = optimize.brentq(lambda s: promised(rate + s, years) - price, -1e-4, 5, xtol=1e-14)
    assert call("leland_toft_spread", *case, *terms) == pytest.approx(expected, rel=1e-5, abs=1e-10)


def test_a_tiny_leland_toft_spread_keeps_its_digits(call):
    """Without coupons or recovery, the spread is the default probability per year."""
    boundary = call("leland_toft_boundary", 0.2, 0.05, 0.02, 0, 10, 0, 1)
    spread = call("leland_toft_spread", 0.1 / boundary, 0.2, 0.05, 0.02, 1, 0, 10, 0, 1)
    barrier, drift = math.log(0.1), 0.01
    mirrored = math.exp(2 * drift * barrier / 0.04) * stats.norm.cdf((barrier + drift) / 0.2)
    expected = stats.norm.cdf((barrier - drift) / 0.2) + mirrored
    assert expected < 1e-25
    assert spread == pytest.approx(expected, rel=1e-9, abs=0)


def test_the_naive_distance_to_default_by_hand(call):
    vol = 0.6 * 0.4 + 0.4 * 0.15
    expected = (math.log(2.5) - 0.1 - vol**2 / 2) / vol
    assert call("naive_distance_to_default", 60, 0.4, 40, -0.1, 1) == pytest.approx(expected)


def test_asset_value_at_hulls_volatility(call):
    assert call("merton_asset_value", 3, 0.2123, 10, 0.05, 1) == pytest.approx(12.40, abs=0.005)


def quantlib_swap(years, rate, spread):
    """Thirty-day months make each quarter exact, so the premium is rescaled from ACT/360."""
    today, count = ql.Date(15, 3, 2021), ql.Thirty360(ql.Thirty360.BondBasis)
    ql.Settings.instance().evaluationDate = today
    schedule = ql.MakeSchedule(
        today, today + ql.Period(round(12 * years), ql.Months), ql.Period("3M"), backwards=True
    )
    swap = ql.CreditDefaultSwap(
        ql.Protection.Buyer, 1, spread * 365.25 / 360, schedule, ql.Unadjusted, count,
        True, True, today, ql.FaceValueClaim(), count, False,
    )  # fmt: skip
    return (
        swap,
        list(schedule),
        count,
        ql.YieldTermStructureHandle(ql.FlatForward(today, rate, count)),
    )


@pytest.mark.parametrize("model", ["merton", "black_cox", "credit_grades"])
@pytest.mark.parametrize("case", [*CASES, (0.6, 0.3, 0.08, 0, 4 + 1 / 3)])
def test_par_spreads_match_quantlib(call, model, case):
    leverage, vol, rate, payout, years = case
    swap, dates, count, discount = quantlib_swap(years, rate, 0.01)
    survival = [1]
    for time in (count.yearFraction(dates[0], date) for date in dates[1:]):
        arguments = (time, 0.3) if model == "credit_grades" else (rate, payout, time)
        survival.append(1 - call(f"{model}_default_probability", leverage, vol, *arguments))
    curve = ql.SurvivalProbabilityCurve(dates, list(np.minimum.accumulate(survival)), count)
    handle = ql.DefaultProbabilityTermStructureHandle(curve)
    swap.setPricingEngine(ql.MidPointCdsEngine(handle, 0.4, discount))
    expected = swap.fairSpread() * 360 / 365.25
    # QuantLib rounds each mid-quarter to a day; from March 15 the first one is exact.
    assert call("cds_par_spread", model, *case, 0.4, 0.3) == pytest.approx(expected, rel=5e-4)


@pytest.mark.parametrize(
    ("spread", "rate", "years"), [(0.0005, 0.04, 1), (0.01, -0.005, 5), (0.25, 0.06, 10)]
)
def test_implied_default_probabilities_match_quantlib(call, spread, rate, years):
    swap, _, count, discount = quantlib_swap(years, rate, spread)
    hazard = swap.impliedHazardRate(0, discount, count, 0.4, 1e-12)
    found = call("cds_implied_default_probability", spread, rate, years, 0.4)
    assert found == pytest.approx(-math.expm1(-hazard * years), rel=2e-4)


def test_a_spread_that_no_hazard_gives_is_null_and_spares_its_neighbours():
    found = cds_implied_default_probability([0, 0.01, 9, -0.01], 0.03, 5, 0.4)
    assert found[0] == 0
    assert np.isnan(found).tolist() == [False, False, True, True]


@pytest.mark.parametrize(
    ("function", "arguments"),
    [
        ("black_cox_spread", [0.4, 0.2, 0.03, 0.02, 5, 0.4]),
        ("credit_grades_spread", [0.4, 0.2, 0.03, 5, 0.4, 0.3]),
        ("leland_toft_spread", [0.4, 0.2, 0.03, 0.02, 5, 0.05, 10, 0.35, 0.5]),
    ],
)
def test_no_debt_is_no_spread_and_a_bad_argument_is_null(call, function, arguments):
    assert call(function, 0, *arguments[1:]) == 0
    for position in range(len(arguments)):
        for leverage in (0.4, 3):
            changed = [leverage, *arguments[1:]]
            changed[position] = None
            assert call(function, *changed) is None
    assert call(function, -0.1, *arguments[1:]) is None
    assert call(function, 0.4, 0, *arguments[2:]) is None


@pytest.mark.parametrize(
    ("arguments", "bps"),
    [
        ((0.5, 0.15, 0.05, 0, 2, 0.378, 0.05, 0, 0.5), 25.77313),
        ((*CASES[0], 0.378, 0.1, -0.2, 0.3), 106.98779),
        ((*CASES[0], 0.378, 0, -0.2, 0.3), 70.97105),
        ((0, *CASES[0][1:], 0.378, 0.1, -0.2, 0.3), 0),
    ],
)
def test_jump_spreads_match_simulated_values(call, arguments, bps):
    assert 1e4 * call("jump_merton_spread", *arguments) == pytest.approx(bps, abs=1e-5)


def test_many_small_jumps_are_one_more_diffusion(call):
    jumps = call("jump_merton_spread", 0.5, 0.2, 0.03, 0.02, 10, 0.4, 400, 0, 0.0075)
    assert jumps == pytest.approx(call("merton_spread", 0.5, 0.25, 0.03, 0.02, 10, 0.4), rel=1e-4)
    assert call("jump_merton_spread", 0.5, 0.2, 0.03, 0.02, 10, 0.4, -1, 0, 0.1) is None


def test_feldhutter_and_schaefers_boundary(call):
    spread = call("black_cox_spread", 0.36 * 0.8944, *CASES[0][1:], 0.378)
    assert 1e4 * spread == pytest.approx(82.53780, abs=1e-5)


@pytest.mark.parametrize("rate", [0.05, 0.0005, 0, -0.004])
@pytest.mark.parametrize("leverage", [0.2, 0.995])
def test_the_premiums_missed_after_default_match_adaptive_integration(leverage, rate):
    def missed_from(time):
        return integrate.quad(lambda later: math.exp(-rate * later), time, 8)[0]

    passage = Passage.of(*np.array([[leverage], [0.3], [rate], [0.03]]))
    with np.errstate(all="ignore"):
        (missed,) = passage.missed(np.array([rate], float), np.array([8.0]))
    expected = passage_integral(missed_from, leverage, 0.3, rate, 0.03, 8)
    # At a rate of zero there is no closed form.
    assert missed == pytest.approx(expected, rel=1e-8 if rate else 1e-5)
