"""From files to the rating table of three scenarios, beside a pandas script."""

import sys
from collections.abc import Iterator
from pathlib import Path

import duckdb
import pandas as pd

from benchmarks.measuring import require_agreement, run_dbt, run_process, slowest_steps
from benchmarks.pandas_script import KEYS
from benchmarks.plain_market import DAYS, write_plain_market

FIRMS = 500
# The script calibrates no boundary, so the build is spared that too.
SETTINGS = (
    "{scenarios: [feldhutter_schaefer, norwegian_bonds, nordic_cds], norwegian_scenarios: []}"
)


def run(folder: Path, scale: float) -> Iterator[str]:
    firms, data, table = max(int(FIRMS * scale), 2), folder / "data", folder / "table.parquet"
    write_plain_market(data, firms)
    script = run_process([sys.executable, "-m", "benchmarks.pandas_script", data, table], folder)
    selection = ["--select", "+rpt_spreads_by_rating_period", "--indirect-selection", "cautious"]
    build = run_dbt(folder, *selection, "--vars", SETTINGS, CREDIT_SPREADS_DATA=str(data))

    theirs = pd.read_parquet(table).set_index(KEYS).sort_index()
    with duckdb.connect(folder / "marts.duckdb", read_only=True) as marts:
        query = """from rpt_spreads_by_rating_period
            where weighting = 'observation' and (period_set <> 'year' or period <> 'all')"""
        ours = marts.sql(query).df().set_index(KEYS).sort_index()
    for column in theirs:
        require_agreement(column, ours[column], theirs[column], rtol=1e-3, atol=1e-4)
    yield (
        f"{2 * firms * DAYS:,} observations, {theirs.size:,} figures agree: dbt {build} beside "
        f"pandas {script}, {script.seconds / build.seconds:.2f} times as fast"
    )
    yield slowest_steps(folder)
