"""Least squares with robust and two-way clustered errors."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.special import chdtrc

from credit_spreads.estimation.significance import t_test_p_value
from credit_spreads.pricing.arrays import Floats, Integers, Mask, quiet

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
        return t_test_p_value(deviations / self.standard_errors(), self.degrees_of_freedom)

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
        return statistic, float(chdtrc(len(contrasts), statistic))


class Batch(NamedTuple):
    """Some rows of a panel. Firms and months are numbered from zero."""

    response: Floats
    design: Floats
    firms: Integers
    months: Integers


@dataclass(frozen=True)
class Fit:
    coefficients: Floats
    adjusted_r_squared: float
    residual_se: float
    robust: Inference  # HC1
    clustered: Inference


def check_estimable(response: Floats, design: Floats) -> None:
    """`response` need hold only its extremes, and `design` may be the triangle of its QR."""
    if np.ptp(response) == 0:
        raise NotEstimable("the dependent variable does not vary")
    lengths = np.linalg.norm(design, axis=0)
    spectrum = np.linalg.svd(design / np.where(lengths > 0, lengths, 1), compute_uv=False)
    if spectrum[-1] < COLLINEARITY_TOLERANCE * spectrum[0]:
        raise NotEstimable("the regressors are collinear, or one does not vary")


def fit_least_squares(batches: Callable[[], Iterable[Batch]], panel: tuple[int, int]) -> Fit:
    """Errors are clustered by firm and by month; `panel` is how many of each there can be.

    The rows stream through twice. First they are reduced to the triangle of a QR decomposition,
    which has the same fit. Then their scores are summed within each firm and month.
    """
    triangles, rows, extremes = [], 0, []
    for batch in batches():
        ones = np.ones_like(batch.response)
        triangles.append(_triangle(np.vstack([ones, batch.response, batch.design.T]).T))
        rows += ones.size
        extremes += [batch.response.min(), batch.response.max()]
    triangle = _triangle(np.vstack(triangles))
    columns = triangle.shape[1] - 2
    if rows < MIN_ROWS_PER_COEFFICIENT * columns:
        raise NotEstimable(f"{rows} observations are too few for {columns} coefficients")
    response, design = triangle[:, 1], triangle[:, 2:]
    check_estimable(np.array(extremes), design)
    inverse = np.linalg.pinv(design)
    coefficients = inverse @ response

    squares = np.zeros((columns, columns))
    sums, is_filled = np.zeros((columns, *panel)), np.zeros(panel, bool)
    for batch in batches():
        scores = batch.design * (batch.response - batch.design @ coefficients)[:, None]
        squares += scores.T @ scores
        cells = np.ravel_multi_index((batch.firms, batch.months), panel)
        is_filled.flat[cells] = True
        for own_sums, own_scores in zip(sums, scores.T, strict=True):
            np.add.at(own_sums.ravel(), cells, own_scores)

    bread, freedom = inverse @ inverse.T, rows - columns
    variance = np.square(response - design @ coefficients).sum() / freedom
    two_way, clusters = _two_way(np.moveaxis(sums, 0, -1), is_filled)
    return Fit(
        coefficients,
        # With the ones projected out, the response's own entry is its spread about the mean.
        1 - variance * (rows - 1) / triangle[1, 1] ** 2,
        np.sqrt(variance),
        Inference(bread @ squares @ bread * rows / freedom, freedom),
        Inference(bread @ two_way @ bread * (rows - 1) / freedom, clusters - 1),
    )


def _triangle(matrix: Floats) -> Floats:
    return np.asarray(np.linalg.qr(matrix, "r"))


def _two_way(sums: Floats, is_filled: Mask) -> tuple[Floats, int]:
    """By firm, plus by month, less by both (Cameron, Gelbach and Miller 2011)."""
    by_firm = sums.sum(axis=1)[is_filled.any(axis=1)]
    by_month = sums.sum(axis=0)[is_filled.any(axis=0)]
    clusters = min(len(by_firm), len(by_month))
    if clusters < 2:
        return np.full((sums.shape[2],) * 2, np.nan), clusters
    firm, month, both = (
        group.T @ group * len(group) / (len(group) - 1)
        for group in (by_firm, by_month, sums[is_filled])
    )
    return firm + month - both, clusters
