"""Whole builds: the demo beside an empty project, and a large market beside a tenth of it."""

import shutil
import statistics
from collections.abc import Generator, Iterator
from functools import partial
from pathlib import Path

import duckdb

from benchmarks.measuring import Usage, median_seconds, run_dbt, slowest_steps
from credit_spreads.demo.market import write_demo_market
from credit_spreads.results.analyses import find_analysis

FIRMS = 900
MEMORY = "2GB"
QUERIES = {
    "the stored table": find_analysis("nordic_table_6_1").sql,
    "means from fct_model_spreads": """
        select period, rating_bucket, avg(model_spread_bps), avg(observed_spread_bps)
        from fct_model_spreads join dim_periods on date between start_date and end_date
        where scenario = 'nordic_cds' and period_set = 'nordic' group by all""",
    "medians from fct_model_spreads": """
        select year(date), rating_bucket, median(explained_share)
        from fct_model_spreads where scenario = 'feldhutter_schaefer' group by all""",
}


def run_demo(folder: Path, scale: float) -> Iterator[str]:
    """Each build is a first one, in a folder of its own."""
    empty = folder / "empty"
    (empty / "models").mkdir(parents=True)
    (empty / "models/nothing.sql").write_text("select 1 as one where false")
    (empty / "dbt_project.yml").write_text(
        "{name: empty, profile: empty, flags: {send_anonymous_usage_stats: false}}"
    )
    (empty / "profiles.yml").write_text(
        "empty: {target: local, outputs: {local: {type: duckdb, "
        """path: "{{ env_var('DBT_TARGET_PATH') }}/empty.duckdb"}}}"""
    )
    options = ["--project-dir", empty, "--profiles-dir", empty]
    bare = [run_dbt(folder / f"before{n}", *options).seconds for n in range(3)]
    demo = run_dbt(folder / "demo")
    bare += [run_dbt(folder / f"after{n}", *options).seconds for n in range(3)]
    seconds = statistics.median(bare)
    yield f"{demo} beside {seconds:.1f} s for one empty model, {demo.seconds / seconds:.1f} times"
    yield slowest_steps(folder / "demo")


def run_scale(folder: Path, scale: float) -> Iterator[str]:
    small, large = folder / "small", folder / "large"
    first = yield from _build_market(small, max(int(FIRMS * scale / 10), 2))
    (small / "data/scenarios.csv").write_text("scenario,recovery_rate\nadded,0.5\n")
    again = _build(small)
    yield f"one scenario added: {again}, {again.seconds / first.seconds:.2f} of the first build"
    yield slowest_steps(small, 5)
    shutil.rmtree(small)

    second = yield from _build_market(large, max(int(FIRMS * scale), 2))
    yield f"the large build took {second.seconds / first.seconds:.1f} times as long"
    for name, query in QUERIES.items():
        (seconds,) = median_seconds(partial(_ask, large, query))
        yield f"query, {name}: {seconds:.2f} s"


def _build(folder: Path) -> Usage:
    return run_dbt(folder, CREDIT_SPREADS_DATA=str(folder / "data"), CREDIT_SPREADS_MEMORY=MEMORY)


def _build_market(folder: Path, firms: int) -> Generator[str, None, Usage]:
    write_demo_market(folder / "data", firms, is_liquid=True)
    usage = _build(folder)
    tables = ("fct_observed_spreads", "fct_firm_days", "fct_model_spreads")
    observed, days, priced = (_ask(folder, f"select count(*) from {t}")[0][0] for t in tables)
    sizes = {path.stem: path.stat().st_size / 1e9 for path in folder.glob("*.duckdb")}
    yield f"{observed:,} observations, {days:,} firm-days, {priced:,} prices, in {MEMORY}: {usage}"
    yield f"  file {sizes['credit_spreads']:.1f} GB, {sum(sizes.values()):.1f} GB with private ones"
    yield slowest_steps(folder)
    return usage


def _ask(folder: Path, query: str) -> list[tuple]:
    """On a new connection, so that DuckDB has nothing cached."""
    with duckdb.connect(folder / "credit_spreads.duckdb", read_only=True) as warehouse:
        return warehouse.execute(query).fetchall()
