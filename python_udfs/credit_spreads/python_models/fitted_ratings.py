"""Rates each firm by what the other firms' ratings, up to the date, say of its ratios."""

import duckdb
import numpy as np
import pyarrow as pa

from credit_spreads.estimation.other_firms import OtherFirms, expanded
from credit_spreads.python_models.tables import as_matrix, by_month, from_batches

INPUTS = (
    *("log_market_cap", "log_assets", "market_leverage", "book_leverage", "log_equity_vol"),
    *("return_on_assets", "interest_cover", "retained_earnings_to_assets", "dividends_to_assets"),
    *("pays_dividends", "cash_to_assets", "past_return", "is_financial", "is_utility"),
)
HALF_LIFE_MONTHS = 36
PENALTY = 8
DEFAULT_NOTCH = 22
SCHEMA = pa.schema(
    [("firm_id", pa.string()), ("date", pa.date32()), ("firm_count", pa.int64())]
    + [(name, pa.float64()) for name in ("mean_notch", "fitted_notch")]
    + [(name, pa.list_(pa.float64())) for name in ("input_values", "coefficients", "contributions")]
    + [("inputs", pa.list_(pa.string()))]
)


def fit_ratings(
    session: duckdb.DuckDBPyConnection, predictors: duckdb.DuckDBPyRelation
) -> duckdb.DuckDBPyRelation:
    (firms,) = predictors.aggregate("count(distinct firm_id)").fetchall()[0]
    others = OtherFirms(firms, len(INPUTS), HALF_LIFE_MONTHS, has_period_effects=False)
    numbered = predictors.project("*, dense_rank() over (order by firm_id) - 1 as firm")
    batches = []
    for _, month in by_month(numbered):
        is_last_day = month["date"].to_numpy() + 1 == (month["date"].to_numpy() + 1).astype("M8[M]")
        # A bond that is issued within the month cannot know the ratings at its end.
        if not is_last_day.all():
            batches.append(_rated(others, month.filter(~is_last_day)))
        inputs, notches = as_matrix(month, INPUTS), month["agency_notch"].to_numpy()
        rows = month["is_month_end"].to_numpy() & (notches < DEFAULT_NOTCH) & _has_ratios(month)
        others.add_period(month["firm"].to_numpy()[rows], expanded(inputs[rows], notches[rows]))
        batches.append(_rated(others, month.filter(is_last_day)))
    return from_batches(session, batches, SCHEMA)


def _has_ratios(points: pa.Table) -> np.ndarray:
    """A sector alone is no ground for a rating."""
    return np.asarray(np.count_nonzero(~np.isnan(as_matrix(points, INPUTS[:-2])), axis=1) >= 2)


def _rated(others: OtherFirms, points: pa.Table) -> pa.Table:
    points = points.filter(_has_ratios(points))
    inputs = as_matrix(points, INPUTS)
    fits = others.fit(points["firm"].to_numpy(), ~np.isnan(inputs), PENALTY)
    contributions = np.nan_to_num(fits.coefficients * (inputs - fits.input_means))
    is_used = fits.coefficients != 0
    offsets = np.append(0, is_used.sum(axis=1).cumsum()).astype(np.int32)
    names = np.broadcast_to(np.array(INPUTS, dtype=object), inputs.shape)
    lists = [
        pa.ListArray.from_arrays(offsets, pa.array(values[is_used], kind.value_type))
        for values, kind in zip(
            (inputs, fits.coefficients, contributions, names), SCHEMA.types[-4:], strict=True
        )
    ]
    notches = [fits.mean, fits.mean + contributions.sum(axis=1)]
    keys = [points["firm_id"], points["date"], fits.firm_count]
    return pa.table([*keys, *notches, *lists], schema=SCHEMA)
