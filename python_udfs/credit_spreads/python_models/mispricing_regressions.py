"""Runs each specification of the mispricing regressions, streaming its observations."""

from collections import Counter
from collections.abc import Iterator
from functools import cache, partial
from typing import Any, NamedTuple

import duckdb
import numpy as np
import pyarrow as pa

from credit_spreads.estimation.regression import Batch, NotEstimable, fit_least_squares
from credit_spreads.python_models.tables import BATCH_ROWS, as_relation
from credit_spreads.sql_text import identifier, literal

Spec = dict[str, Any]  # a row of stg_regressions
MOST_VALUES_HELD = 15_000_000
CATEGORIES = ("sector", "rating_bucket")
COUNTS = ("term_position", "observation_count", "dropped_count", "firm_count", "month_count")
MEASURES = (
    "coefficient robust_se robust_p_value clustered_se clustered_p_value adjusted_r_squared "
    "residual_se_bps sector_chi_squared sector_p_value sector_clustered_p_value"
)


class Cell(NamedTuple):
    """A sample's rows that share their categories and have the same numeric regressors."""

    size: int
    firms: list[int]
    months: list[int]
    levels: dict[str, str]
    ranges: dict[str, list[float]]  # the least and greatest value of each that they have


def run_regressions(
    session: duckdb.DuckDBPyConnection,
    specifications: duckdb.DuckDBPyRelation,
    regressors: duckdb.DuckDBPyRelation,
) -> duckdb.DuckDBPyRelation:
    """One row per specification and term, or one with a reason where it cannot be estimated."""
    session.register("regressors", regressors)
    specs = specifications.to_arrow_table().to_pylist()
    numeric = sorted({name for spec in specs for name in spec["regressors"]} - set(CATEGORIES))
    cells = cache(partial(_cells, session, numeric))  # most specifications share their sample
    rows = []
    for spec in specs:
        chosen = _chosen_rows(session, spec)
        rows += [
            spec | row for row in _estimate(session, spec["regressors"], chosen, cells(chosen))
        ]
    texts = ("regression", "instrument_type", "term", "skip_reason", "dropped_regressors")
    return as_relation(
        session,
        rows,
        **dict.fromkeys(texts, pa.string()),
        **dict.fromkeys(COUNTS, pa.int64()),
        **dict.fromkeys(MEASURES.split(), pa.float64()),
    )


def _estimate(
    session: duckdb.DuckDBPyConnection, regressors: list[str], chosen: str, cells: list[Cell]
) -> Iterator[dict[str, Any]]:
    dropped = _useless([name for name in regressors if name not in CATEGORIES], cells)
    kept = [name for name in regressors if name not in dropped]
    numeric = [name for name in kept if name not in CATEGORIES]
    used = _complete(numeric, cells)
    firms, months = {n for own in used for n in own.firms}, {n for own in used for n in own.months}
    size = sum(cell.size for cell in used)
    found = {
        "observation_count": size,
        "dropped_count": sum(cell.size for cell in cells) - size,
        "firm_count": len(firms),
        "month_count": len(months),
        "dropped_regressors": ", ".join(f"{n} ({why})" for n, why in dropped.items()) or None,
    }
    if not used:
        yield found | {"skip_reason": "no priced observation in its sample"}
        return
    if not kept:
        yield found | {"skip_reason": f"no regressor is left: {found['dropped_regressors']}"}
        return

    design = _design(kept, used)
    query = f"""
        select
            mispricing_bps, firm_number, month_number - {min(months)},
            {", ".join(f"({column})::double" for column in design.values())}
        {chosen} {" ".join(f"and {identifier(name)} is not null" for name in numeric)}
    """

    def batches() -> Iterator[Batch]:
        for batch in session.sql(query).to_arrow_reader(BATCH_ROWS):
            response, firms, months, *columns = (column.to_numpy() for column in batch.columns)
            yield Batch(response, np.array(columns).T, firms, months)

    # The fit reads its rows twice, and they are quicker kept than asked for again.
    held = list(batches()) if size * len(design) <= MOST_VALUES_HELD else []
    panel = (max(firms) + 1, max(months) - min(months) + 1)
    try:
        fit = fit_least_squares(lambda: held or batches(), panel)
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


def _cells(session: duckdb.DuckDBPyConnection, numeric: list[str], chosen: str) -> list[Cell]:
    columns = list(map(identifier, numeric))
    rows = session.sql(f"""
        select
            count(*), list(distinct firm_number), list(distinct month_number),
            struct_pack({", ".join(CATEGORIES)}),
            [{", ".join(f"[min({own}), max({own})]" for own in columns)}]
        {chosen}
        group by {", ".join([*CATEGORIES, *(f"{own} is null" for own in columns)])}
    """).fetchall()
    return [
        Cell._make(
            [*row, {n: own for n, own in zip(numeric, ranges, strict=True) if None not in own}]
        )
        for *row, ranges in rows
    ]


def _complete(numeric: list[str], cells: list[Cell]) -> list[Cell]:
    return [cell for cell in cells if cell.ranges.keys() >= set(numeric)]


def _useless(numeric: list[str], cells: list[Cell]) -> dict[str, str]:
    """The regressors that would stop the estimate, each with the reason."""
    if not cells:
        return {}
    if complete := _complete(numeric, cells):
        ends = {name: np.array([cell.ranges[name] for cell in complete]) for name in numeric}
        return {n: "constant" for n, own in ends.items() if np.ptp(own) <= 1e-9 * abs(own).max()}
    rarest = min(numeric, key=lambda name: sum(cell.size for cell in _complete([name], cells)))
    return {rarest: "missing"} | _useless([name for name in numeric if name != rarest], cells)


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


def _design(regressors: list[str], cells: list[Cell]) -> dict[str, str]:
    """Each term in SQL.

    Sector dummies stand in for the constant. Rating dummies leave out the commonest bucket.
    """
    design = {} if "sector" in regressors else {"constant": "1"}
    for name in regressors:
        if name not in CATEGORIES:
            design[name] = identifier(name)
            continue
        sizes: Counter[str] = Counter()
        for cell in cells:
            sizes[cell.levels[name]] += cell.size
        levels = sorted(sizes, key=lambda level: (-sizes[level], level))
        design |= {
            f"{name}: {level}": f"{name} = {literal(level)}"
            for level in sorted(levels if name == "sector" else levels[1:])
        }
    return design
