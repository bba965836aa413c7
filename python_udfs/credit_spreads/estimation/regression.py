"""Least squares with robust and two-way clustered errors."""

from dataclasses import dataclass

import numpy as np
from scipy import stats
from statsmodels.regression.linear_model import OLS, RegressionResults
from statsmodels.stats.sandwich_covariance import cov_cluster_2groups

from credit_spreads.pricing.arrays import Floats, Integers, quiet

MIN_ROWS_PER_COEFFICIENT = 10
# The least singular value, as a share of the greatest, once columns have equal length.
COLLINEARITY_TOLERANCE = 1e-8


class NotEstimable(Exception):
    """The message says why."""


@dataclass(frozen=True)
class Inference:
    covariance: Floats
    degrees_of_freedom: float

    @quiet
    def standard_errors(self) -> Floats:
        """NaN where the variance is not positive, as a two-way clustered one may not be."""
        variances = np.diag(self.covariance)
        return np.sqrt(np.where(variances > 0, variances, np.nan))

    def p_values(self, deviations: Floats) -> Floats:
        t = np.abs(deviations) / self.standard_errors()
        return np.asarray(2 * stats.t.sf(t, self.degrees_of_freedom))

    def equality_test(self, coefficients: Floats, positions: list[int]) -> tuple[float, float]:
        """Wald's chi-squared and its p-value, that these coefficients are equal."""
        contrasts = np.diff(np.eye(coefficients.size)[positions], axis=0)
        variance = contrasts @ self.covariance @ contrasts.T
        if not contrasts.size or not np.isfinite(variance).all():
            return np.nan, np.nan
        eigenvalues = np.linalg.eigvalsh(variance)
        if eigenvalues[0] <= 1e-12 * abs(eigenvalues[-1]):
            return np.nan, np.nan
        gaps = contrasts @ coefficients
        statistic = float(gaps @ np.linalg.solve(variance, gaps))
        return statistic, float(stats.chi2.sf(statistic, len(contrasts)))


@dataclass(frozen=True)
class Fit:
    results: RegressionResults
    robust: Inference  # HC1
    clustered: Inference


def least_squares(response: Floats, design: Floats) -> RegressionResults:
    """`design` must span a constant."""
    if np.ptp(response) == 0:
        raise NotEstimable("the dependent variable does not vary")
    lengths = np.linalg.norm(design, axis=0)
    spectrum = np.linalg.svd(design / np.where(lengths > 0, lengths, 1), compute_uv=False)
    if spectrum[-1] < COLLINEARITY_TOLERANCE * spectrum[0]:
        raise NotEstimable("the regressors are collinear, or one does not vary")
    return OLS(response, design, hasconst=True).fit()


def white_test(results: RegressionResults) -> tuple[float, float]:
    """n R^2 of the squared residuals on the regressors' squares and products, and its p-value."""
    design = results.model.exog / np.abs(results.model.exog).max(axis=0)
    first, second = np.triu_indices(design.shape[1])
    auxiliary = OLS(results.resid**2, design[:, first] * design[:, second], hasconst=True).fit()
    statistic = float(auxiliary.nobs * auxiliary.rsquared)
    return statistic, float(stats.chi2.sf(statistic, auxiliary.df_model))


def fit_least_squares(response: Floats, design: Floats, firms: Integers, months: Integers) -> Fit:
    """Errors are clustered by firm and by month."""
    rows, columns = design.shape
    if rows < MIN_ROWS_PER_COEFFICIENT * columns:
        raise NotEstimable(f"{rows} observations are too few for {columns} coefficients")
    results = least_squares(response, design)
    firm_codes, month_codes = (
        np.unique(group, return_inverse=True)[1] for group in (firms, months)
    )
    clusters = int(min(firm_codes.max(), month_codes.max())) + 1
    if clusters > 1:
        two_way = cov_cluster_2groups(results, firm_codes, month_codes)[0]
    else:
        two_way = np.full((columns, columns), np.nan)
    return Fit(
        results, Inference(results.cov_HC1, rows - columns), Inference(two_way, clusters - 1)
    )
