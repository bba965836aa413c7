"""Odd periods, ex-coupon trades and Z-spreads against QuantLib."""

import datetime as dt
import math
import random

import duckdb
import pytest
import QuantLib as ql

from credit_spreads.bond_functions import register_bond_functions

TENORS, PAR = [0.5, 2, 5, 10, 30], [0.004, 0.011, 0.025, 0.036, 0.045]
BASIS = ql.Thirty360(ql.Thirty360.BondBasis)
TODAY = dt.date(2021, 3, 15)


@pytest.fixture(scope="module")
def measure():
    connection = duckdb.connect()
    register_bond_functions(connection)

    def run(maturity, issue=None, first=None, last=None, ex=0, kind="par", curve=PAR, **price):
        prices = [price.get(name) for name in ("clean", "dirty", "yield_rate")]
        query = """select bond_measures(
            ?, ?, 0.09, 2, ?, ?, ?, ?, ?, ?, ?, ?, null, null, ?, ?, 2, ?)"""
        arguments = [
            TODAY,
            maturity,
            price.get("day_count", "30/360"),
            issue,
            first,
            last,
            ex,
            *prices,
            curve and TENORS,
            curve,
            kind,
        ]
        return connection.execute(query, arguments).fetchall()[0][0]

    return run


def day(date):
    return ql.Date.from_date(date) if date else ql.Date()


def quantlib_bond(issue, maturity, first=None, last=None, coupon=0.09, ex=0, basis=BASIS):
    calendar, rule = ql.NullCalendar(), ql.DateGeneration.Backward
    dates = (day(issue), day(maturity), ql.Period("6M"), calendar, ql.Unadjusted, ql.Unadjusted)
    schedule = ql.Schedule(*dates, rule, False, day(first), day(last))
    ex_coupon = ql.Period(ex, ql.Days) if ex else ql.Period()
    terms = (basis, ql.Unadjusted, 100, day(issue), calendar, ex_coupon, calendar)
    return ql.FixedRateBond(0, 100, schedule, [coupon], *terms)


@pytest.fixture(scope="module")
def zero_curve():
    ql.Settings.instance().evaluationDate = day(TODAY)
    par, helpers = ql.LinearInterpolation(TENORS, PAR), []
    for half_years in range(1, 61):
        end = (day(TODAY) + ql.Period(6 * half_years, ql.Months)).to_date()
        bond = quantlib_bond(TODAY, end, coupon=par(half_years / 2))
        helpers.append(ql.BondHelper(ql.QuoteHandle(ql.SimpleQuote(100)), bond))
    return ql.PiecewiseLogLinearDiscount(day(TODAY), helpers, BASIS)


def random_terms(seed):
    rng = random.Random(seed)

    def shifted(date, months):
        return (day(date) + ql.Period(months, ql.Months)).to_date()

    following = dt.date(2021, rng.randint(4, 12), rng.randint(1, 28))
    end = shifted(following, 6 * rng.randint(2, 50))
    return [
        {"maturity": end, "issue": TODAY - dt.timedelta(rng.randint(0, 45)), "first": following},
        {"maturity": shifted(end, rng.choice([2, 4, 8])), "issue": shifted(end, -360), "last": end},
        {"maturity": dt.date(end.year, 3, 16 + seed % 10), "issue": dt.date(2001, 1, 1), "ex": 7},
    ][seed % 3]


@pytest.mark.parametrize("seed", range(30))
def test_yields_and_z_spreads_match_quantlib(measure, zero_curve, seed):
    terms, convention = random_terms(seed), (BASIS, ql.Compounded, ql.Semiannual)
    ql.Settings.instance().evaluationDate = day(TODAY)
    bond, margin = quantlib_bond(**terms), seed / 500
    price = ql.BondFunctions.cleanPrice(bond, zero_curve, margin, *convention)
    expected = bond.bondYield(ql.BondPrice(price, ql.BondPrice.Clean), *convention)
    found = measure(**terms, clean=price)
    assert (found["yield_rate"], found["z_spread"]) == pytest.approx((expected, margin), abs=1e-7)
    for given in ({"dirty": price + bond.accruedAmount()}, {"yield_rate": expected}):
        assert measure(**terms, **given)["clean_price"] == pytest.approx(price, abs=1e-4)


@pytest.mark.parametrize("seed", range(15))
@pytest.mark.parametrize("name", ["ACT/360", "ACT/365"])
def test_coupons_by_actual_days_match_quantlib(measure, name, seed):
    ql.Settings.instance().evaluationDate = day(TODAY)
    basis = ql.Actual360() if name == "ACT/360" else ql.Actual365Fixed()
    last_days = {"maturity": TODAY + dt.timedelta(seed + 1), "issue": dt.date(2001, 1, 1), "ex": 3}
    terms = random_terms(seed) if seed % 2 else last_days
    bond, compounding = quantlib_bond(**terms, basis=basis), (ql.Compounded, ql.Semiannual)
    price = bond.cleanPrice(0.055, ql.Actual36525(), *compounding)
    found = measure(**terms, kind="zero", curve=[0.04] * 5, clean=price, day_count=name)
    assert found["z_spread"] == pytest.approx(0.015, abs=1e-7)
    if seed % 2 and (seed % 3 < 2 or terms["maturity"].day <= 22):  # others' yield is Excel's
        expected = bond.bondYield(ql.BondPrice(price, ql.BondPrice.Clean), basis, *compounding)
        assert found["yield_rate"] == pytest.approx(expected, abs=1e-7)


@pytest.mark.parametrize(
    ("kind", "rate"), [("zero", 0.04), ("zero_continuous", 2 * math.log(1.02)), ("par", 0.04)]
)
def test_over_a_flat_curve_the_z_spread_is_the_yield_less_the_rate(measure, kind, rate):
    found = measure(dt.date(2030, 7, 1), kind=kind, curve=[rate] * 5, clean=110)
    assert found["z_spread"] == pytest.approx(found["yield_rate"] - 0.04)


def test_without_a_curve_there_is_a_yield_alone(measure):
    found = measure(dt.date(2031, 3, 15), kind=None, curve=None, clean=100)
    assert (found["yield_rate"], found["z_spread"]) == (pytest.approx(0.09), None)
