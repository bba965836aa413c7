"""Which scenario speaks for a warehouse, and the sentence that gives its answer."""

from typing import Any

import duckdb

MARKETS = {"bond": "Bonds", "cds": "CDS"}
# One that priced something, as a build may leave scenarios out, and an old file lacks ours.
_QUERY = """
    select scenario from dim_scenarios
    order by
        scenario not in (select scenario from rpt_spreads_by_rating_period),
        scenario <> 'recommended', scenario <> 'feldhutter_schaefer', scenario
    limit 1
"""


def lead_scenario(connection: duckdb.DuckDBPyConnection) -> str:
    return str(connection.execute(_QUERY).fetchall()[0][0])


def share_of_mean(row: dict[str, Any]) -> str:
    """From a row of rpt_spreads_by_rating_period. Nothing explains more than all of a spread."""
    share, model = row["explained_share_of_means"], row["mean_model_spread_bps"]
    verb, link = ("the model gives", "against") if share > 1 else ("default risk explains", "of")
    return (
        f"{MARKETS[row['instrument_type']]}: {verb} {share:.0%} of the mean spread, "
        f"{model:,.0f} {link} {row['mean_observed_spread_bps']:,.0f} bp"
    )
