"""Freitag (2024): puts against QuantLib, and pseudo bonds against direct calculation."""

import datetime as dt
import math

import numpy as np
import pytest
import QuantLib as ql
from scipy import stats

from credit_spreads.estimation.default_frequency import PriceHistory
from credit_spreads.pricing.options import put_price
from worked_market import DAYS, PRICES, QUOTE_DAY, SPLIT_DAY

BUCKETS = ["AAA", "AA", "A", "BBB", "BB", "B", "CCC"]


def black_put(spot, strike, vol, rate, dividend_yield, years):
    forward, discount = spot * math.exp((rate - dividend_yield) * years), math.exp(-rate * years)
    return ql.blackFormula(ql.Option.Put, strike, forward, vol * math.sqrt(years), discount)


def fixed_bond(worked, name, date):
    return worked.row("from fct_pseudo_bonds where pseudo_bond_id = ? and date = ?", name, date)


def test_put_check_value(call):
    assert call("put_price", 900, 850, 0.25, 0.015, 0, 2) == pytest.approx(87.071426, abs=5e-7)


def test_seeded_puts_match_quantlib():
    low, high = (10, 10, 0.01, -0.02, 0, 0.003), (300, 300, 2, 0.15, 0.1, 10)
    cases = np.random.default_rng(3).uniform(low, high, (2000, 6))
    assert put_price(*cases.T) == pytest.approx([black_put(*case) for case in cases], abs=1e-10)


@pytest.mark.parametrize(("position", "value"), [(0, 0), (1, -1), (2, 0), (3, None), (5, 0)])
def test_a_put_is_null_outside_the_domain(call, position, value):
    arguments = [900, 850, 0.25, 0.015, 0, 2]
    arguments[position] = value
    assert call("put_price", *arguments) is None


def test_a_bond_is_a_riskless_one_less_a_put_on_implied_volatility(worked):
    years = (dt.date(2020, 9, 19) - dt.date(2018, 9, 19)).days / 365.25
    rate, spot = math.log(1.015 + (years - 2) * 0.0025), PRICES[dt.date(2018, 9, 19)]
    price = 200 * math.exp(-rate * years) - black_put(spot, 200, 0.25, rate, math.log(1.02), years)
    row = fixed_bond(worked, "DOOMED", "2018-09-19")
    assert row.put_source == "implied_vol"
    assert (row.leverage, row.price_pct, row.spread_bps) == pytest.approx(
        (200 / spot, price / 2, 1e4 * (-math.log(price / 200) / years - rate))
    )


def test_a_quote_comes_before_implied_volatility_and_an_impossible_one_is_named(worked):
    quoted = fixed_bond(worked, "SAFE", QUOTE_DAY)
    assert quoted.put_source == "quote"
    assert quoted.price_pct == pytest.approx(100 * math.exp(-quoted.rate * 95 / 365.25) - 5)
    impossible = fixed_bond(worked, "SAFE", "2020-06-16")
    assert (impossible.spread_bps, impossible.no_price_reason) == (None, "put_above_riskless_bond")


def test_bonds_settle_at_maturity_even_on_a_saturday(worked):
    safe = fixed_bond(worked, "SAFE", "2020-09-18")
    assert (safe.price_pct, safe.has_defaulted) == (100, False)
    doomed = fixed_bond(worked, "DOOMED", "2020-09-19")
    assert doomed.has_defaulted
    assert doomed.price_pct == pytest.approx(100 * PRICES[dt.date(2020, 9, 18)] / 200)


def test_a_split_divides_the_strike_and_leaves_leverage_alone(worked):
    row = fixed_bond(worked, "OVER_SPLIT", SPLIT_DAY)
    assert (row.strike, row.leverage) == pytest.approx((20, 40 / PRICES[SPLIT_DAY]))
    assert row.no_price_reason == "no_quote_or_implied_vol"


def test_inputs_without_an_underlying_are_reported(worked):
    found = worked.rows("select subject from data_quality where finding = 'no_underlying'")
    assert sorted(found) == [("NOWHERE",), ("ORPHAN",)]


def test_the_default_probability_is_the_share_of_completed_returns_below_the_strike(worked):
    rows = worked.rows("""from fct_pseudo_bonds
        where pseudo_bond_id glob 'OPTIONED_L0.9_T*' and date in ('2018-06-30', '2020-03-31')""")
    assert len(rows) == 8
    for row in rows:
        horizon = row.maturity_date - row.date
        growth = [
            PRICES[max(day for day in DAYS if day <= start + horizon)] / PRICES[start]
            for start in DAYS
            if start + horizon <= row.date
        ]
        expected = np.mean(np.less(growth, 0.9)) if len(growth) >= 252 else None
        assert row.default_probability == pytest.approx(expected)
    assert any(row.default_probability for row in rows)


def test_the_garch_estimate_follows_the_true_probability_where_the_plain_one_cannot():
    """On a simulated GARCH(1,1) the next day's return is normal with a known variance."""
    variances, returns = [1e-4], []
    for shock in np.random.default_rng(8).standard_normal(8000):
        returns.append(shock * math.sqrt(variances[-1]))
        variances.append(2e-6 + 0.1 * returns[-1] ** 2 + 0.88 * variances[-1])
    dates = np.datetime64("2000-01-01") + np.arange(8001)
    history = PriceHistory(dates, np.exp(np.r_[0, np.cumsum(returns)]), 252, 365.25)
    plain, garch = history.default_frequencies(
        dates[-600:], np.full(600, 1 / 365.25), np.full(600, 0.99)
    )
    true = stats.norm.cdf(math.log(0.99) / np.sqrt(variances[-600:]))
    assert np.abs(garch - true).mean() < 0.01
    assert np.abs(plain - true).mean() > 0.03


@pytest.mark.parametrize("scheme", ["model", "actual"])
def test_the_rating_is_the_bucket_with_the_nearest_default_rate(demo, scheme):
    table = demo.rows(
        "from reference.cumulative_default_rates where scheme = ? order by maturity_years", scheme
    )
    probabilities, years, found = zip(
        *demo.rows(f"""select default_probability, maturity_years, {scheme}_bucket
            from fct_pseudo_bonds where default_probability is not null"""),
        strict=True,
    )
    years, rates = np.array(years), []
    for bucket in BUCKETS:
        x, y = np.array(
            [(r.maturity_years, r.default_rate) for r in table if r.rating_bucket == bucket]
        ).T
        extended = np.maximum(y[0] - (1 - years) * (y[1] - y[0]), 0)
        rates.append(np.where(years < 1, extended, np.interp(years, x, y)))
    nearest = np.abs(np.sort(rates, axis=0) - probabilities).argmin(axis=0)
    assert list(found) == [BUCKETS[place] for place in nearest]
    assert set(found) == set(BUCKETS)
    assert {bucket for bucket, p in zip(found, probabilities, strict=True) if p == 0} == {"AAA"}


def test_single_stock_spreads_are_a_mean_of_firm_means(demo):
    direct = demo.rows("""
        select model_bucket, avg(spread) from (
            select model_bucket, avg(spread_bps) as spread from fct_pseudo_bonds
            where kind = 'grid' and underlying_type = 'stock' and model_bucket is not null
            group by model_bucket, underlying_id
        ) group by 1
    """)
    table = demo.rows("""
        select rating_bucket, mean_spread_bps from rpt_spreads_across_instruments
        where instrument = 'stock_pseudo_grid' and scheme = 'model' and period_set = 'all'
            and rating_bucket <> 'NR'
    """)
    assert len(table) == 7
    assert dict(table) == pytest.approx(dict(direct))


@pytest.mark.parametrize(
    ("is_filtered", "condition"), [(False, "true"), (True, "debt < 2 * market_cap")]
)
def test_merton_buckets_hold_every_bond_that_the_debt_filter_keeps(demo, is_filtered, condition):
    total = demo.row(
        """
        select sum(observation_count), weighted_avg(mean_observed_spread_bps, observation_count)
        from rpt_merton_rated_spreads
        where instrument_type = 'bond' and scheme = 'actual' and period_set = 'all'
            and is_debt_filtered = ?
        """,
        is_filtered,
    )
    assert total == pytest.approx(
        demo.row(f"""select count(*), avg(observed_spread_bps) from fct_model_spreads
            where scenario = 'merton_two_equation' and instrument_type = 'bond' and {condition}""")
    )


def test_winsorizing_keeps_the_rows_that_the_study_drops(demo):
    rows = {
        row.treatment: row
        for row in demo.rows("from rpt_bond_spread_cleaning where period_set = 'all'")
    }
    count = rows["raw"].observation_count
    assert rows["winsorized"].observation_count == count
    assert rows["as_published"].observation_count == pytest.approx(0.95 * count, abs=1)
    means = [rows[name].mean_spread_bps for name in ("as_published", "winsorized", "raw")]
    assert means == sorted(set(means))


def test_each_erratum_moves_the_results_as_its_cause_implies(demo):
    cells = {(r.erratum, r.rating_bucket): r for r in demo.rows("from rpt_pseudo_bond_errata")}
    for bucket in BUCKETS:
        tenth, annual = cells["percent_times_10", bucket], cells["annual_less_continuous", bucket]
        assert tenth.published_spread_bps == pytest.approx(tenth.correct_spread_bps / 10)
        assert 1 < annual.published_spread_bps / annual.correct_spread_bps < 1.5
    # A hundredfold probability, or hindsight, empties the middle buckets.
    for erratum in ("percent_against_fraction", "shocks_to_maturity"):
        assert cells[erratum, "BB"].published_count < cells[erratum, "BB"].correct_count / 5
        assert cells[erratum, "CCC"].published_count > cells[erratum, "CCC"].correct_count
