"""The tables beyond the studies, against what the demo plants and against sums by hand."""

import datetime as dt
import math
from statistics import fmean

import pytest

from credit_spreads.demo import truth
from worked_market import DAYS, RETURNS

OVERALL = "period_set = 'all' and rating_bucket = 'all'"


def test_the_parts_of_a_spread_add_up_and_leave_the_planted_premia(demo):
    cell = "scenario = 'feldhutter_schaefer' and instrument_type = 'cds' and rating_bucket = 'BBB'"
    rows = demo.rows(f"from fct_model_spreads where {cell}")
    parts = demo.row(f"from rpt_spread_decomposition where {cell} and period_set = 'all'")
    planted = fmean(
        truth.RATING_PREMIUM_BPS["BBB"]
        + truth.SECTOR_PREMIUM_BPS[row.sector]
        + truth.CRISIS_PREMIUM_BPS * any(a <= str(row.date) <= b for a, b in truth.CRISES)
        for row in rows
    )
    losses = (
        -1e4 * math.log1p(-0.622 * row.real_world_default_probability) / row.maturity_years
        for row in rows
    )
    assert parts.unexplained_bps == pytest.approx(planted, abs=0.5)
    assert (parts.expected_loss_bps, parts.liquidity_bps) == (pytest.approx(fmean(losses)), 0)
    assert (
        parts.expected_loss_bps + parts.risk_premium_bps + parts.unexplained_bps
        == pytest.approx(fmean(row.observed_spread_bps for row in rows))
    )


def test_fair_spreads_beat_the_bucket_median_and_reach_firms_without_quotes(demo):
    for row in demo.rows("from rpt_fair_spread_accuracy where rating_bucket = 'all'"):
        assert row.error_ratio < 1
        assert 0.7 < row.in_range_share < 0.95
    assert demo.rows("""from fct_fair_curves where instrument_type = 'cds' and firm_id not in (
        select firm_id from fct_observed_spreads where instrument_type = 'cds') limit 1""")


def test_a_verdict_is_on_the_spread_shown_beside_it(demo):
    for source, spread in [
        ("bi_rich_and_cheap", "observed_spread_bps"),
        ("rpt_latest_spreads", "judged_spread_bps"),
    ]:
        rows = demo.rows(f"select *, {spread} as shown from {source} where verdict is not null")
        assert {row.verdict for row in rows} == {"rich", "fair", "cheap"}
        for row in rows:
            assert (row.verdict == "rich") == (row.shown < row.low_bps)
            assert (row.verdict == "cheap") == (row.shown > row.high_bps)


def test_a_fitted_rating_is_the_sum_of_its_contributions(demo):
    assert demo.value("""
        select max(abs(score - total)) from fct_implied_ratings join (
            select firm_id, date, any_value(mean_notch) + sum(contribution_notches) as total
            from fct_fitted_rating_factors group by all
        ) using (firm_id, date) where model = 'fitted'
    """) == pytest.approx(0, abs=1e-9)


def test_the_failure_score_by_hand(worked):
    """PLAIN has a market cap of 600, debt of 400, book equity of 100 and no index."""
    months = {}
    for day, value in zip(DAYS, RETURNS, strict=True):
        if dt.date(2019, 7, 1) <= day <= dt.date(2020, 6, 30):
            months.setdefault(day.month, []).append(value)
    latest_first = list(months.values())[::-1]
    excess = fmean(
        [min(max(sum(month), -0.24), 0.22) for month in latest_first],
        [2 ** (-age / 3) for age in range(12)],
    )
    recent = [value for month in latest_first[:3] for value in month]
    sigma = math.sqrt(252 * sum(value**2 for value in recent) / (len(recent) - 1))
    score = -9.164 + 1.416 * 0.4 - 7.129 * excess + 1.411 * sigma + 0.045 * 13.6
    score += 0.075 * 600 / 150 - 0.058 * math.log(15)
    row = worked.row("from fct_failure_scores where firm_id = 'PLAIN' and date = '2020-06-30'")
    assert row.score == pytest.approx(score)
    assert "net_income" in row.missing_inputs
