"""Tuominen (2014): implied ratings worked out by hand, and issue spreads against statsmodels."""

import math
from collections import Counter

import numpy as np
import pytest
import statsmodels.api as sm
from statsmodels.stats.diagnostic import het_white

from credit_spreads.demo import truth

ON_EDGES = {
    "revenue": 6,  # 4,157
    "ebita": 6,  # 1,247
    "return_on_assets": 9,  # 10%
    "debt_to_capital": 9,  # 2,800 / 8,000
    "debt_to_ebitda": 9,  # 2
    "interest_cover": 3,  # 13, and the top band is "over 13"
    "ffo_to_debt": 6,  # 1,400 / 2,800
    "retained_cash_to_net_debt": 3,  # 900 / 2,000
    "fcf_to_debt": 9,  # 280 / 2,800
}
DEBT_FACTORS = list(ON_EDGES)[3:]


def factors(worked, firm_id, column="score"):
    query = f"""select factor, {column} from fct_shadow_rating_factors
        where firm_id = ? and date = '2019-06-30'"""
    return worked.mapping(query, firm_id)


def rating(worked, model, firm_id):
    query = "from fct_implied_ratings where model = ? and firm_id = ? and date = '2019-06-30'"
    return worked.row(query, model, firm_id)


@pytest.mark.parametrize(
    ("firm_id", "changes"),
    [
        ("ON_EDGES", {}),
        (
            "OFF_EDGES",
            {"revenue": 9, "ebita": 9, "return_on_assets": 12, "fcf_to_debt": 12}
            | {"debt_to_capital": 6, "debt_to_ebitda": 6},
        ),
        # Negative EBITDA and capital make ratios that would pass for low debt.
        ("LOSSES", dict.fromkeys(list(ON_EDGES)[1:], 21)),
        ("UNBORROWED", dict.fromkeys(DEBT_FACTORS, 1)),
        ("NET_CASH", {"retained_cash_to_net_debt": 1}),
        ("NO_CAPEX", {"fcf_to_debt": None}),
    ],
)
def test_grid_scores(worked, firm_id, changes):
    assert factors(worked, firm_id) == ON_EDGES | changes


def test_the_grid_reads_three_year_averages_and_the_latest_revenue_in_euros(worked):
    values = factors(worked, "AVERAGED", "value")
    assert values["ebita"] == pytest.approx((53 + 200 + 1247) / 3 / 1.203)
    assert values["revenue"] == pytest.approx(4157 / 1.203)
    assert values["return_on_assets"] == pytest.approx(500 / 12470)


@pytest.mark.parametrize(
    ("firm_id", "score", "letters", "reason"),
    [
        ("ON_EDGES", 99 / 16, "A", None),
        ("LOSSES", (3 * 6 + 13 * 21) / 16, "CCC", None),
        ("NO_CAPEX", None, None, "lacks fcf_to_debt"),
        ("NO_EURO_RATE", None, None, "fx_rates has no rate from ISK to EUR"),
    ],
)
def test_the_shadow_rating_is_the_weighted_score(worked, firm_id, score, letters, reason):
    row = rating(worked, "shadow", firm_id)
    assert (row.score, row.implied_rating, row.no_rating_reason) == (score, letters, reason)


@pytest.mark.parametrize(
    ("model", "z", "zone", "letters"),
    [
        ("altman_z", 0.24 + 0.42 + 0.33 + 0.72 + 1.4985, "safe", "B"),  # 3.9%, nearest 3.668%
        ("altman_z_as_published", 0.0171 + 1.4985, "distress", "CCC"),  # 18.0%, nearest 17.858%
    ],
)
def test_altman_z(worked, model, z, zone, letters):
    row = rating(worked, model, "ALTMAN")
    assert (row.score, row.default_probability) == pytest.approx((z, 1 / (1 + math.exp(z))))
    assert row.implied_rating == letters
    query = """select zone from fct_altman_scores
        where model = ? and firm_id = 'ALTMAN' and date = '2019-06-30'"""
    assert worked.value(query, model) == zone


def test_a_probability_gets_the_notch_with_the_nearest_default_rate(demo):
    notches, rates = np.array(demo.rows("from reference.one_year_default_rates order by notch")).T
    assert (np.diff(rates) > 0).all()
    probabilities, found = np.array(
        demo.rows("""select default_probability, implied_notch from fct_implied_ratings
            where default_probability is not null""")
    ).T
    assert (found == notches[np.abs(probabilities[:, None] - rates).argmin(axis=1)]).all()


@pytest.mark.parametrize("date", ["2005-03-31", "2016-10-31"])
def test_the_fitted_rating_knows_neither_the_firm_nor_the_future(demo, date):
    examples = demo.rows(
        """
        select firm_id, score, agency_notch from fct_implied_ratings join dim_firms using (firm_id)
        where model = 'altman_z' and is_month_end and date <= ? and score is not null
            and agency_rating not in ('NR', 'D') and sector <> 'financial'
        """,
        date,
    )
    firms = demo.rows(
        """
        select firm_id, z_score, score from fct_implied_ratings as fitted
        join fct_altman_scores as scores using (firm_id, date)
        where fitted.model = 'altman_z_fitted' and scores.model = 'altman_z' and date = ?
            and z_score is not null
        """,
        date,
    )
    assert len(firms) > 40
    for firm in firms:
        scores, notches = np.array([row[1:] for row in examples if row.firm_id != firm.firm_id]).T
        line = np.polyfit(np.arcsinh(scores), notches, 1)
        assert firm.score == pytest.approx(np.polyval(line, math.asinh(firm.z_score)))


def test_every_firm_has_a_rating_or_a_reason_from_each_model_at_each_issue(demo):
    counts = demo.rows("""
        select distinct count(*) filter ((implied_rating is null) <> (no_rating_reason is null))
        from dim_bonds as bonds left join fct_implied_ratings as implied
            on bonds.firm_id = implied.firm_id and issue_date = date
        where issue_date is not null group by bond_id
    """)
    assert counts == [(6,)]


def test_tables_5_and_6_match_a_direct_count(demo):
    cases = demo.rows("""
        select implied_notch, implied_bucket, issues.agency_notch
        from fct_bond_issues as issues join fct_implied_ratings using (firm_id, date)
        where model = 'shadow' and exclusion_reason is null and implied_notch is not null
    """)
    own = "model = 'shadow' and unit = 'bond_issues'"
    implied, agency = np.array([(c[0], c[2]) for c in cases if c.agency_notch]).T
    row = demo.row(f"from rpt_implied_rating_accuracy where {own}")
    hits = (implied == agency, abs(implied - agency) <= 2, (implied > 10) == (agency > 10))
    assert (row.exact_share, row.within_two_share, row.same_grade_share) == pytest.approx(
        np.mean(hits, axis=1)
    )

    unrated = Counter(case.implied_bucket for case in cases if not case.agency_notch)
    shares = demo.mapping(f"""select rating_group, share from rpt_implied_rating_distribution
            where {own} and not is_rated and rating_group = upper(rating_group)""")
    assert shares == pytest.approx({key: n / unrated.total() for key, n in unrated.items()})


@pytest.mark.parametrize("source", ["agency", "shadow"])
def test_issue_regressions_match_statsmodels(demo, source):
    bonds = np.array(
        demo.rows(
            """select issue_spread_bps, index_spread_bps, amount_eur / 1e8 from fct_issue_spreads
            where rating_source = ? and exclusion_reason is null and notch <= 10""",
            source,
        )
    )
    design = sm.add_constant(bonds[:, 1:])
    fit = sm.OLS(bonds[:, 0], design).fit()
    slope_is_one = fit.t_test("x1 = 1")
    row = demo.row(
        """from rpt_issue_regressions
        where rating_source = ? and sample = 'investment_grade' and term = 'index_spread_bps'""",
        source,
    )
    assert (row.coefficient, row.t_statistic, row.p_value, row.r_squared) == pytest.approx(
        (fit.params[1], slope_is_one.tvalue.item(), slope_is_one.pvalue.item(), fit.rsquared)
    )
    assert (row.white_chi_squared, row.white_p_value) == pytest.approx(
        het_white(fit.resid, design)[:2]
    )


def test_high_yield_shares_one_index_and_the_rest_have_their_own(demo):
    pairs = demo.rows("""select distinct rating_bucket, index_bucket from fct_issue_spreads
        where exclusion_reason is null""")
    own = {bucket: bucket for bucket in ("AAA", "AA", "A", "BBB")}
    assert set(pairs) == (own | dict.fromkeys(("BB", "B", "CCC"), "HY")).items()


@pytest.mark.parametrize("source", ["shadow", "altman_z_fitted"])
def test_the_planted_unrated_premium_is_recovered_within_two_standard_errors(demo, source):
    row = demo.row(
        "from rpt_unrated_premium where rating_source = ? and sample = 'investment_grade'", source
    )
    assert row.premium_se_bps < 10
    assert row.premium_bps == pytest.approx(truth.UNRATED_PREMIUM_BPS, abs=2 * row.premium_se_bps)


def test_only_unrated_firms_move_to_a_marked_bucket_by_the_last_month_ends_rating(worked):
    pairs = worked.rows("""
        select plain.rating_bucket as before, moved.rating_bucket as after, implied_bucket,
            plain.model_spread_bps = moved.model_spread_bps as has_same_spread, plain.sector
        from (from fct_model_spreads where scenario = 'feldhutter_schaefer') as plain
        full join (from fct_model_spreads where scenario = 'implied') as moved
            using (instrument_type, instrument_id, date)
        left join (from fct_implied_ratings where model = 'merton_dd') as implied
            on implied.firm_id = plain.firm_id
            and implied.date = date_trunc('month', plain.date + 1) - interval 1 day
    """)
    assert sum(row.before != row.after for row in pairs) > 100
    assert any(row.before != "NR" for row in pairs)
    for row in pairs:
        moves = row.before == "NR" and row.sector != "financial" and row.implied_bucket
        assert row.after == (f"{row.implied_bucket} (implied)" if moves else row.before)
        assert row.has_same_spread
