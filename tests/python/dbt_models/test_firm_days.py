"""fct_firm_days on the worked market."""

import datetime as dt
import math
import statistics

import pytest

from worked_market import DAYS, PRICES, RETURNS, SPLIT_DAY


def firm_day(worked, firm_id, date):
    return worked.row("from fct_firm_days where firm_id = ? and date = ?", firm_id, date)


def test_leverage_and_payout(worked):
    day = firm_day(worked, "PLAIN", "2020-06-15")
    assert (day.market_cap, day.debt, day.leverage, day.payout_ratio) == (600, 400, 0.4, 0.045)
    assert not day.has_partial_debt and not day.has_partial_payout


@pytest.mark.parametrize(
    ("date", "debt", "is_partial"),
    [
        pytest.param("2018-02-28", None, False, id="nothing known"),
        pytest.param("2018-03-01", 290, True, id="a quarter is known after 60 days"),
        pytest.param("2018-03-30", 290, True, id="a year is not known before 90 days"),
        pytest.param("2018-04-02", 400, False, id="the longer period wins a tie"),
        pytest.param("2018-07-19", 400, False, id="not before published_on"),
        pytest.param("2018-07-20", 600, False, id="each item from its latest statement"),
        pytest.param("2018-09-04", 600, False, id="an older period published late loses"),
        pytest.param("2019-07-04", 600, False, id="fresh on day 550"),
        pytest.param("2019-07-05", 500, True, id="stale on day 551"),
        pytest.param("2020-01-02", None, False, id="both parts stale"),
    ],
)
def test_debt_as_known(worked, date, debt, is_partial):
    day = firm_day(worked, "ITEMS", date)
    assert (day.debt, day.has_partial_debt) == (debt, is_partial)


@pytest.mark.parametrize(
    ("firm_id", "date", "interest"),
    [
        ("QUARTERS", "2019-02-26", None),
        ("QUARTERS", "2019-02-27", 1 + 2 + 4 + 8),
        ("QUARTERS", "2019-05-22", 2 + 4 + 8 + 16),
        ("YTD", "2018-09-27", None),
        ("YTD", "2018-09-28", 15),
        ("YTD", "2018-11-29", 2 + 4 + 8 + 16),
        ("YTD", "2019-03-01", 4 + 8 + 16 + 32),
        ("HOLE", "2019-06-03", None),
        ("HALVES", "2019-03-01", 3 + 4),
        ("NO_Q4", "2019-08-29", 1 + 2 + 5 + 5),
        ("NO_Q4", "2019-11-29", 2 + 5 + 5 + 5),
        ("REVISED", "2019-10-31", 8),
        ("REVISED", "2019-11-01", 7),
    ],
)
def test_trailing_twelve_months(worked, firm_id, date, interest):
    day = firm_day(worked, firm_id, date)
    assert day.interest_expense == interest
    assert day.has_partial_payout


@pytest.mark.parametrize(
    ("date", "debt"), [("2020-04-14", None), ("2020-04-15", 250), ("2020-06-01", 400)]
)
def test_foreign_statements_use_the_latest_rate_even_if_quoted_inverted(worked, date, debt):
    day = firm_day(worked, "FOREIGN", date)
    assert (day.debt, day.lacks_fx_rate) == (debt, debt is None)


@pytest.mark.parametrize(
    "firm_id",
    [
        "SPLIT",
        "SPLIT_3_2",
        "REVERSE",
        "RESTATED",
        "RESTATED_EARLY",
        "DAILY_COUNT",
        "LATE_COUNT",
        "BAD_ADJUSTMENT",
    ],
)
def test_a_split_moves_neither_market_cap_nor_returns(worked, firm_id):
    days = worked.rows(
        "from fct_firm_days where firm_id = ? and date > '2019-03-01' order by date", firm_id
    )
    assert [day.market_cap for day in days] == pytest.approx([100 * PRICES[d.date] for d in days])
    assert [day.log_return for day in days] == pytest.approx(RETURNS[-len(days) :])
    assert not any(day.has_market_cap_jump for day in days)


def test_a_restatement_counts_from_its_own_date(worked):
    debts = [
        firm_day(worked, "REVISED", day).debt for day in ("2019-03-29", "2019-10-31", "2019-11-01")
    ]
    assert debts == [None, 210, 250]


@pytest.mark.parametrize(
    "firm_id", ["EARLY_COUNT", "BLANK_ADJUSTED", "BLANK_CLOSE", "WITH_DIVIDEND", "HALTED"]
)
def test_a_split_is_seen_through_flaws_around_it(worked, firm_id):
    day = firm_day(worked, firm_id, "2019-08-01")
    assert day.market_cap == pytest.approx(100 * PRICES[day.date])
    assert day.equity_vol_1y == pytest.approx(
        firm_day(worked, "PLAIN", day.date).equity_vol_1y, rel=0.03
    )


def test_a_cash_dividend_is_no_split(worked):
    day = firm_day(worked, "CASH_DIVIDEND", SPLIT_DAY)
    assert day.market_cap == pytest.approx(100 * PRICES[SPLIT_DAY] / 1.05)


def test_a_split_that_nothing_shows_is_flagged(worked):
    assert firm_day(worked, "UNSEEN_SPLIT", SPLIT_DAY).has_extreme_return
    assert "extreme_return" in worked.output


def test_a_spin_off_is_no_split_and_is_flagged(worked):
    day = firm_day(worked, "SPIN_OFF", SPLIT_DAY)
    assert day.market_cap == pytest.approx(100 * PRICES[SPLIT_DAY] / 1.62)
    assert day.has_market_cap_jump and day.has_uncertain_share_count
    assert not firm_day(worked, "SPIN_OFF", "2019-11-29").has_uncertain_share_count


def test_shares_issued_for_new_equity_are_believed_and_flagged(worked):
    day = firm_day(worked, "MERGER", "2019-05-30")
    assert day.market_cap == pytest.approx(200 * PRICES[day.date])
    assert day.has_market_cap_jump


@pytest.mark.parametrize("firm_id", ["PLAIN", "CAP", "SPLIT"])
@pytest.mark.parametrize("count", [59, 60, 125, 126, 251, 252, 377, 378, 900])
def test_volatilities(worked, firm_id, count):
    returns = RETURNS[1 : count + 1]
    day = firm_day(worked, firm_id, DAYS[count])
    found = {252: day.equity_vol_1y, 504: day.equity_vol_2y, 756: day.equity_vol_3y}
    for window, vol in found.items():
        expected = statistics.stdev(returns[-window:]) * math.sqrt(252)
        assert vol == (pytest.approx(expected) if count >= window / 2 else None)
    weights = [0.98**age for age in reversed(range(count))]
    variance = sum(w * r**2 for w, r in zip(weights, returns, strict=True)) / sum(weights)
    assert day.equity_vol_ewma == (
        pytest.approx(math.sqrt(252 * variance)) if count >= 60 else None
    )


def test_total_return_comes_before_prices(worked):
    assert firm_day(worked, "TOTAL", DAYS[10]).log_return == pytest.approx(RETURNS[10])


def test_a_long_gap_gives_no_return_and_takes_no_place_in_the_window(worked):
    resumed = DAYS.index(dt.date(2019, 4, 1))
    assert firm_day(worked, "GAP", DAYS[resumed]).log_return is None
    returns = RETURNS[: DAYS.index(dt.date(2019, 3, 1))] + RETURNS[resumed + 1 : resumed + 6]
    expected = statistics.stdev(returns[-252:]) * math.sqrt(252)
    assert firm_day(worked, "GAP", DAYS[resumed + 5]).equity_vol_1y == pytest.approx(expected)


def test_weekly_prices_are_not_annualised_as_daily(worked):
    day = firm_day(worked, "WEEKLY", DAYS[1000])
    assert day.log_return is not None
    weeks = worked.rows(
        "from fct_firm_days where firm_id = 'WEEKLY' and ? - date between 0 and 363",
        DAYS[1000],
    )
    expected = statistics.stdev(week.log_return for week in weeks) * math.sqrt(365.25 / 7)
    assert day.has_sparse_prices and day.equity_vol_1y == pytest.approx(expected)


@pytest.mark.parametrize(
    ("date", "rating", "bucket"),
    [
        pytest.param("2018-01-09", "NR", "NR", id="before any rating"),
        pytest.param("2018-01-10", "A-", "A", id="from its date"),
        pytest.param("2018-06-01", "BBB", "BBB", id="worst of two agencies"),
        pytest.param("2019-01-10", "A-", "A", id="an agency under another spelling"),
        pytest.param("2019-06-03", "A+", "A", id="NR ends one agency's rating"),
        pytest.param("2020-01-10", "A+", "A", id="a bond's rating is not the issuer's"),
        pytest.param("2020-09-01", "NR", "NR", id="all withdrawn"),
    ],
)
def test_rating(worked, date, rating, bucket):
    day = firm_day(worked, "RATED", date)
    assert (day.rating, day.rating_bucket) == (rating, bucket)
