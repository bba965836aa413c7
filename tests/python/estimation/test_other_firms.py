"""Leaving a firm out gives what a fit without it gives, and nothing of its own gets back in."""

import datetime as dt

import duckdb
import numpy as np
import pandas as pd
import pytest

from credit_spreads.estimation.other_firms import OtherFirms, expanded
from credit_spreads.python_models import bond_premium, fair_spreads, fitted_ratings

FIRMS, MONTHS = 30, 24


@pytest.mark.parametrize("has_period_effects", [False, True])
def test_each_fit_is_least_squares_without_the_firm(has_period_effects):
    rng = np.random.default_rng(3)
    inputs = rng.normal(size=(3, FIRMS, 3))
    inputs[:, ::4, 2] = np.nan
    response = np.nansum(inputs, axis=2) + rng.normal(size=(3, FIRMS)) + np.arange(3)[:, None]
    others = OtherFirms(FIRMS, 3, np.inf, has_period_effects)
    for period in range(3):
        others.add_period(np.arange(FIRMS), expanded(inputs[period], response[period]))
    fits = others.fit(np.array([0, 0]), np.array([[1, 1, 1], [1, 0, 1]], bool), 1e-9)

    rest = inputs[:, 1:].reshape(-1, 3)
    rest = np.where(np.isnan(rest), np.nanmean(rest, axis=0), rest)
    effects = np.repeat(np.eye(3) if has_period_effects else np.ones((3, 1)), FIRMS - 1, axis=0)
    for found, used in zip(fits.coefficients, ([0, 1, 2], [0, 2]), strict=True):
        expected = np.linalg.lstsq(np.c_[rest[:, used], effects], response[:, 1:].ravel())[0]
        assert found[used] == pytest.approx(expected[: len(used)])
    assert (fits.coefficients[1, 1], fits.firm_count[0]) == (0, FIRMS - 1)


def test_an_input_that_one_other_firm_has_is_not_learnt():
    inputs = np.c_[np.arange(10.0), np.full(10, np.nan)]
    others = OtherFirms(10, 2, np.inf, has_period_effects=False)
    for period in range(3):
        inputs[1, 1] = 1e-3 * period
        others.add_period(np.arange(10), expanded(inputs, np.arange(10.0) + period))
    (coefficients,) = others.fit(np.array([0]), np.ones((1, 2), bool), 1e-9).coefficients
    assert list(coefficients) == pytest.approx([1, 0])


def panel(inputs, dates):
    """Each firm's inputs persist. `truth` rises with the first and falls with the second."""
    rng = np.random.default_rng(7)
    rows = pd.MultiIndex.from_product([range(FIRMS), dates], names=["number", "date"])
    frame = rows.to_frame(index=False).assign(firm_id=lambda own: own.number.astype(str))
    for name in inputs:
        frame[name] = rng.normal(size=FIRMS)[frame.number] + rng.normal(0, 0.5, len(frame))
    return frame.assign(
        truth=frame[inputs[0]] - frame[inputs[1]] / 2, noise=rng.normal(size=len(frame))
    )


def relation(session, frame):
    return session.from_df(frame).project("* replace (date::date as date)")


def fair(frame):
    session = duckdb.connect()
    firms = session.from_df(frame[["firm_id"]].drop_duplicates())
    found = fair_spreads.estimate_fair_spreads(session, relation(session, frame), firms, 5).df()
    return frame.merge(found[["point_id", "fair_spread_bps", "log_half_range"]])


@pytest.fixture(scope="module")
def quotes():
    """Firm 0 is quoted early in the month alone."""
    frame = panel(fair_spreads.INPUTS, pd.date_range("2015-01-01", periods=4 * MONTHS, freq="W"))
    frame = frame[(frame.number > 0) | (frame.date.dt.day < 12)]
    level = 5 + np.sin(frame.date.dt.day_of_year / 30)
    return frame.assign(
        point_id=range(len(frame)),
        instrument_type="cds",
        instrument_id=frame.firm_id,
        no_fair_reason=np.nan,
        log_spread=level + frame.truth / 2 + frame.noise / 10,
    )


def test_fair_spreads_find_the_planted_relation(quotes):
    found = fair(quotes).query("date > '2015-12-31'")
    errors = np.log(found.fair_spread_bps) - found.log_spread
    assert errors.abs().mean() < 0.4 * (found.truth / 2).abs().mean()
    assert (errors.abs() < found.log_half_range).mean() > 0.75


def test_one_days_quotes_are_enough_for_fair_spreads(quotes):
    found = fair(quotes[quotes.date == quotes.date.min()])
    errors = np.log(found.fair_spread_bps) - found.log_spread
    assert len(found) == FIRMS
    assert errors.abs().mean() < 0.7 * (found.truth / 2).abs().mean()


@pytest.mark.parametrize(
    ("end", "last"), [("2016-03-12", "2016-03-06"), ("2015-01-12", "2015-01-11")]
)
def test_a_fair_spread_ignores_the_firms_own_quotes_and_all_later_ones(quotes, end, last):
    quotes = quotes[(quotes.number != 1) | (quotes.date.dt.day < 12)]
    is_moved = (quotes.number == 0) | (quotes.date > end)
    moved = quotes.assign(log_spread=quotes.log_spread + is_moved * (2 + quotes.noise))
    before, after = (fair(own).query(f"date < '{end}'") for own in (quotes, moved))
    is_own = before.number == 0
    for name in ("fair_spread_bps", "log_half_range"):
        assert list(after[name][is_own]) == pytest.approx(list(before[name][is_own]), rel=1e-9)
    assert before.date[is_own].max() == pd.Timestamp(last)
    assert not np.allclose(after.fair_spread_bps[~is_own], before.fair_spread_bps[~is_own])


def test_a_fitted_rating_ignores_the_firms_own_rating_and_all_later_ones():
    frame = panel(fitted_ratings.INPUTS, pd.date_range("2015-01-31", periods=MONTHS, freq="ME"))
    frame = frame.assign(is_month_end=True, agency_notch=(9 + 2 * frame.truth).round())
    is_moved = (frame.number == 0) | (frame.date > "2016-03-31")

    def fitted(rows):
        session = duckdb.connect()
        found = fitted_ratings.fit_ratings(session, relation(session, rows)).df()
        return found[found.date <= "2016-03-31"].merge(frame[["firm_id", "date", "agency_notch"]])

    before = fitted(frame)
    after = fitted(frame.assign(agency_notch=frame.agency_notch + 5 * is_moved))
    own = [list(rows.query("firm_id == '0'").fitted_notch) for rows in (before, after)]
    assert own[0] == pytest.approx(own[1], rel=1e-9)
    assert ((before.fitted_notch - before.agency_notch).abs() < 2).mean() > 0.9
    assert list(before.mean_notch + before.contributions.map(sum)) == pytest.approx(
        list(before.fitted_notch)
    )


def test_the_excess_bond_premium_finds_a_planted_shock():
    names = bond_premium.TERMS + bond_premium.CURVE
    frame = panel(names, pd.date_range("2015-01-31", periods=MONTHS, freq="ME"))
    shock = 0.5 * (frame.date == "2016-06-30")
    frame = frame.assign(
        currency="USD",
        rating=np.where(frame.number % 2, "A", "B"),
        industry="other",
        is_callable=frame.number % 5 == 0,
        spread_bps=np.exp(5 + frame.truth / 4 + frame.number % 2 + shock),
    )
    session = duckdb.connect()
    rows = bond_premium.estimate_premium(session, relation(session, frame))
    found = rows.project("version, date, ln(mean_spread_bps / predicted_spread_bps)").fetchall()
    assert len(found) == 2 * MONTHS
    for version, date, excess in found:
        if version == "real_time" and date < dt.date(2015, 12, 31):
            assert excess is None
        else:
            assert excess == pytest.approx(0.5 * (date == dt.date(2016, 6, 30)), abs=0.06)
