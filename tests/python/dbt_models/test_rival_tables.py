"""The rival scenarios' inputs, and the tables that compare them."""

import math

import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
import statsmodels.formula.api as smf
from scipy import signal, stats

from credit_spreads.estimation.bootstrap import ratio_interval
from harness import Workspace
from test_model_spreads import RATE, default_probability, priced, spread_bps, vol_3y
from worked_market import DAYS, PRICES


def frame(workspace, query):
    return pd.DataFrame(workspace.rows(query))


def test_each_rival_gets_its_own_inputs(worked, call):
    """PLAIN has equity of 600, debt of 100 short and 300 long, and pays 10 of interest."""
    vol = 0.6 * vol_3y() * 1.1
    vol_1y = priced(worked, "bharath_shumway", "PLAIN_5Y").equity_vol
    naive_vol = (600 * vol_1y + 250 * (0.05 + vol_1y / 4)) / 850
    iterated = worked.value(
        """select asset_vol from fct_distance_to_default
        where firm_id = 'PLAIN' and date = '2020-05-31'"""
    )
    assets = call("merton_asset_value", 600, iterated, 250, math.log(1.016), 1)
    expected = {
        "credit_grades": call("credit_grades_spread", 0.25, 0.75 * vol_3y(), RATE, 5, 0.5, 0.3),
        "leland_toft": call("leland_toft_spread", 0.4, vol, RATE, 0.045, 5, 0.025, 10, 0.35, 0.5),
        "bharath_shumway": call("merton_spread", 250 / 850, naive_vol, RATE, 0, 5, 0.378),
        "vassalou_xing": call("merton_spread", 250 / assets, iterated, RATE, 0, 5, 0.378),
        "merton_par_cds": call("cds_par_spread", "merton", 0.4, vol, RATE, 0.045, 5, 0.378, 0),
    }
    found = {name: priced(worked, name, "PLAIN_5Y").model_spread_bps / 1e4 for name in expected}
    assert found == pytest.approx(expected)
    bonds = [priced(worked, name, "PAR") for name in ("merton_par_cds", "feldhutter_schaefer")]
    assert bonds[0].model_spread_bps == bonds[1].model_spread_bps


def test_the_naive_distance_drifts_at_the_past_years_return(worked, call):
    end, start = (max(d for d in DAYS if str(d) <= day) for day in ("2020-06-30", "2019-07-01"))
    row = worked.row("""select naive_distance_to_default, equity_vol_1y from fct_distance_to_default
        join fct_firm_days using (firm_id, date) where firm_id = 'PLAIN' and date = '2020-06-30'""")
    past_return = PRICES[end] / PRICES[start] - 1
    assert row[0] == pytest.approx(
        call("naive_distance_to_default", 600, row[1], 250, past_return, 1)
    )


def test_black_cox_is_calibrated_on_its_own_default_probability(worked):
    """All the bank's quotes are at five years, so Moody's rate is fitted exactly."""
    probability = worked.value("""select avg(real_world_default_probability) from fct_model_spreads
        where scenario = 'black_cox' and sector = 'financial'""")
    assert probability == pytest.approx(0.03537, rel=1e-3)


def test_the_generating_model_tops_the_league_once_the_premia_are_off(tmp_path):
    market = Workspace(tmp_path)
    market.command("build", "--var", "demo_premia=false", "--var", "demo_firms=8")
    winners = market.rows("""select instrument_type, scenario from rpt_model_league
        where period_set = 'all' and rating_bucket = 'all' and place = 1 order by all""")
    assert winners == [
        ("bond", "feldhutter_schaefer"),
        ("bond", "merton_par_cds"),  # the same model, for bonds
        ("cds", "feldhutter_schaefer"),
    ]


def test_the_league_matches_pandas_on_the_common_sample(demo):
    cell = "instrument_type = 'bond' and period_set = 'all' and rating_bucket = 'all'"
    league = frame(demo, f"from rpt_model_league where {cell}").set_index("scenario")
    rows = frame(
        demo,
        f"""select scenario, instrument_id, date, model_spread_bps as model,
            observed_spread_bps as observed, 12 * year(date) + month(date) as month
        from fct_model_spreads where instrument_type = 'bond'
            and scenario in {tuple(league.index)}""",
    )
    common = rows[rows.groupby(["instrument_id", "date"]).scenario.transform("size") == len(league)]
    own = common[common.scenario == "leland_toft"].sort_values("date")
    ends = own.groupby(["instrument_id", "month"]).tail(1)
    changes = (
        ends.groupby("instrument_id")[["model", "observed", "month"]].diff().query("month == 1")
    )
    errors = own.model - own.observed
    expected = {
        "observation_count": len(own),
        "mean_error_bps": errors.mean(),
        "mean_absolute_error_bps": errors.abs().mean(),
        "rank_correlation": stats.spearmanr(ends.model, ends.observed).statistic,
        "change_correlation": changes.model.corr(changes.observed),
    }
    assert league.loc["leland_toft", list(expected)].to_dict() == pytest.approx(expected)
    left_out = demo.rows("select part from empty_results where result = 'rpt_model_league'")
    assert len(league) + sum(part.endswith("bond") for (part,) in left_out) == 19


@pytest.mark.parametrize(("firms", "months", "persistence"), [(40, 120, 0.8), (10, 24, 0.5)])
def test_intervals_cover_the_truth_under_firm_and_time_clustering(firms, months, persistence):
    """Lognormal firm effects, an autoregressive common factor, and noise."""
    rng, hits, naive_hits, trials = np.random.default_rng(4), 0, 0, 400
    truth = 0.5 * math.exp((0.5**2 + 0.3**2 + 0.3**2) / 2)
    for _ in range(trials):
        shocks = rng.normal(0, 0.3 * math.sqrt(1 - persistence**2), months + 200)
        common = signal.lfilter([1], [1, -persistence], shocks)[200:]
        observed = rng.lognormal(4, 0.3, (firms, 1)) * np.ones(months)
        effects = rng.normal(0, 0.5, (firms, 1)) + common + rng.normal(0, 0.3, (firms, months))
        model = 0.5 * observed * np.exp(effects)
        low, high = ratio_interval(model, observed, 0.95, 499, 1)
        hits += low < truth < high
        share = model.sum() / observed.sum()
        error = (model - share * observed).std() / observed.mean() / math.sqrt(model.size)
        naive_hits += abs(share - truth) < 1.96 * error
    assert 0.9 < hits / trials < 0.99
    assert naive_hits / trials < 0.5


def test_the_warehouse_bootstraps_each_cells_own_panel(demo):
    rows = frame(
        demo,
        """select firm_id, last_day(date) as month, model_spread_bps, observed_spread_bps
        from fct_model_spreads where scenario = 'nordic_cds' and instrument_type = 'bond'
            and rating_bucket = 'BBB' and date between '2008-09-15' and '2010-12-31'""",
    )
    panels = rows.pivot_table(index="firm_id", columns="month", aggfunc="sum", fill_value=0)
    sums = panels.model_spread_bps.to_numpy(), panels.observed_spread_bps.to_numpy()
    row = demo.row("""from rpt_explained_intervals where scenario = 'nordic_cds'
        and (instrument_type, rating_bucket, period_set, period)
            = ('bond', 'BBB', 'norwegian', 'crisis')""")
    assert (row.lower_share, row.upper_share) == pytest.approx(
        ratio_interval(*sums, 0.95, 999, 2018)
    )
    assert row.lower_share < row.explained_share_of_means < row.upper_share


def test_the_grids_base_case_is_the_base_scenario_at_month_ends(demo):
    grid = demo.rows("from rpt_specification_curve where instrument_type = 'bond'")
    assert len(grid) == 3 * 3 * 3 * 3 * 2 * 2
    assert len({row.observation_count for row in grid}) == 1
    (base,) = [row for row in grid if row[1:7] == ("merton", "3y", "as_known", 0.378, 1, "swap")]
    direct = demo.row("""
        select count(*), sum(model_spread_bps) / sum(observed_spread_bps) from (
            from fct_model_spreads where scenario = 'feldhutter_schaefer'
            and instrument_type = 'bond'
            qualify date = max(date) over (partition by instrument_id, last_day(date))
        )
    """)
    assert (base.observation_count, base.explained_share_of_means) == pytest.approx(direct)


def test_each_choices_share_matches_an_analysis_of_variance(demo):
    grid = frame(demo, "from rpt_specification_curve where instrument_type = 'bond'")
    choices = list(grid.columns[1:7])
    fit = smf.ols(f"explained_share_of_means ~ C({') + C('.join(choices)})", grid).fit()
    squares = sm.stats.anova_lm(fit).sum_sq.rename(lambda term: term[2:-1])
    expected = (squares / squares.sum()).rename({"Residual"[2:-1]: "interactions"}).to_dict()
    query = """select choice, variance_share from rpt_specification_effects
        where instrument_type = 'bond'"""
    assert demo.mapping(query) == pytest.approx(expected)


def test_the_mean_firm_is_priced_on_mean_inputs(worked):
    cell = "scenario = 'feldhutter_schaefer' and instrument_type = 'cds'"
    *firm, years, mean_bps = worked.row(f"""
        select avg(leverage), avg(asset_vol), avg(rate), avg(payout_ratio), avg(maturity_years),
            avg(model_spread_bps) from fct_model_spreads where {cell}""")
    row = worked.row(
        f"from rpt_convexity_bias where {cell} and period_set = 'all' and rating_bucket = 'all'"
    )
    expected = spread_bps(default_probability(*firm, years), 0.378, years)
    assert (row.mean_firm_spread_bps, row.convexity_bias_bps) == pytest.approx(
        (expected, mean_bps - expected)
    )


def test_sensitivities_are_mertons_derivatives(worked):
    vol = 0.6 * vol_3y() * 1.1
    total, probability = vol * math.sqrt(5), default_probability(0.4, vol, RATE, 0.045)
    d2 = -stats.norm.ppf(probability)
    per_d2 = -100 * 0.622 * stats.norm.pdf(d2) / (1 - 0.622 * probability) / 5
    row = worked.row("""from fct_spread_sensitivities
        where scenario = 'feldhutter_schaefer' and instrument_id = 'PLAIN_5Y'
            and date = '2020-06-15'""")
    assert (
        row.per_leverage_point_bps,
        row.per_asset_vol_point_bps,
        row.per_rate_point_bps,
    ) == pytest.approx(
        (-per_d2 / (0.4 * total), -per_d2 * (d2 + total) / vol, per_d2 * 5 / total), rel=1e-4
    )


def test_stress_reprices_from_equity(worked):
    """PLAIN is the only BBB firm. With equity halved, its leverage is 4/7."""
    vol = 3 / 7 * 1.25 * vol_3y(DAYS[-1]) * 1.4
    rows = worked.rows("""from rpt_stress_by_rating
        where scenario = 'feldhutter_schaefer' and rating_bucket = 'BBB' and maturity_years = 5""")
    stressed = {(row.equity_fall, row.vol_rise): row for row in rows}
    expected = spread_bps(default_probability(4 / 7, vol, RATE, 45 / 700), 0.378)
    assert len(stressed) == 9
    assert stressed[0.5, 0.25].mean_model_spread_bps == pytest.approx(expected)
    assert stressed[0.5, 0.25].mean_change_bps == pytest.approx(
        expected - stressed[0, 0].mean_model_spread_bps
    )


def test_a_quote_implies_about_the_credit_triangles_probability(worked):
    probability = worked.value("""select implied_default_probability
        from fct_cds_default_probabilities
        where instrument_id = 'PLAIN_5Y' and date = '2020-06-15'""")
    assert probability == pytest.approx(1 - math.exp(-5 * 0.01 * 365 / 360 / 0.6), rel=0.005)
