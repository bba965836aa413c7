"""The demo market looks like a market, and the analyses recover what was planted in it."""

from statistics import fmean

import pytest

from credit_spreads.demo import truth
from credit_spreads.demo.market import write_demo_market
from credit_spreads.demo.profiles import profile
from harness import PROJECT

ANALYSES = sorted(path.stem for path in (PROJECT / "analyses").rglob("*.sql"))
IN_CRISIS = " or ".join(f"date between '{start}' and '{end}'" for start, end in truth.CRISES)


def test_no_firm_of_a_large_demo_defaults_before_it_is_listed():
    defaulters = [own for own in map(profile, range(5000)) if own.defaults_on]
    assert len(defaulters) == 50
    assert all(own.listed_on < own.defaults_on for own in defaulters)


def lookup(column, premia):
    return f"case {column} {' '.join(f'when {k!r} then {v}' for k, v in premia.items())} end"


# The planted truth of each rated observation. A defaulted firm's bonds trade at recovery instead.
PLANTED = f"""
    select *,
        {lookup("rating_bucket", truth.RATING_PREMIUM_BPS)}
        + {lookup("sector", truth.SECTOR_PREMIUM_BPS)}
        + if(instrument_type = 'bond', {truth.BOND_PREMIUM_BPS}, 0)
        + if({IN_CRISIS}, {truth.CRISIS_PREMIUM_BPS}, 0)::double as premium
    from fct_model_spreads
    where scenario = 'feldhutter_schaefer' and rating not in ('NR', 'D')
"""


def test_only_noise_is_left_after_the_model_and_the_premia(demo):
    groups = demo.rows(f"""
        select count(*) as size, avg(noise) as mean, stddev(noise) as sd, max(abs(noise)) as worst
        from (select *, mispricing_bps + premium as noise from ({PLANTED})) as spreads
        left join dim_bonds on instrument_id = bond_id
        group by grouping sets ((coupon_type), (rating_bucket), (year(date)), (spreads.firm_id))
    """)
    for group in groups:
        assert abs(group.mean) < 4 * truth.NOISE_BPS / group.size**0.5
        assert group.sd == pytest.approx(truth.NOISE_BPS, rel=0.15)
        assert group.worst < 5.5 * truth.NOISE_BPS


def test_unrated_premium_is_recovered(demo):
    """DEMO011, an industrial firm usually rated BBB, has its rating withdrawn in 2017."""
    premium = demo.value(f"""
        select -avg(mispricing_bps) from fct_model_spreads
        where scenario = 'feldhutter_schaefer' and firm_id = 'DEMO011' and rating = 'NR'
            and not ({IN_CRISIS})
    """)
    explained = truth.RATING_PREMIUM_BPS["BBB"] + truth.SECTOR_PREMIUM_BPS["industrial"]
    assert premium - explained - truth.BOND_PREMIUM_BPS == pytest.approx(
        truth.UNRATED_PREMIUM_BPS, abs=1
    )


def test_rating_table_recovers_the_planted_premia(demo):
    found = demo.rows("""
        select rating_bucket, -mean_error_bps from rpt_spreads_by_rating_period
        where scenario = 'feldhutter_schaefer' and instrument_type = 'cds'
            and weighting = 'observation' and period_set = 'all'
            and rating_bucket not in ('NR', 'all')
    """)
    planted = demo.rows(
        f"""select rating_bucket, avg(premium) from ({PLANTED})
        where instrument_type = 'cds' group by 1"""
    )
    assert dict(found) == pytest.approx(dict(planted), abs=0.3)


def test_nordic_table_6_1_recovers_the_crisis_premium(demo):
    error = {
        row.period: row.me_bps
        for row in demo.analysis("nordic_table_6_1")
        if (row.scenario, row.rating_bucket) == ("feldhutter_schaefer", "NR")
    }
    months_in_crisis = 9.5 / 18
    assert error["pre_crisis"] - error["crisis"] == pytest.approx(
        months_in_crisis * truth.CRISIS_PREMIUM_BPS, abs=1.5
    )


@pytest.mark.parametrize("instrument_type", ["bond", "cds"])
def test_a_regression_recovers_the_sector_premia_within_half_a_basis_point(demo, instrument_type):
    terms = demo.mapping(
        """select term, coefficient from rpt_regression_coefficients
            where regression = 'planted_premia' and instrument_type = ?""",
        instrument_type,
    )
    found = {s: terms["sector: utility"] - terms[f"sector: {s}"] for s in truth.SECTOR_PREMIUM_BPS}
    assert found == pytest.approx(truth.SECTOR_PREMIUM_BPS, abs=0.5)


def test_calibration_recovers_the_default_boundaries_within_a_hundredth(demo):
    found = demo.rows(
        "select sample, default_boundary from rpt_default_boundaries "
        "where scenario = 'feldhutter_schaefer'"
    )
    assert dict(found) == pytest.approx(truth.DEFAULT_BOUNDARIES, abs=0.01)


def test_the_fixed_cost_share_is_recovered_within_two_points(demo):
    shares = demo.rows(
        "select median(fixed_cost_share) as share from fct_fixed_costs group by firm_id"
    )
    assert len(shares) > 40
    assert fmean(row.share for row in shares) == pytest.approx(truth.FIXED_COST_SHARE, abs=0.02)


def test_the_basis_recovers_the_bond_premium_within_a_basis_point(demo):
    query = (
        "select median_basis_bps from rpt_basis_by_rating_period "
        "where period_set = 'all' and rating_bucket = 'A'"
    )
    assert demo.value(query) == pytest.approx(-truth.BOND_PREMIUM_BPS, abs=1)


@pytest.mark.parametrize("name", ANALYSES)
def test_every_analysis_runs_and_says_whose_data_it_shows(demo, name):
    (source,) = {row.data_source for row in demo.analysis(name)}
    assert source.startswith("real firms" if name == "nordic_firms_repriced" else "synthetic")


@pytest.mark.parametrize(
    ("name", "cell", "where", "expected"),
    [
        (
            "norwegian_table_13",
            {"sector": "utility", "period": "crisis"},
            "sector = 'utility' and date between '2008-09-15' and '2010-12-31'",
            {"median_model_spread_bps": "median(model_spread_bps)"},
        ),
        (
            "norwegian_table_14",
            {"sector": "all", "period": "all"},
            "date between '2003-01-01' and '2014-12-31'",
            {"q3_explained_pct": "100 * quantile_cont(explained_share, 0.75)"},
        ),
        (
            "norwegian_table_15",
            {"maturity": "3-6 years", "period": "post_crisis"},
            "maturity_years > 3 and maturity_years <= 6 and year(date) between 2011 and 2014",
            {"median_explained_pct": "median(100 * model_spread_bps / observed_spread_bps)"},
        ),
    ],
)
def test_norwegian_tables_match_a_direct_query(demo, name, cell, where, expected):
    cell = cell | {"scenario": "norwegian_bonds"}
    (row,) = [row for row in demo.analysis(name) if cell.items() <= row._asdict().items()]
    for column, aggregate in expected.items():
        direct = demo.value(f"""
            select {aggregate} from fct_model_spreads
            where scenario = 'norwegian_bonds' and instrument_type = 'bond' and {where}
        """)
        assert getattr(row, column) == pytest.approx(direct)


def test_the_market_has_what_real_ones_have(demo):
    def distinct(column, table):
        return {row[0] for row in demo.rows(f"select distinct {column} from {table}")}

    assert demo.value("select count(*) from dim_firms where name like '%(synthetic)'") == 60
    assert distinct("currency", "dim_firms") == {"EUR", "NOK"}
    assert distinct("sector", "dim_firms") == truth.SECTOR_PREMIUM_BPS.keys()
    assert distinct("coupon_type", "dim_bonds") == {"fixed", "floating", "zero"}
    assert distinct("year(date)", "fct_model_spreads") == set(range(2003, 2023))
    assert distinct("rating_bucket", "fct_model_spreads") == {*truth.RATING_PREMIUM_BPS, "NR"}
    assert distinct("split_factor", "fct_firm_days") == {0.1, 1, 2}
    assert "D" in distinct("rating", "fct_observed_spreads")
    migrated = demo.rows(
        "select firm_id from fct_firm_days group by 1 having count(distinct rating_bucket) > 1"
    )
    assert len(migrated) > 20


def test_spreads_rise_as_ratings_fall(demo):
    means = demo.mapping(
        "select rating_bucket, avg(quoted_spread_bps) from fct_observed_spreads group by 1"
    )
    ordered = [means[bucket] for bucket in truth.RATING_PREMIUM_BPS]
    assert ordered == sorted(ordered)


def test_dirty_rows_are_reported(demo):
    files = demo.row("select sum(rows_rejected), sum(rows_duplicate) from input_files")
    assert files == (8, 1)
    assert demo.value("select count(*) from rejected_rows") == 8


def test_the_build_and_the_file_say_synthetic(demo):
    assert "SYNTHETIC" in demo.output
    assert demo.value("select is_demo from build_info")
    comment = demo.value("select comment from duckdb_views() where view_name = 'fct_model_spreads'")
    assert comment.startswith("SYNTHETIC")


def test_the_market_follows_from_its_seed_and_grows_without_changing(tmp_path):
    def quotes(name, firms, seed):
        write_demo_market(tmp_path / name, firms, seed)
        return set((tmp_path / name / "cds_quotes.csv").read_text().splitlines())

    small = quotes("a", 2, 1)
    assert small == quotes("b", 2, 1)
    assert small < quotes("c", 5, 1)
    assert small != quotes("d", 2, 2)


def test_nordic_firms_have_the_studys_mean_spreads(demo):
    totals = {
        r.period: r for r in demo.analysis("nordic_firms_repriced") if r.rating_bucket == "all"
    }
    published = {"pre_crisis": 65.96, "crisis": 318.44, "post_crisis": 230.99}
    for period, spread in published.items():
        assert totals[period].firm_count == 25
        assert totals[period].observed_spread_bps == pytest.approx(spread, abs=0.005)


@pytest.mark.parametrize(
    ("function", "ratio"), [("ehh_spread_as_published", 0.60), ("ehh_spread", 0.71)]
)
def test_the_nordic_studys_recovery_check_points_to_its_erratum(demo, function, ratio):
    """Raising recovery from 32.4% to 51.31% scales the study's pre-crisis mean by 0.594."""
    low, high = (
        fmean(
            spread
            for (spread,) in demo.rows(f"""
                select {function}(
                    leverage, asset_vol, ln(1 + assumed_swap_rate_pct / 100), assumed_payout_ratio,
                    5, {recovery})
                from rpt_nordic_firm_spreads where period = 'pre_crisis'
            """)
        )
        for recovery in (0.324, 0.5131)
    )
    assert high / low == pytest.approx(ratio, abs=0.015)
