"""The report's first sentences: how much is explained, how sure that is, and what weakens it."""

import re
from collections.abc import Iterator
from typing import Any

import duckdb

from credit_spreads.results.cautions import MEANINGS
from credit_spreads.results.headline import share_of_mean
from credit_spreads.results.table import Table, fetch

OVERALL = "period_set = 'all' and rating_bucket = 'all'"
# Whole rows, as a warehouse of the first release lacks some of the columns.
FIGURES = f"""
    with intervals as (
        select scenario, instrument_type, lower_share, upper_share, confidence_level
        from rpt_explained_intervals where {OVERALL}
    ),
    reasons as (
        select scenario, instrument_type, reason, count(*) as size
        from excluded_observations group by all
    ),
    excluded as (
        select
            scenario, instrument_type, sum(size) as excluded_count,
            first(description order by size desc, reason) as commonest_cause
        from reasons join reference.exclusion_reasons using (reason) group by all
    )
    from rpt_spreads_by_rating_period
    left join intervals using (scenario, instrument_type)
    left join excluded using (scenario, instrument_type)
    where {OVERALL} and weighting = 'observation' and explained_share_of_means is not null
    order by instrument_type, scenario
"""
# For one scenario alone, as it reads every priced row.
ASSUMPTIONS = """
    with lists as (
        select scenario, instrument_type, assumptions, count(*) as size
        from fct_model_spreads where scenario = 'recommended' group by all
    ),
    items as (
        select scenario, instrument_type, item, sum(size) as size
        from lists, unnest(split(assumptions, '; ')) as listed (item) group by all
    )
    select
        (scenario, instrument_type),
        replace(replace(first(item order by size desc, item), ': ', ' ('), '_', ' ') || ')'
    from items group by scenario, instrument_type
"""


def headline(connection: duckdb.DuckDBPyConnection) -> Table:
    figures, rows = fetch(connection.execute(FIGURES), "figures"), []
    has_assumptions = "assumed_share" in figures.columns
    commonest = dict(connection.execute(ASSUMPTIONS).fetchall()) if has_assumptions else {}
    firms = dict(connection.execute("select firm_id, name from dim_firms").fetchall())
    for row in figures.records():
        assumption = commonest.get((row["scenario"], row["instrument_type"]))
        detail = " ".join([*_certainty(row), *_weaknesses(row, assumption, firms)])
        rows.append((row["scenario"], _answer(row), detail))
    return Table("headline", "", ["scenario", "sentence", "detail"], rows)


def _answer(row: dict[str, Any]) -> str:
    median = row["median_explained_share"]
    # Beside the mean, as the two often tell different stories.
    typical = "" if median is None else f" The median share is {median:.0%}."
    return f"{share_of_mean(row)}.{typical}"


def _certainty(row: dict[str, Any]) -> Iterator[str]:
    firms = "one firm" if row["firm_count"] == 1 else f"{row['firm_count']:,} firms"
    sample = f"{row['observation_count']:,} observations of {firms}"
    if row["lower_share"] is None:
        yield f"This is from {sample}. An interval needs 5 firms and 12 months."
    else:
        yield (
            f"The {row['confidence_level']:.0%} interval for the share of the mean is "
            f"{row['lower_share']:.0%} to {row['upper_share']:.0%}, from {sample}."
        )
    yield f"The model misses by {row['mean_absolute_error_bps']:,.0f} bp on average."


def _weaknesses(
    row: dict[str, Any], assumption: str | None, firms: dict[str, str | None]
) -> Iterator[str]:
    if row.get("largest_firm_share") is not None:
        firm = firms.get(row["largest_firm_id"]) or row["largest_firm_id"]
        yield f"One firm, {firm}, gives {row['largest_firm_share']:.0%} of the model's mean."
    if found := [text for key, text in MEANINGS.items() if key in (row.get("caution") or "")]:
        yield f"Caution: {'. Also, '.join(found)}."
    if row.get("assumed_share"):
        named = f", most often the {assumption}" if assumption else ""
        share = row["assumed_share"]
        yield f"{share:.0%} of the observations rest on an assumed or doubtful input{named}."
    if row["excluded_count"]:
        # The data quality section has the rest, which speaks of columns and tables.
        cause = re.split(r"[.;]", row["commonest_cause"])[0]
        yield (
            f"{row['excluded_count']:,} more could not be priced, most often because "
            f"{cause[0].lower()}{cause[1:]}."
        )
