"""Says in words where a table's headline shares may mislead."""

import duckdb

from credit_spreads.results.table import Table

MEANINGS = {
    "median differs": "the typical observation is explained far less, or more, than the mean, "
    "which a few large model spreads carry",
    "one firm dominates": "a single firm gives much of the mean model spread",
    "errors cancel": "the model is too high on some observations and too low on others, so the "
    "share flatters it; see the absolute error",
}


def cautions_in(table: Table) -> list[str]:
    found = " ".join(str(row.get("caution")) for row in table.records())
    return [f'"{phrase}": {meaning}.' for phrase, meaning in MEANINGS.items() if phrase in found]


def pooled_tenors(connection: duckdb.DuckDBPyConnection, table: Table) -> list[str]:
    """The first release took every tenor into the Nordic study's tables."""
    if not table.name.startswith("nordic_table"):
        return []
    is_current = "caution" in connection.table("rpt_spreads_by_rating_period").columns
    others = (
        "from fct_observed_spreads where instrument_type = 'cds' and maturity_years <> 5 limit 1"
    )
    if is_current or not connection.execute(others).fetchall():
        return []
    return ["This warehouse pools all CDS tenors. Rebuild it for those of five years alone."]


def dropped_regressors(connection: duckdb.DuckDBPyConnection, table: Table) -> list[str]:
    if "regression" not in table.columns:
        return []
    try:
        found = connection.execute(
            """
            select
                dropped_regressors, instrument_type,
                string_agg(regression, ', ' order by regression)
            from rpt_regressions
            where dropped_regressors is not null and skip_reason is null
                and list_contains(?, regression)
            group by all order by all
            """,
            [list({row["regression"] for row in table.records()})],
        ).fetchall()
    except duckdb.BinderException:  # an older warehouse skipped such regressions whole
        return []
    return [f"Left out of {names} ({kind}): {dropped}." for dropped, kind, names in found]
