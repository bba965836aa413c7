"""Runs each specification of the mispricing regressions."""

from collections.abc import Iterator
from itertools import groupby
from typing import Any

import duckdb
import numpy as np
import pyarrow as pa

from credit_spreads.models.tables import as_relation
from credit_spreads.pricing.arrays import Floats

Sample = dict[str, Any]  # an array per column
CATEGORIES = ("sector", "rating_bucket")
COUNTS = ("term_position", "observation_count", "dropped_count", "firm_count", "month_count")
MEASURES = (
    "coefficient robust_se robust_p_value clustered_se clustered_p_value adjusted_r_squared "
    "residual_se_bps sector_chi_squared sector_p_value sector_clustered_p_value"
)


def run_regressions(
    session: duckdb.DuckDBPyConnection,
    specifications: duckdb.DuckDBPyRelation,
    regressors: duckdb.DuckDBPyRelation,
) -> duckdb.DuckDBPyRelation:
    """One row per specification and term, or one with a reason where it cannot be estimated."""
    session.register("regressors", regressors)
    specs = (
        specifications.order("scenario, instrument_type, regression").to_arrow_table().to_pylist()
    )
    rows: list[dict[str, Any]] = []
    for key, group in groupby(specs, lambda spec: (spec["scenario"], spec["instrument_type"])):
        sample = _fetch(session, key)
        rows += [spec | row for spec in group for row in _estimate(spec, sample)]
    texts = ("regression", "instrument_type", "term", "skip_reason")
    return as_relation(
        session,
        rows,
        **dict.fromkeys(texts, pa.string()),
        **dict.fromkeys(COUNTS, pa.int64()),
        **dict.fromkeys(MEASURES.split(), pa.float64()),
    )


def _fetch(session: duckdb.DuckDBPyConnection, key: tuple[str, str]) -> Sample:
    """Text columns become codes, with their labels under <name>_labels."""
    query = "select * exclude (scenario, instrument_type, instrument_id) from regressors"
    table = session.sql(
        f"{query} where scenario = ? and instrument_type = ?", params=list(key)
    ).to_arrow_table()
    sample: Sample = {}
    for name in table.column_names:
        column = table[name].combine_chunks()
        if name in (*CATEGORIES, "firm_id"):
            column = column.dictionary_encode()
            sample[f"{name}_labels"], column = column.dictionary.to_pylist(), column.indices
        sample[name] = column.to_numpy(zero_copy_only=False)
    return sample


def _estimate(spec: dict[str, Any], sample: Sample) -> Iterator[dict[str, Any]]:
    chosen = _choose_rows(spec, sample)
    numeric = [name for name in spec["regressors"] if name not in CATEGORIES]
    has_value = {name: ~np.isnan(sample[name][chosen]) for name in numeric}
    rows = chosen[np.all([np.ones(chosen.size, dtype=bool), *has_value.values()], axis=0)]
    months = sample["date"][rows].astype("datetime64[M]").astype(np.int64)
    counts = {
        "observation_count": rows.size,
        "dropped_count": chosen.size - rows.size,
        "firm_count": np.unique(sample["firm_id"][rows]).size,
        "month_count": np.unique(months).size,
    }
    if not rows.size:
        empty = ", ".join(name for name, present in has_value.items() if not present.any())
        reason = f"no data for {empty}" if empty else "no observation has every regressor"
        yield counts | {
            "skip_reason": reason if chosen.size else "no priced observation in its sample"
        }
        return

    # statsmodels takes a second to import, which a build with nothing to estimate is spared.
    from credit_spreads.estimation.regression import NotEstimable, fit_least_squares

    design = _design(spec["regressors"], sample, rows)
    try:
        matrix = np.column_stack(list(design.values()))
        fit = fit_least_squares(
            sample["mispricing_bps"][rows], matrix, sample["firm_id"][rows], months
        )
    except NotEstimable as error:
        yield counts | {"skip_reason": str(error)}
        return

    coefficients = fit.results.params
    sectors = [position for position, term in enumerate(design) if term.startswith("sector: ")]
    chi_squared, p_value = fit.robust.equality_test(coefficients, sectors)
    summary = counts | {
        "adjusted_r_squared": fit.results.rsquared_adj,
        "residual_se_bps": np.sqrt(fit.results.scale),
        "sector_chi_squared": chi_squared,
        "sector_p_value": p_value,
        "sector_clustered_p_value": fit.clustered.equality_test(coefficients, sectors)[1],
    }
    by_term = {"coefficient": coefficients}
    for name, inference in (("robust", fit.robust), ("clustered", fit.clustered)):
        by_term[f"{name}_se"] = inference.standard_errors()
        by_term[f"{name}_p_value"] = inference.p_values(coefficients)
    for position, term in enumerate(design):
        estimates = {name: values[position] for name, values in by_term.items()}
        yield summary | estimates | {"term": term, "term_position": position + 1}


def _choose_rows(spec: dict[str, Any], sample: Sample) -> Any:
    def is_in(name: str, label: str) -> Any:
        labels = sample[f"{name}_labels"]
        return sample[name] == (labels.index(label) if label in labels else -1)

    keep = (sample["date"] >= np.datetime64(spec["start_date"])) & (
        sample["date"] <= np.datetime64(spec["end_date"])
    )
    if spec["sector"]:
        keep &= is_in("sector", spec["sector"])
    if spec["rated_only"]:
        for label in sample["rating_bucket_labels"]:
            if label == "NR" or label.endswith("(implied)"):
                keep &= ~is_in("rating_bucket", label)
    rows = np.flatnonzero(keep)
    if cut := int(spec["trim_share"] * rows.size + 1e-9):
        mispricing = sample["mispricing_bps"][rows]
        low, high = np.sort(mispricing)[[cut, -1 - cut]]
        rows = rows[(mispricing >= low) & (mispricing <= high)]
    return rows


def _design(regressors: list[str], sample: Sample, rows: Any) -> dict[str, Floats]:
    """Sector dummies stand in for the constant. Rating dummies leave out the commonest bucket."""
    design = {} if "sector" in regressors else {"constant": np.ones(rows.size)}
    for name in regressors:
        values = sample[name][rows]
        if name not in CATEGORIES:
            design[name] = values
            continue
        levels = {sample[f"{name}_labels"][code]: values == code for code in np.unique(values)}
        base = (
            None if name == "sector" else max(sorted(levels), key=lambda level: levels[level].sum())
        )
        design |= {
            f"{name}: {level}": levels[level] * 1.0 for level in sorted(levels) if level != base
        }
    return design
