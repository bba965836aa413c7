"""Runs each specification of the mispricing regressions, streaming its observations."""

from collections.abc import Iterator
from typing import Any

import duckdb
import numpy as np
import pyarrow as pa

from credit_spreads.python_models.tables import BATCH_ROWS, as_relation
from credit_spreads.sql_text import identifier, literal

Spec = dict[str, Any]  # a row of stg_regressions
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
    specs = specifications.to_arrow_table().to_pylist()
    rows = [spec | row for spec in specs for row in _estimate(session, spec)]
    texts = ("regression", "instrument_type", "term", "skip_reason", "dropped_regressors")
    return as_relation(
        session,
        rows,
        **dict.fromkeys(texts, pa.string()),
        **dict.fromkeys(COUNTS, pa.int64()),
        **dict.fromkeys(MEASURES.split(), pa.float64()),
    )


def _estimate(session: duckdb.DuckDBPyConnection, spec: Spec) -> Iterator[dict[str, Any]]:
    chosen = _chosen_rows(session, spec)
    dropped = _useless(session, [n for n in spec["regressors"] if n not in CATEGORIES], chosen)
    kept = [name for name in spec["regressors"] if name not in dropped]
    is_complete = _is_complete([name for name in kept if name not in CATEGORIES])
    used = f"filter ({is_complete})"
    (found,) = (
        session.sql(f"""
            select
                count(*) {used} as observation_count, count(*) - observation_count as dropped_count,
                count(distinct firm_number) {used} as firm_count,
                count(distinct month_number) {used} as month_count,
                max(firm_number) as last_firm,
                min(month_number) as first_month, max(month_number) as last_month
            {chosen}
        """)
        .to_arrow_table()
        .to_pylist()
    )
    found["dropped_regressors"] = ", ".join(f"{n} ({why})" for n, why in dropped.items()) or None
    if not found["observation_count"]:
        yield found | {"skip_reason": "no priced observation in its sample"}
        return
    if not kept:
        yield found | {"skip_reason": f"no regressor is left: {found['dropped_regressors']}"}
        return

    # statsmodels takes a second to import, which a build with nothing to estimate is spared.
    from credit_spreads.estimation.regression import Batch, NotEstimable, fit_least_squares

    sample = f"{chosen} and {is_complete}"
    design = _design(session, kept, sample)
    query = f"""
        select
            mispricing_bps, firm_number, month_number - {found["first_month"]},
            {", ".join(f"({column})::double" for column in design.values())}
        {sample}
    """

    def batches() -> Iterator[Batch]:
        for batch in session.sql(query).to_arrow_reader(BATCH_ROWS):
            response, firms, months, *columns = (column.to_numpy() for column in batch.columns)
            yield Batch(response, np.array(columns).T, firms, months)

    try:
        months = found["last_month"] - found["first_month"] + 1
        fit = fit_least_squares(batches, (found["last_firm"] + 1, months))
    except NotEstimable as error:
        yield found | {"skip_reason": str(error)}
        return

    coefficients = fit.coefficients
    sectors = [position for position, term in enumerate(design) if term.startswith("sector: ")]
    chi_squared, p_value = fit.robust.equality_test(coefficients, sectors)
    summary = found | {
        "adjusted_r_squared": fit.adjusted_r_squared,
        "residual_se_bps": fit.residual_se,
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


def _useless(session: duckdb.DuckDBPyConnection, numeric: list[str], chosen: str) -> dict[str, str]:
    """The regressors that would stop the estimate, each with the reason."""
    if not numeric:
        return {}
    parts = ", ".join(
        f"[count({name}), stddev_pop({name}) filter (is_complete) / max(abs({name}))]"
        for name in map(identifier, numeric)
    )
    size, complete, *by_name = session.sql(f"""
        select count(*), count(*) filter (is_complete), {parts}
        from (select *, {_is_complete(numeric)} as is_complete {chosen})
    """).fetchall()[0]
    found = dict(zip(numeric, by_name, strict=True))
    if not size:
        return {}
    if complete:
        return {name: "constant" for name, (_, spread) in found.items() if not (spread or 0) > 1e-9}
    rarest = min(numeric, key=lambda name: found[name][0])
    return {rarest: "missing"} | _useless(session, [n for n in numeric if n != rarest], chosen)


def _is_complete(numeric: list[str]) -> str:
    return " and ".join(["true", *(f"{identifier(name)} is not null" for name in numeric)])


def _chosen_rows(session: duckdb.DuckDBPyConnection, spec: Spec) -> str:
    """The from and where clauses of the specification's sample."""
    chosen = f"""
        from regressors
        where scenario = {literal(spec["scenario"])}
            and instrument_type = {literal(spec["instrument_type"])}
            and date between '{spec["start_date"]}' and '{spec["end_date"]}'
    """
    if spec["sector"]:
        chosen += f" and sector = {literal(spec['sector'])}"
    if spec["rated_only"]:
        chosen += " and rating_bucket <> 'NR' and rating_bucket not like '%(implied)'"
    if spec["trim_share"]:
        size = session.sql(f"select count(*) {chosen}").fetchall()[0][0]
        if cut := int(spec["trim_share"] * size + 1e-9):
            low, high = (
                session.sql(
                    f"select mispricing_bps {chosen} order by 1 {direction} limit 1 offset {cut}"
                ).fetchall()[0][0]
                for direction in ("asc", "desc")
            )
            chosen += f" and mispricing_bps between '{low!r}'::double and '{high!r}'::double"
    return chosen


def _design(
    session: duckdb.DuckDBPyConnection, regressors: list[str], sample: str
) -> dict[str, str]:
    """Each term in SQL.

    Sector dummies stand in for the constant. Rating dummies leave out the commonest bucket.
    """
    design = {} if "sector" in regressors else {"constant": "1"}
    for name in regressors:
        if name not in CATEGORIES:
            design[name] = identifier(name)
            continue
        query = f"select {name} {sample} group by 1 order by count(*) desc, 1"
        levels = [level for (level,) in session.sql(query).fetchall()]
        design |= {
            f"{name}: {level}": f"{name} = {literal(level)}"
            for level in sorted(levels if name == "sector" else levels[1:])
        }
    return design
