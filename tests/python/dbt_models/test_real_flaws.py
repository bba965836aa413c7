"""The flaws of real data: each planted firm must match CLEAN, or say why it does not."""

import datetime as dt
import itertools
import math
import statistics

import pytest
from scipy import stats

from credit_spreads.report.spread_studies import NORDIC
from flawed_market import DEBT_FACTORS, EQUITY_SHARES, EVENT, QUOTE_DAYS, SLIP_DAYS, flawed_market
from harness import Workspace, write_tables
from worked_market import DAYS, PRICES, RETURNS

BASE = "feldhutter_schaefer"
LATER = [day for day in QUOTE_DAYS if day > EVENT]


@pytest.fixture(scope="module")
def flawed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("flawed")
    scenarios = f"{{scenarios: [{BASE}, recommended, nordic_cds, norwegian_bonds]}}"
    data = write_tables(folder / "data", flawed_market())
    return Workspace(folder, data).build("--vars", scenarios)


def priced(flawed, instrument, scenario=BASE):
    query = "from fct_model_spreads where instrument_id in (?, ? || '_5Y') and scenario = ?"
    return {row.date: row for row in flawed.rows(query, instrument, instrument, scenario)}


def reasons(flawed, instrument, scenario=BASE):
    query = "from excluded_observations where instrument_id in (?, ? || '_5Y') and scenario = ?"
    return {row.date: row.reason for row in flawed.rows(query, instrument, instrument, scenario)}


@pytest.mark.parametrize("scenario", [BASE, "recommended", "norwegian_bonds"])
@pytest.mark.parametrize(
    ("firm", "tolerance"),
    [
        ("TIMES_40", 0.01),
        ("TIMES_100", 1e-9),
        ("TENTH_TWICE", 1e-9),
        ("BAD_FIRST", 1e-6),
        ("WEEKENDS", 1e-9),
    ],
)
def test_bad_share_prices_leave_later_volatility_alone(flawed, firm, tolerance, scenario):
    clean, own = priced(flawed, "CLEAN", scenario), priced(flawed, firm, scenario)
    # A short memory feels the merging of two returns for a few weeks.
    days = LATER[16:] if (scenario, firm) == ("norwegian_bonds", "TIMES_40") else LATER
    assert [own[day].equity_vol for day in days] == pytest.approx(
        [clean[day].equity_vol for day in days], rel=tolerance
    )


def test_a_wild_price_is_marked_on_its_day_and_a_true_crash_then_counts(flawed):
    assert "unconfirmed" in priced(flawed, "TIMES_100")[EVENT].assumptions
    crash = priced(flawed, "CRASH")
    assert crash[EVENT].market_cap == pytest.approx(5 * PRICES[EVENT])
    assert crash[LATER[0]].equity_vol > math.log(20) / math.sqrt(3)


@pytest.mark.parametrize(("firm", "factor"), [("TIMES_3", 3), ("TYPO", 0.7)])
def test_a_bad_price_counts_on_its_day_and_not_once_it_is_undone(flawed, firm, factor):
    at = DAYS.index(EVENT)
    on_the_day = [*RETURNS[1:at], RETURNS[at] + math.log(factor)]
    settled = [*RETURNS[1:at], 0, RETURNS[at] + RETURNS[at + 1], *RETURNS[at + 2 :]]
    for returns in (on_the_day, settled[: at + 1], settled[: at + 30]):
        query = "from fct_firm_days where firm_id = ? and date = ?"
        day = flawed.row(query, firm, DAYS[len(returns)])
        weights = [0.98**age for age in reversed(range(len(returns)))]
        variance = statistics.fmean([r**2 for r in returns], weights)
        assert day.equity_vol_ewma == pytest.approx(math.sqrt(252 * variance))
        assert day.equity_vol_3y == pytest.approx(statistics.stdev(returns[-756:]) * math.sqrt(252))
        market = [r / 2 for r in RETURNS[1 : len(returns) + 1]]
        query = (
            "select equity_beta from fct_operating_leverage_inputs where firm_id = ? and date = ?"
        )
        assert flawed.value(query, firm, day.date) == pytest.approx(
            statistics.linear_regression(market[-252:], returns[-252:]).slope
        )
    assert priced(flawed, firm)[LATER[0]].assumptions is None

    query = (
        "select asset_vol from fct_distance_to_default where firm_id = ? and date = '2020-06-30'"
    )
    assert flawed.value(query, firm) == pytest.approx(flawed.value(query, "CLEAN"), rel=0.01)


def test_a_bad_price_leaves_the_failure_score_once_it_is_undone(flawed):
    scores = flawed.mapping(
        "select firm_id, score from fct_failure_scores where date = '2020-06-30'"
    )
    assert scores["TIMES_3"] == pytest.approx(scores["TYPO"])
    assert scores["TIMES_3"] == pytest.approx(scores["CLEAN"], abs=0.1)


def test_a_swing_in_distress_is_no_bad_price(flawed):
    found = flawed.rows("select subject from data_quality where finding = 'bad_price' order by 1")
    assert found == [("TIMES_3",), ("TYPO",)]


def test_a_volatility_is_marked_while_it_holds_an_extreme_return(flawed):
    for day, row in priced(flawed, "UNSEEN_SPLIT").items():
        assert row.assumptions == ("volatility: holds an extreme return" if day >= EVENT else None)


@pytest.mark.parametrize("firm", DEBT_FACTORS)
def test_debt_in_another_unit_is_marked_while_it_stands(flawed, firm):
    is_slip = firm != "BORROWER"
    for day, row in priced(flawed, firm).items():
        stands = dt.date(2020, 2, 29) <= day < dt.date(2020, 8, 29)  # 60 days after each quarter
        assert ("debt: far from its usual size" in (row.assumptions or "")) == (is_slip and stands)
    query = "from data_quality where finding = 'debt_jump' and subject = ?"
    assert len(flawed.rows(query, firm)) == is_slip


@pytest.mark.parametrize(
    ("subject", "finding", "mark"),
    [
        ("ZERO_INTEREST", "unlikely_interest", "payout: interest_expense out of line with debt"),
        (
            "PART_IN_THOUSANDS",
            "unlikely_interest",
            "payout: interest_expense out of line with debt",
        ),
        ("PART_IN_UNITS", "debt_above_liabilities", "debt: above total_liabilities"),
        ("LARGER_THAN_THE_DEBT", "debt_below_bond", "debt: less than the bond itself"),
        ("PER_25", "unlikely_quote", "quote: unlikely size"),
        ("IN_PERCENT_5Y", "unlikely_quote", "quote: unlikely size"),
    ],
)
def test_inputs_that_contradict_each_other_are_marked(flawed, subject, finding, mark):
    assert {row.assumptions for row in priced(flawed, subject).values()} == {mark}
    assert flawed.rows("from data_quality where finding = ? and subject = ?", finding, subject)


def test_a_volatile_firms_cds_of_a_few_basis_points_is_marked_as_in_percent(flawed):
    rows = priced(flawed, "RISKY_IN_PERCENT").values()
    assert {"quote: unlikely size" in row.assumptions for row in rows} == {True}


@pytest.mark.parametrize("subject", ["LIRA_1", "WITHIN_THE_DEBT", "CRASH", "TINY_DIP", "SAFEST"])
def test_high_rates_distress_and_safety_are_no_contradiction(flawed, subject):
    marks = priced(flawed, subject)[LATER[-1]].assumptions or ""
    assert not any(word in marks for word in ("out of line", "bond itself", "unlikely"))


def test_a_count_of_shares_beside_what_may_be_a_receipts_price_is_marked(flawed):
    query = "select subject from data_quality where finding = 'depositary_receipts' order by 1"
    assert flawed.rows(query) == [("FOREIGN",), ("NAMED_ADR",)]
    for firm in ("FOREIGN", "NAMED_ADR", "CANADIAN", "COUNTED_ADR"):
        row = priced(flawed, firm)[EVENT]
        assert row.market_cap == pytest.approx(100 * PRICES[EVENT])
        is_marked = row.assumptions == "market cap: share count uncertain"
        assert is_marked == (firm in ("FOREIGN", "NAMED_ADR"))


def test_a_share_count_in_another_unit_is_marked(flawed):
    rows = priced(flawed, "COUNT_IN_THOUSANDS", "recommended")
    marked = {day: row.assumptions for day, row in rows.items() if row.assumptions}
    assert marked == dict.fromkeys(SLIP_DAYS, "market cap: far from its usual size")


def test_nothing_is_priced_on_a_padded_price(flawed):
    assert reasons(flawed, "PADDED") == dict.fromkeys(LATER[2:], "stale_equity_price")


def test_assets_drift_at_the_rate_of_the_firms_currency(flawed):
    foreign, clean = priced(flawed, "IN_EUR")[EVENT], priced(flawed, "CLEAN")[EVENT]
    assert foreign.rate == pytest.approx(math.log(1.02))
    assert (foreign.model_spread_bps, foreign.assumptions) == (clean.model_spread_bps, None)
    assert priced(flawed, "NO_CURVE")[EVENT].assumptions == "rate: in the currency of the quote"


def test_a_bond_far_beyond_its_own_curve_is_marked(flawed):
    assert priced(flawed, "IN_EUROS")[LATER[0]].assumptions == "rate: maturity far beyond the curve"
    assert priced(flawed, "IN_EUROS", "recommended")[LATER[0]].assumptions is None


def test_a_wrong_coupon_a_zero_rate_and_a_rebased_index_are_named(flawed):
    assert priced(flawed, "COUPON_AS_DECIMAL")[EVENT].assumptions == "quote: far below the curve"
    assert flawed.rows("""
        select subject, row_count from data_quality
        where finding in ('negative_spread', 'rate_jump', 'index_jump') order by finding
    """) == [("REBASED", 1), ("COUPON_AS_DECIMAL", len(QUOTE_DAYS)), ("EUR government", 2)]


def test_zero_quotes_and_quotes_in_default_are_not_priced(flawed):
    assert reasons(flawed, "ZERO") == {EVENT: "zero_quote"}
    assert reasons(flawed, "DEFAULTED") == dict.fromkeys([EVENT, *LATER], "in_default")
    until_rated = [day for day in [EVENT, *LATER] if day.month < 9]
    assert reasons(flawed, "RATED_D") == dict.fromkeys(until_rated, "in_default")


def test_a_firm_in_default_gets_no_implied_rating_and_its_score_is_marked(flawed):
    cell = "firm_id = 'DEFAULTED' and date in ('2020-04-30', '2020-05-31') order by date"
    before, after = flawed.rows(f"from fct_implied_ratings where model = 'merton_dd' and {cell}")
    assert before.implied_rating
    assert (after.implied_rating, after.no_rating_reason) == (None, "the firm is in default")
    marks = flawed.rows(f"select is_in_default from fct_failure_scores where {cell}")
    assert marks == [(False,), (True,)]


def test_a_rating_ends_with_its_source_and_a_lone_one_is_marked_old(flawed):
    last_day = dt.date(2019, 5, 15) + dt.timedelta(366)
    for day, row in priced(flawed, "MONTHLY").items():
        assert row.rating == ("A" if day <= last_day else "NR")
    once = priced(flawed, "ONCE")[EVENT]
    assert (once.rating, once.assumptions) == ("BBB", "rating: old")


def test_errors_are_outliers_and_distress_is_not(flawed):
    found = flawed.rows("select instrument_id, date from fct_observed_spreads where is_outlier")
    once = ("ZERO_5Y", "SPIKE_5Y", "DIP_5Y", "TINY_DIP_5Y", "ONE_DOLLAR")
    assert set(found) == {(name, EVENT) for name in once} | {("SLIPPED_5Y", d) for d in SLIP_DAYS}
    assert reasons(flawed, "ONE_DOLLAR", "recommended") == {EVENT: "outlier"}
    assert priced(flawed, "ONE_DOLLAR")[EVENT].assumptions == "quote: outlier"


def test_a_missing_payout_is_named_and_estimated(flawed):
    base, own = (priced(flawed, "NO_PAYOUT", name)[EVENT] for name in (BASE, "recommended"))
    assert base.payout_ratio == 0
    assert all(item in base.assumptions for item in ("interest", "dividends", "buybacks"))
    assert own.payout_ratio * own.asset_value == pytest.approx(4100 * math.log(1.02) + 40)
    assert "interest_expense estimated" in own.assumptions
    query = "select count(payout_ratio) from fct_firm_days where firm_id = 'NO_PAYOUT'"
    assert flawed.value(query) == 0


def test_a_one_off_payout_and_mixed_debt_are_marked(flawed):
    assert "one-off" in priced(flawed, "ONE_OFF")[EVENT].assumptions
    capped = priced(flawed, "ONE_OFF", "recommended")[EVENT]
    assert (capped.payout_ratio, capped.assumptions) == (pytest.approx(0.12), "payout: capped")
    mixed = priced(flawed, "MIXED")
    assert mixed[QUOTE_DAYS[0]].assumptions is None
    assert mixed[EVENT].assumptions == "debt: parts of different dates"


def test_recommended_by_hand(flawed):
    returns = RETURNS[1 : DAYS.index(EVENT) + 1]
    weights = [0.98**age for age in range(len(returns))][::-1]
    recent = statistics.fmean([r * r for r in returns], weights)
    usual = statistics.variance(returns[-756:])
    vol = math.sqrt(252 * (usual + max(recent - usual, 0) / 10))
    equity, rate = 100 * PRICES[EVENT], math.log(1.02)
    assets, payout = equity + 4100, 100 + 160 + 100 * rate
    drift, asset_vol = rate - payout / assets - equity / assets * vol**2 / 2, vol * equity / assets

    bond = priced(flawed, "BULLET", "recommended")[EVENT]
    years = bond.maturity_years
    probability = stats.norm.cdf(math.log(4100 / assets), drift * years, asset_vol * years**0.5)
    assert bond.default_probability == pytest.approx(probability)
    assert bond.model_spread_bps == pytest.approx(-1e4 * math.log(1 - 0.622 * probability) / years)
    assert bond.spread_basis == "government_zero"


@pytest.mark.parametrize(
    ("firm", "factor", "is_marked"),
    [
        ("2_BILLION", 10**0.07, False),
        ("20_BILLION", 1, False),
        ("200_BILLION", 10**-0.07, False),
        ("IN_CAD", 10**0.07, False),
        ("8_MILLION", 1, True),
        ("IN_LIRA", 1, True),
    ],
)
def test_a_smaller_firm_is_more_volatile_unless_its_size_is_in_doubt(
    flawed, firm, factor, is_marked
):
    for scenario, expected in (("recommended", factor), (BASE, 1)):
        own, clean = (priced(flawed, name, scenario)[EVENT] for name in (f"SIZE_{firm}", "CLEAN"))
        assert own.equity_vol / clean.equity_vol == pytest.approx(expected)
        assert ("size" in (own.assumptions or "")) == (is_marked and scenario != BASE)


def test_a_banks_size_changes_nothing(flawed):
    small, large = (priced(flawed, f"SIZE_{n}_BANK", "recommended") for n in ("SMALL", "LARGE"))
    assert small[EVENT].model_spread_bps == pytest.approx(large[EVENT].model_spread_bps)
    assert "size" not in (small[EVENT].assumptions or "")


@pytest.mark.parametrize("kind", ["BANK", "MAKER", "LIRA"])
def test_less_equity_never_lowers_the_recommended_spread(flawed, kind):
    ladder = [priced(flawed, f"{kind}_{share}", "recommended") for share in EQUITY_SHARES]
    for richer, poorer in itertools.pairwise(ladder):
        assert all(poorer[d].model_spread_bps > richer[d].model_spread_bps for d in QUOTE_DAYS)
    assert min(row.model_spread_bps for row in ladder[-1].values()) > 500
    stresses = "select min(mean_change_bps) from rpt_stress_by_rating where scenario = ?"
    assert flawed.value(f"{stresses} and vol_rise = 0", "recommended") == 0


def test_a_lender_becomes_a_bank_by_degrees_and_a_guess_is_marked(flawed):
    rows = {
        name: priced(flawed, f"LENDER_{name}", "recommended")[EVENT]
        for name in ("86", "84", "70", "70_BY_ASSETS", "UNKNOWN")
    }
    bps = {name: row.model_spread_bps for name, row in rows.items()}
    assert 0 < bps["84"] - bps["86"] < (bps["70"] - bps["86"]) / 20
    assert bps["70_BY_ASSETS"] == pytest.approx(bps["70"])
    assert bps["70"] > 1.2 * bps["86"]
    assert bps["UNKNOWN"] == pytest.approx(bps["86"])
    assert [name for name, row in rows.items() if "bank" in (row.assumptions or "")] == ["UNKNOWN"]


@pytest.mark.parametrize("kind", ["BANK", "MAKER"])
def test_the_rate_slope_is_what_a_higher_curve_does(flawed, kind):
    low, high = (priced(flawed, f"{kind}_{own}", "recommended")[EVENT] for own in (1, "CAD"))
    query = """select per_rate_point_bps from fct_spread_sensitivities
        where scenario = 'recommended' and instrument_id = ? and date = ?"""
    slope = (high.model_spread_bps - low.model_spread_bps) / (100 * (high.rate - low.rate))
    assert flawed.value(query, f"{kind}_1_5Y", EVENT) == pytest.approx(slope, rel=1e-3)


def test_a_bond_whose_files_disagree_on_its_maturity_is_marked_and_has_no_fair_spread(flawed):
    assert priced(flawed, "HYBRID")[EVENT].assumptions == "bond: files disagree on maturity"
    query = "select distinct no_fair_reason from fct_fair_spreads where instrument_id = ?"
    assert flawed.value(query, "HYBRID") == "disputed_maturity"


def test_a_tenor_that_no_other_firm_quotes_has_no_fair_spread(flawed):
    query = "select distinct no_fair_reason from fct_fair_spreads where instrument_id = ?"
    assert flawed.rows(query, "CLEAN_10Y") == [("no_peer_of_this_maturity",)]
    assert flawed.rows(query, "CLEAN_5Y") == [(None,)]


def test_ratings_are_learnt_from_senior_bonds_where_issuers_have_none(flawed):
    """The six issuers' senior bonds average BBB, and their subordinated ones are CCC."""
    score = flawed.value("""select score from fct_implied_ratings
        where model = 'fitted' and firm_id = 'CLEAN' and date = '2018-12-31'""")
    assert 7 < score < 10


def test_the_studies_mark_a_bank_that_they_take_for_riskless(flawed):
    assert "understated" in priced(flawed, "BANK_0.01")[EVENT].assumptions


def test_only_a_real_call_is_an_option(flawed):
    for bond in ("MAKE_WHOLE", "PAR_CALL"):
        assert len(priced(flawed, bond)) == len(QUOTE_DAYS)
    for bond in ("EARLY_CALL", "SOME_CALL"):
        assert set(reasons(flawed, bond).values()) == {"has_options"}
    rows = {
        r.instrument_id: r for r in flawed.rows("from fct_observed_spreads where date = ?", EVENT)
    }
    to_call = flawed.value("select bond_yield('2020-05-15', '2023-06-15', 0.04, 104, 2, '30/360')")
    assert rows["EARLY_CALL"].yield_to_worst_pct == pytest.approx(100 * to_call)
    assert rows["MAKE_WHOLE"].yield_to_worst_pct == rows["BULLET"].yield_pct
    assert rows["SOME_CALL"].yield_to_worst_pct is None


@pytest.mark.parametrize("weighting", ["observation", "month"])
def test_a_summary_says_what_it_rests_on(flawed, weighting):
    cell = f"scenario = '{BASE}' and instrument_type = 'cds'"
    rows = flawed.rows(f"from fct_model_spreads where {cell}")
    summary = flawed.row(f"""from rpt_spreads_by_rating_period
        where {cell} and period_set = 'all' and rating_bucket = 'all'
            and weighting = '{weighting}'""")
    assert summary.assumed_share == pytest.approx(
        statistics.fmean(row.assumptions is not None for row in rows)
    )
    own = sum(row.model_spread_bps for row in rows if row.firm_id == summary.largest_firm_id)
    assert summary.largest_firm_share == pytest.approx(
        own / sum(row.model_spread_bps for row in rows), rel=1e-9 if weighting[0] == "o" else 0.05
    )


def test_the_table_says_in_words_when_its_measures_disagree(flawed):
    text = " ".join(flawed.command("table", "explained_by_rating").output.split())
    assert text.index("recommended") < text.index(BASE)
    assert '"median differs": the typical observation' in text
    assert '"median differs"' in flawed.command("table", "spread_decomposition").output


def test_the_nordic_tables_hold_five_year_cds_alone(flawed):
    query = """select mean_observed_spread_bps from rpt_firms_by_period
        where firm_id = 'CLEAN' and instrument_type = 'cds' and period_set = 'all'"""
    assert set(flawed.rows(query)) == {(100,)}


def test_the_nordic_figures_hold_five_year_cds_alone(flawed):
    (panel,) = (own for own in NORDIC.panels if own.name == "ratings_through_time")
    rows = flawed.rows(
        f"from ({panel.query}) where scenario = 'nordic_cds' and heading = 'CDS, AA'"
    )
    assert {row.observed_bps for row in rows} == {100}


def test_an_empty_study_table_points_to_other_periods(flawed):
    assert "--period-set all" in " ".join(
        flawed.command("table", "nordic_table_6_1").output.split()
    )


def test_a_regression_goes_on_without_a_missing_or_constant_regressor(flawed):
    bonds = flawed.row(
        "from rpt_regressions where regression = 'model_11' and instrument_type = 'cds'"
    )
    assert bonds.skip_reason is None
    assert "ted_spread_bps (missing)" in bonds.dropped_regressors
    assert "Left out of" in flawed.command("table", "norwegian_table_18").output
