"""A real market: 41 US firms, 2002 to 2012. Its vendor data is not in the repository.

Set US_CREDIT_DATA to the folder to run these.
"""

import math
import os
from pathlib import Path

import pandas as pd
import pytest

from harness import PROJECT, Workspace

FOLDER = os.environ.get("US_CREDIT_DATA")
pytestmark = pytest.mark.skipif(not FOLDER, reason="US_CREDIT_DATA is not set")

# Quoted since January 2006 at the latest, with debt figures, and never split.
NEVER_SPLIT = "AEP BAX CAH CL CPB FE GLW HON IBM MAT MCK NSC RIG SPG TSN WHR"


@pytest.fixture(scope="module")
def market(tmp_path_factory):
    return Workspace(tmp_path_factory.mktemp("us_credit"), Path(FOLDER).absolute()).build()


def mean_cds_spreads(market, year):
    return market.row(
        """
        select avg(model_spread_bps), avg(observed_spread_bps) from fct_model_spreads
        where scenario = 'feldhutter_schaefer' and instrument_type = 'cds'
            and list_contains(?, firm_id) and year(date) = ?
        """,
        NEVER_SPLIT.split(),
        year,
    )


@pytest.mark.parametrize("year", [2006, 2007])
def test_the_model_explains_almost_nothing_before_the_crisis(market, year):
    model, observed = mean_cds_spreads(market, year)
    assert model < 1
    assert observed == pytest.approx(30, abs=3)


def test_the_model_overshoots_in_2009(market):
    assert mean_cds_spreads(market, 2009) == pytest.approx((142, 115), abs=2)


@pytest.mark.parametrize("kind", ["bond", "cds"])
@pytest.mark.parametrize("years", [range(2002, 2013), range(2008, 2010)])
def test_no_scenario_ranks_firms_better_than_the_recommended_one(market, kind, years):
    query = """
        select scenario, last_day(date), avg(model_spread_bps), avg(observed_spread_bps)
        from fct_model_spreads where instrument_type = ? and list_contains(?, year(date))
        group by scenario, last_day(date), firm_id"""
    firms = pd.DataFrame(map(tuple, market.rows(query, kind, list(years))))
    months = firms.groupby([0, 1]).corr("spearman", min_periods=5).xs(2, level=2)[3]
    assert months.groupby(level=0).mean().idxmax() == "recommended"


def test_bonds_and_cds_are_priced(market):
    firms = market.rows("""
        select distinct instrument_type, count(distinct firm_id) from fct_model_spreads
        where scenario not like 'operating%' and scenario <> 'nordic_bonds'  -- narrower samples
        group by scenario, instrument_type order by 1
    """)
    assert firms == [("bond", 8), ("cds", 32)]  # the 33rd CDS firm reports no debt


def test_leverage_is_continuous_across_splits(market):
    """On the day of a split, and of the statements around it, market cap follows the return."""
    splits = market.rows("""
        with days as (
            select *, ln(market_cap / lag(market_cap) over by_day) - log_return as unexplained
            from fct_firm_days window by_day as (partition by firm_id order by date)
        )
        select
            splits.firm_id, splits.unexplained as on_the_day, max(abs(days.unexplained)) as around
        from days as splits
        join days on splits.firm_id = days.firm_id and abs(days.date - splits.date) < 200
        -- DF's counts were restated years early, with no unrestated one to compare with.
        where splits.split_factor >= 1.5 and splits.firm_id <> 'DF'
        group by splits.firm_id, splits.date, splits.unexplained
    """)
    assert len(splits) == 17
    for split in splits:
        assert abs(split.on_the_day) < 0.01, split
        assert split.around < math.log(1.25), split


@pytest.mark.parametrize(("strike", "repaid_pct"), [(800, 100), (1150, 100 * 1102.47 / 1150)])
def test_sp_500_pseudo_bonds_fall_in_2008_and_only_the_levered_one_defaults(
    market, strike, repaid_pct
):
    """The index closed at 1102.47 on 2009-12-18."""
    days = market.rows(
        "from fct_pseudo_bonds where pseudo_bond_id = ? order by date", f"SPX_{strike}_2009"
    )
    in_2008 = [day.price_pct for day in days if day.date.year == 2008]
    assert min(in_2008) < 0.75 * in_2008[0]
    assert in_2008[-1] < in_2008[0]
    assert str(days[-1].date) == "2009-12-18"
    assert days[-1].price_pct == pytest.approx(repaid_pct, abs=1e-3)
    assert days[-1].has_defaulted == (strike == 1150)


def test_the_grid_fills_the_rating_buckets(market):
    """AA under the scheme model spans about 0.1% of probability: one return in this history."""
    empty = market.rows("""
        select estimator, scheme, bucket
        from unnest(['empirical', 'garch']) as e(estimator),
        unnest(['model', 'actual']) as s(scheme),
            unnest(['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC']) as b(bucket)
        except select estimator, scheme, rating_bucket from rpt_pseudo_bond_spreads
        where kind = 'grid'
    """)
    assert empty == [("empirical", "model", "AA")]


def test_what_the_data_cannot_support_is_empty_with_its_reason(market):
    reasons = {(row.result, row.part): row.reason for row in market.rows("from empty_results")}
    assert "no firm has both" in reasons["fct_cds_bond_basis", None]
    query = "select distinct dropped_regressors from rpt_regressions where regression = 'model_11'"
    assert all("ted_spread_bps (missing)" in dropped for (dropped,) in market.rows(query))
    assert ("fct_model_spreads", "operating_leverage_senior, bond") in reasons
    assert reasons["rpt_issue_regressions", "shadow, all"] == "0 bonds are fewer than 10"
    names = [path.stem for path in (PROJECT / "analyses").rglob("*.sql")]
    empty = {name for name in names if not market.analysis(name)}
    assert empty == {
        "nordic_cds_bond_basis",
        "unrated_premium",
        "default_prediction",
        "default_frequencies",
    }
