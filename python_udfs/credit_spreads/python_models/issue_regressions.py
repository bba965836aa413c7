"""Regresses issue spreads on index spreads and issue size, as Tuominen (2014) does."""

import warnings
from typing import Any

import duckdb
import numpy as np
import pyarrow as pa
from scipy.special import chdtrc

from credit_spreads.estimation.regression import Inference, NotEstimable, check_estimable
from credit_spreads.pricing.arrays import Floats
from credit_spreads.python_models.tables import as_relation
from credit_spreads.slow_imports import library

# Each term, and its value if rated and unrated bonds are priced alike.
HYPOTHESES = {"constant": 0.0, "index_spread_bps": 1.0, "amount_100m_eur": 0.0}
MIN_BONDS = 10
MEASURES = (
    "coefficient standard_error hypothesis t_statistic p_value robust_se r_squared "
    "white_chi_squared white_p_value"
)


def regress_issue_spreads(
    session: duckdb.DuckDBPyConnection, samples: duckdb.DuckDBPyRelation
) -> duckdb.DuckDBPyRelation:
    """`samples` has a row per rating source and sample, with its bonds' values as lists."""
    rows = [
        sample | term for sample in samples.to_arrow_table().to_pylist() for term in _terms(sample)
    ]
    return as_relation(
        session,
        rows,
        **dict.fromkeys(("rating_source", "sample", "term", "skip_reason"), pa.string()),
        bond_count=pa.int64(),
        **dict.fromkeys(MEASURES.split(), pa.float64()),
    )


def _terms(sample: dict[str, Any]) -> list[dict[str, Any]]:
    if sample["bond_count"] < MIN_BONDS:
        return [{"skip_reason": f"{sample['bond_count']} bonds are fewer than {MIN_BONDS}"}]
    response, *regressors = np.array(sample["bonds"]).T
    design = np.column_stack([np.ones_like(response), *regressors])
    try:
        check_estimable(response, design)
    except NotEstimable as error:
        return [{"skip_reason": str(error)}]
    results = _least_squares(response, design)
    classical = Inference(results.cov_params(), results.df_resid)
    hypotheses = np.array(list(HYPOTHESES.values()))
    by_term = {
        "term": list(HYPOTHESES),
        "coefficient": results.params,
        "standard_error": classical.standard_errors(),
        "hypothesis": hypotheses,
        "t_statistic": (results.params - hypotheses) / classical.standard_errors(),
        "p_value": classical.p_values(results.params - hypotheses),
        "robust_se": results.HC1_se,
    }
    chi_squared, p_value = _white_test(results.resid, design)
    summary = {
        "r_squared": results.rsquared,
        "white_chi_squared": chi_squared,
        "white_p_value": p_value,
    }
    return [
        summary | dict(zip(by_term, term, strict=True))
        for term in zip(*by_term.values(), strict=True)
    ]


def _least_squares(response: Floats, design: Floats) -> Any:
    return library("statsmodels.regression.linear_model").OLS(response, design, hasconst=True).fit()


def _white_test(residuals: Floats, design: Floats) -> tuple[float, float]:
    """n R^2 of the squared residuals on the regressors' squares and products, and its p-value."""
    design = design / np.abs(design).max(axis=0)
    first, second = np.triu_indices(design.shape[1])
    # A dummy's square is itself, which df_model allows for.
    with warnings.catch_warnings(action="ignore"):
        auxiliary = _least_squares(residuals**2, design[:, first] * design[:, second])
    statistic = float(auxiliary.nobs * auxiliary.rsquared)
    return statistic, float(chdtrc(auxiliary.df_model, statistic))
