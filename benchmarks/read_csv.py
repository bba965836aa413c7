"""The loading of a large clean CSV beside a bare DuckDB read_csv of the same file."""

import statistics
import sys
import time
from collections.abc import Callable, Iterator
from pathlib import Path

import duckdb

from credit_spreads.inputs.survey import survey_folder

ROWS = 5_000_000
REPEATS = 5
DAYS = 5000
TOTALS = "count(*), count(distinct firm_id), max(date), round(sum(close))"


def write_synthetic_prices(folder: Path, rows: int) -> None:
    firm = f"'F' || (i // {DAYS})"
    duckdb.sql(
        f"select distinct {firm} as firm_id, 'USD' as currency from range({rows}) as r (i)"
    ).write_csv(str(folder / "firms.csv"))
    duckdb.sql(f"""
        select
            {firm} as firm_id,
            date '2005-01-03' + (i % {DAYS})::integer as date,
            round(10 + hash(i) % 100000 / 997, 2) as close,
            round(5 + hash(-i) % 100000 / 997, 4) as adjusted_close
        from range({rows}) as r (i)
    """).write_csv(str(folder / "equity_prices.csv"))


def bare(connection: duckdb.DuckDBPyConnection, folder: Path) -> duckdb.DuckDBPyRelation:
    query = "create temp table prices as from read_csv(?)"
    connection.execute(query, [str(folder / "equity_prices.csv")])
    return connection.table("prices")


def checked(connection: duckdb.DuckDBPyConnection, folder: Path) -> duckdb.DuckDBPyRelation:
    survey = survey_folder(folder, folder)
    known = survey.load(connection, "firms", {}, 0.5).rows
    rows = survey.load(connection, "equity_prices", {"firms": known}, 0.5).rows
    return rows.filter("status = 'used'")


def measure(load: Callable[..., duckdb.DuckDBPyRelation], folder: Path) -> tuple[float, object]:
    with duckdb.connect() as connection:
        start = time.perf_counter()
        rows = load(connection, folder)
        return time.perf_counter() - start, rows.aggregate(TOTALS).fetchall()


def run(folder: Path, scale: float) -> Iterator[str]:
    rows = int(ROWS * scale)
    write_synthetic_prices(folder, rows)
    runs = [(measure(bare, folder), measure(checked, folder)) for _ in range(REPEATS)]
    if any(theirs[1] != ours[1] for theirs, ours in runs):
        sys.exit("The two readings disagree.")
    theirs, ours = (statistics.median(run[side][0] for run in runs) for side in (0, 1))
    yield (
        f"{rows:,} rows: read_csv {theirs:.2f} s, with checks {ours:.2f} s, "
        f"{ours / theirs:.2f} times"
    )
