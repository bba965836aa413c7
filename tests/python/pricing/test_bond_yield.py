"""bond_yield against spreadsheet results and QuantLib."""

import calendar
import datetime as dt
import random

import numpy as np
import pyarrow as pa
import pytest
import QuantLib as ql

import credit_spreads
from credit_spreads.pricing.schedule import DayCount, coupon_period
from credit_spreads.pricing.yields import bond_clean_price, bond_yield

QUANTLIB_DAY_COUNTS = {
    "30/360": ql.Thirty360(ql.Thirty360.USA),
    "30E/360": ql.Thirty360(ql.Thirty360.European),
    "ACT/ACT": ql.ActualActual(ql.ActualActual.ISMA),
}


@pytest.fixture(scope="module")
def sql_yield():
    connection = credit_spreads.connect()
    query = "select bond_yield(?::date, ?::date, ?, ?, ?, ?)"
    return lambda *arguments: connection.execute(query, arguments).fetchall()[0][0]


def dates(*texts):
    return np.array(texts, dtype="datetime64[D]")


def period(settlement, maturity, frequency, day_count):
    return coupon_period(
        dates(settlement), dates(maturity), np.array([frequency]), np.array([day_count])
    )


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (("2008-02-15", "2016-11-15", 0.0575, 95.04287, 2, "30/360"), 0.0650000069),
        (("1999-02-15", "2007-11-15", 0.0575, 95.04287, 2, "ACT/ACT"), 0.0650027446),
        (("2015-09-21", "2015-10-15", 0.04625, 105.124, 2, "30/360"), -0.6742857854),
    ],
    ids=["excel", "libreoffice", "last period"],
)
def test_spreadsheet_check_values(sql_yield, arguments, expected):
    assert sql_yield(*arguments) == pytest.approx(expected, abs=1e-10)


@pytest.mark.parametrize("day_count", ["ACT/360", "ACT/365"])
@pytest.mark.parametrize(
    ("day", "price", "excel"), [(19, 100.171, 0.031569), (9, 100.305, 0.024695)]
)
def test_excel_counts_actual_days_in_the_last_period(sql_yield, day_count, day, price, excel):
    """Excel's results for ACT/360, as reported to the project ExcelFinancialFunctions."""
    found = sql_yield(dt.date(2014, 9, day), "2014-10-20", 0.0525, price, 2, day_count)
    assert found == pytest.approx(excel, abs=5e-7)


def test_month_end_accrual():
    share = period("2024-08-29", "2031-06-30", 2, DayCount.ACT_ACT).accrued_share[0]
    assert share * 4.25 / 2 == pytest.approx(0.692935, abs=5e-7)


def test_month_end_rule_finds_the_leap_day():
    assert period("2023-12-18", "2024-08-31", 2, DayCount.ACT_ACT).end == dates("2024-02-29")


@pytest.mark.parametrize(
    ("settlement", "maturity", "day_count", "share"),
    [
        ("2021-03-01", "2030-07-15", DayCount.ACT_360, 45 / 180),
        ("2021-03-01", "2030-07-15", DayCount.ACT_365, 45 / 182.5),
        ("2021-03-31", "2030-07-15", DayCount.THIRTY_360, 76 / 180),
        ("2021-03-31", "2030-07-15", DayCount.THIRTY_E_360, 75 / 180),
        ("2021-03-15", "2030-08-31", DayCount.THIRTY_360, 15 / 180),
        ("2021-03-15", "2030-08-31", DayCount.THIRTY_E_360, 17 / 180),
        ("2021-02-28", "2030-08-31", DayCount.THIRTY_360, 0),
    ],
)
def test_accrued_share_counted_by_hand(settlement, maturity, day_count, share):
    assert period(settlement, maturity, 2, day_count).accrued_share[0] == pytest.approx(share)


@pytest.mark.parametrize(("day_count", "period_days"), [("ACT/360", 180), ("ACT/365", 182.5)])
def test_fixed_year_day_counts_discount_each_flow(sql_yield, day_count, period_days):
    accrued = 45 / period_days
    flows = [3, 3, 103]
    dirty = sum(flow / 1.04 ** (k + 1 - accrued) for k, flow in enumerate(flows))
    found = sql_yield("2021-03-01", "2022-07-15", 0.06, dirty - 3 * accrued, 2, day_count)
    assert found == pytest.approx(0.08, abs=1e-12)


@pytest.mark.parametrize("rate", [-0.02, 0, 1e-9, 0.05, 3])
def test_zero_coupon_yield(sql_yield, rate):
    found = sql_yield("2020-06-15", "2025-06-15", 0, 100 / (1 + rate) ** 5, 1, "act/act")
    assert found == pytest.approx(rate, abs=1e-12)


@pytest.mark.parametrize(
    ("position", "value"),
    [(0, "2016-11-15"), (0, "2020-01-01"), (2, -0.01), (3, 0), (3, -5), (3, float("inf"))]
    + [(4, 0), (4, 5), (4, 2.5), (5, "BUS/252"), (1, "infinity"), (0, "-infinity")]
    + [(position, None) for position in range(6)],
)
def test_yield_is_null_outside_the_domain(sql_yield, position, value):
    arguments = ["2008-02-15", "2016-11-15", 0.0575, 95.0, 2, "30/360"]
    arguments[position] = value
    assert sql_yield(*arguments) is None


def test_yield_inverts_price_from_distress_to_negative_rates():
    rng = np.random.default_rng(3)
    size = 20_000
    settlement = np.datetime64("2000-01-01") + rng.integers(0, 9000, size)
    maturity = settlement + rng.integers(10, 36_500, size)
    coupon, rate = rng.uniform(0.01, 0.15, size), rng.uniform(-0.03, 1.5, size)
    terms = rng.choice([1, 2, 4, 12], size), rng.integers(0, 5, size)
    price = bond_clean_price(settlement, maturity, coupon, rate, *terms)
    found = bond_yield(settlement, maturity, coupon, price, *terms)
    np.testing.assert_allclose(found, rate, atol=1e-9)


def random_day(rng, year):
    month = rng.choice([2, 2, 8, *range(1, 13)])
    last = calendar.monthrange(year, month)[1]
    return dt.date(year, month, rng.choice([last, min(30, last), rng.randint(1, last)]))


def quantlib_bond(settlement, maturity, coupon, frequency, day_count):
    end = ql.Date.from_date(maturity)
    schedule = ql.Schedule(
        ql.Date.from_date(settlement) - 800,
        end,
        ql.Period(12 // frequency, ql.Months),
        ql.NullCalendar(),
        ql.Unadjusted,
        ql.Unadjusted,
        ql.DateGeneration.Backward,
        ql.Date.isEndOfMonth(end),
    )
    return ql.FixedRateBond(0, 100, schedule, [coupon], QUANTLIB_DAY_COUNTS[day_count])


def test_agrees_with_quantlib_on_seeded_bonds():
    rng = random.Random(4)
    rows = []
    while len(rows) < 5000:
        settlement = random_day(rng, rng.randint(2000, 2028))
        maturity = random_day(rng, settlement.year + rng.choice([0, 1, 2, 4, 8, 12, 30]))
        frequency, day_count = rng.choice([1, 2, 4, 12]), rng.choice(list(QUANTLIB_DAY_COUNTS))
        coupon = rng.choice([0, rng.uniform(0.001, 0.12), rng.uniform(0.001, 0.12)])
        if (maturity - settlement).days < 10:
            continue
        bond = quantlib_bond(settlement, maturity, coupon, frequency, day_count)
        when, counter = ql.Date.from_date(settlement), QUANTLIB_DAY_COUNTS[day_count]
        left = [c for c in map(ql.as_coupon, bond.cashflows()) if c and c.date() > when]
        # Under 30/360 QuantLib sizes a coupon by its days, where Excel pays equal ones. They
        # also differ by a day from the end of February to a 31st.
        if any(abs(c.accrualPeriod() * frequency - 1) > 1e-12 for c in left):
            continue
        start = left[0].accrualStartDate()
        from_february_end = start.month() == 2 and ql.Date.isEndOfMonth(start)
        if day_count == "30/360" and from_february_end and settlement.day == 31:
            continue
        compounding = ql.Compounded if len(left) > 1 else ql.Simple
        rate = rng.uniform(-0.02, 0.3)
        price = bond.cleanPrice(rate, counter, compounding, frequency, when)
        rows.append((settlement, maturity, coupon, price, frequency, day_count, rate))

    assert sum(row[0].month == 2 and row[0].day == 29 for row in rows) > 50
    assert sum(row[1].month == 2 and row[1].day == 29 for row in rows) > 50
    assert sum(row[1].day == 31 for row in rows) > 200
    connection = credit_spreads.connect()
    connection.register("bonds", pa.table(list(zip(*rows, strict=True)), names=list("abcdefg")))
    solved, worst = connection.sql("""
        select count(error), max(error)
        from (select abs(bond_yield(a, b, c, d, e, f) - g) as error from bonds)
    """).fetchall()[0]
    assert solved == len(rows)
    assert worst < 1e-10
