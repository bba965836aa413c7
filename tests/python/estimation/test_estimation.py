"""Regressions and the boundary calibration, against textbook algebra and brute force."""

import numpy as np
import pytest
from scipy import stats
from statsmodels.api import OLS
from statsmodels.stats.sandwich_covariance import cov_cluster_2groups

from credit_spreads.estimation.boundary import Batch, calibrate_boundary
from credit_spreads.estimation.regression import Batch as Rows
from credit_spreads.estimation.regression import NotEstimable, fit_least_squares


def sandwich(design, residuals, groups):
    """The cluster-robust covariance with the usual small-sample factor."""
    labels, codes = np.unique(groups, return_inverse=True)
    scores = np.zeros((labels.size, design.shape[1]))
    np.add.at(scores, codes, design * residuals[:, None])
    bread = np.linalg.inv(design.T @ design)
    factor = labels.size / (labels.size - 1) * (len(design) - 1) / (len(design) - design.shape[1])
    return factor * bread @ scores.T @ scores @ bread


def test_the_trimmed_base_model_matches_textbook_algebra(demo):
    rows = demo.rows(
        """
        select
            mispricing_bps, leverage, payout_ratio, equity_vol,
            ln(market_cap / if(firms.currency = 'NOK', fx.rate, 1)),
            100 * (interbank.rate_pct - government.rate_pct),
            spreads.sector = 'financial', spreads.sector = 'industrial',
            spreads.sector = 'other', spreads.sector = 'utility',
            substr(firm_id, 5)::int, 12 * year(date) + month(date)
        from fct_model_spreads as spreads
        join dim_firms as firms using (firm_id)
        join (select date, rate from read_csv($1 || '/fx_rates.csv')) as fx using (date)
        join read_csv($1 || '/rates.csv') as interbank using (date, currency)
        join read_csv($1 || '/rates.csv') as government using (date, currency)
        where scenario = 'norwegian_bonds' and instrument_type = 'bond'
            and (interbank.curve, interbank.tenor_years) = ('interbank', 0.25)
            and (government.curve, government.tenor_years) = ('government', 0.25)
    """,
        str(demo.folder / "target/demo_market"),
    )
    data = np.array(sorted(rows), dtype=float)[len(rows) // 100 : -(len(rows) // 100)]
    response, design, firms, months = data[:, 0], data[:, 1:-2], data[:, -2], data[:, -1]
    coefficients = np.linalg.lstsq(design, response)[0]
    residuals = response - design @ coefficients
    robust = sandwich(design, residuals, np.arange(len(design)))
    two_way = sum(
        sign * sandwich(design, residuals, groups)
        for sign, groups in ((1, firms), (1, months), (-1, 1e6 * firms + months))
    )
    contrasts = np.c_[np.zeros((3, 5)), -np.ones(3), np.eye(3)]
    gaps = contrasts @ coefficients

    where = "where regression = 'model_12' and instrument_type = 'bond'"
    terms = {row.term: row for row in demo.rows(f"from rpt_regression_coefficients {where}")}
    names = ["leverage", "payout_ratio", "equity_vol", "log_market_cap", "ted_spread_bps"]
    names += [f"sector: {sector}" for sector in ("financial", "industrial", "other", "utility")]
    found = np.array(
        [(terms[n].coefficient, terms[n].robust_se, terms[n].clustered_se) for n in names]
    ).T
    np.testing.assert_allclose(
        found, [coefficients, np.diag(robust) ** 0.5, np.diag(two_way) ** 0.5], rtol=1e-6
    )
    t = abs(coefficients[0]) / two_way[0, 0] ** 0.5
    assert terms["leverage"].clustered_p_value == pytest.approx(
        2 * stats.t.sf(t, len(set(firms)) - 1), rel=1e-5
    )

    summary = demo.row(f"from rpt_regressions {where}")
    variance = residuals @ residuals / (len(design) - 9)
    assert summary.observation_count == len(design)
    assert summary.adjusted_r_squared == pytest.approx(1 - variance / response.var(ddof=1))
    assert summary.sector_chi_squared == pytest.approx(
        gaps @ np.linalg.solve(contrasts @ robust @ contrasts.T, gaps)
    )


def test_adjusted_spreads_leave_the_regressions_residuals(demo):
    where = "where regression = 'model_11' and instrument_type = 'bond'"
    count, mean, squares = demo.row(f"""
        select count(error), avg(error), sum(error ** 2)
        from (select adjusted_spread_bps - observed_spread_bps as error
            from fct_adjusted_spreads {where})
    """)
    assert mean == pytest.approx(0, abs=1e-6)
    assert (squares / (count - 9)) ** 0.5 == pytest.approx(
        demo.row(f"from rpt_regressions {where}").residual_se_bps
    )


@pytest.mark.parametrize(
    ("regression", "reason"),
    [
        ("twice", "no regressor is left"),
        ("tiny", "too few"),
        ("model_16", "no priced"),
    ],
)
def test_a_specification_that_cannot_be_estimated_is_skipped_with_its_reason(
    worked, regression, reason
):
    row = worked.row(
        "from rpt_regressions where regression = ? and instrument_type = 'cds'", regression
    )
    assert reason in row.skip_reason
    assert row.adjusted_r_squared is None


def fit_in_batches(response, design, firms, months, size=7):
    columns = (response, design, firms, months)
    batches = [Rows(*(c[i : i + size] for c in columns)) for i in range(0, len(response), size)]
    return fit_least_squares(lambda: batches, (firms.max() + 1, months.max() + 1))


@pytest.mark.parametrize("size", [3, 128, 1000])
def test_a_streamed_fit_is_that_of_statsmodels_on_all_rows(size):
    rng = np.random.default_rng(8)
    firms, months = 2 * rng.integers(12, size=500), rng.integers(30, size=500)
    design = np.c_[np.ones(500), rng.normal(size=(500, 3)) * [1, 1e4, 1e-3] + 5]
    response = design @ [3, 1, 1e-4, 50] + np.sin(firms) + rng.normal(size=500)
    fit, whole = fit_in_batches(response, design, firms, months, size), OLS(response, design).fit()
    assert fit.coefficients == pytest.approx(whole.params)
    assert fit.adjusted_r_squared == pytest.approx(whole.rsquared_adj)
    assert fit.robust.standard_errors() == pytest.approx(whole.HC1_se, rel=1e-5)
    two_way = cov_cluster_2groups(whole, firms // 2, months)[0]
    assert fit.clustered.standard_errors() == pytest.approx(np.sqrt(np.diag(two_way)), rel=1e-5)


def test_one_firm_gives_robust_errors_but_no_clustered_ones():
    rng = np.random.default_rng(9)
    design, one_firm = np.c_[np.ones(50), rng.normal(size=50)], np.zeros(50, dtype=int)
    fit = fit_in_batches(rng.normal(size=50), design, one_firm, np.arange(50))
    assert np.isfinite(fit.robust.standard_errors()).all()
    assert np.isnan(fit.clustered.standard_errors()).all()
    with pytest.raises(NotEstimable, match="does not vary"):
        fit_in_batches(np.ones(50), design, one_firm, np.arange(50))


def test_calibration_minimises_the_weighted_absolute_error():
    rng = np.random.default_rng(10)
    batch = Batch(
        rng.choice(3, 600, p=[0.6, 0.3, 0.1]), rng.uniform(1, 4, 600), rng.uniform(0.2, 0.8, 600)
    )
    rates = np.array([0.01, 0.05, 0.2])
    grid = np.arange(0.5, 1.5, 1e-4)
    probabilities = stats.norm.cdf(np.log(grid)[:, None] / batch.total_vol - batch.distance)
    errors = sum(
        abs((probabilities[:, batch.cell == cell] - rates[cell]).sum(axis=1)) for cell in range(3)
    )
    halves = [
        Batch(*(column[part] for column in batch[:3])) for part in (slice(250), slice(250, None))
    ]
    assert calibrate_boundary(lambda: halves, rates).boundary == pytest.approx(
        grid[errors.argmin()], abs=2e-4
    )
    assert calibrate_boundary(lambda: [batch], np.ones(3)).boundary is None


def test_a_calibrated_scenario_matches_moodys_rate_for_financials(worked):
    """All the bank's quotes are at five years, so one cell is fitted exactly."""
    probability = worked.value("""
        select avg(real_world_default_probability) from fct_model_spreads
        where scenario = 'calibrated' and sector = 'financial'
    """)
    assert probability == pytest.approx(0.03537, rel=1e-3)
