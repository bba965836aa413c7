"""Which scenario speaks for a warehouse."""

import duckdb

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
