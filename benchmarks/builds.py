"""Whole builds, beside the first release: one firm, a large market and ten times that."""

import json
import re
import shutil
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import NamedTuple

import duckdb

from benchmarks.measuring import (
    THIS,
    Checkout,
    Usage,
    median_seconds,
    require_agreement,
    run_dbt,
    slowest_steps,
)
from benchmarks.plain_market import write_plain_market
from benchmarks.release import COMMIT, install_release
from credit_spreads.demo.market import write_demo_market
from credit_spreads.sql_text import literal

FIRMS_PER_MILLION = 90
MEMORY = "2GB"
FORECAST_STEPS = "_fair_|rating_fits|int_fitted_|fitted_rating_factors|firm_predictors"
MEANS = """
    select period, rating_bucket, avg(model_spread_bps), avg(observed_spread_bps)
    from fct_model_spreads join dim_periods on date between start_date and end_date
    where scenario = 'nordic_cds' and period_set = 'nordic' group by all order by all"""


class Built(NamedTuple):
    usage: Usage
    file: Path
    steps: str

    @property
    def file_gb(self) -> float:
        return self.file.stat().st_size / 1e9

    def __str__(self) -> str:
        return f"{self.usage}, file {self.file_gb:.2f} GB, disk {self.usage.disk_gb:.2f} GB"


def run_one_firm(folder: Path, scale: float) -> Iterator[str]:
    checkouts = [install_release(folder.parent), THIS]
    for days, quote_every in ((1000, 21), (5000, 1)):
        data = folder / f"data{days}"
        write_plain_market(data, 1, days, quote_every)
        builds = (partial(_build, own, data, folder / "build") for own in checkouts)
        before, now = median_seconds(*builds)
        yield (
            f"{days:,} days, quoted every {quote_every}: "
            f"{now:.1f} s beside {before:.1f} s at {COMMIT}, {now / before:.2f} of the time"
        )


def run_million(folder: Path, scale: float) -> Iterator[str]:
    yield from _beside_release(folder, _write_market(folder / "data", scale))


def run_ten_million(folder: Path, scale: float) -> Iterator[str]:
    yield from _beside_release(folder, _write_market(folder / "data", 10 * scale))


def run_growth(folder: Path, scale: float) -> Iterator[str]:
    seconds = []
    for millions in (scale, 10 * scale):
        built = _build(THIS, _write_market(folder / f"data{millions}", millions), folder / "build")
        seconds.append(built.usage.seconds)
        (query,) = median_seconds(partial(_ask, built.file, MEANS))
        yield f"{_size(built.file)}: {built}; means by rating in {query:.2f} s"
        yield built.steps
    yield f"ten times the data took {seconds[1] / seconds[0]:.1f} times as long"


def run_many_firms(folder: Path, scale: float) -> Iterator[str]:
    """What leaving each firm out of its own fair spread and rating adds, over twenty years."""
    write_demo_market(folder / "data", max(round(2000 * scale), 2))
    built = _build(THIS, folder / "data", folder / "build")
    yield f"{_size(built.file)}: {built}"
    yield _forecasts_part(folder / "build")
    yield built.steps


def _forecasts_part(folder: Path) -> str:
    results = json.loads((folder / "run_results.json").read_bytes())["results"]
    seconds = {result["unique_id"]: result["execution_time"] for result in results}
    own = sum(time for name, time in seconds.items() if re.search(FORECAST_STEPS, name))
    return f"fair spreads and fitted ratings add {own / (sum(seconds.values()) - own):.1%}"


def _beside_release(folder: Path, data: Path) -> Iterator[str]:
    before = _build(install_release(folder.parent), data, folder / "before")
    now = _build(THIS, data, folder / "now")
    _require_same_prices(now.file, before.file)
    queries = median_seconds(*(partial(_ask, own.file, MEANS) for own in (before, now)))
    yield _size(now.file)
    yield f"at {COMMIT}: {before}; means by rating in {queries[0]:.2f} s"
    yield f"now: {now}; means by rating in {queries[1]:.2f} s"
    yield (
        f"ratios: time {now.usage.seconds / before.usage.seconds:.2f}, "
        f"file {now.file_gb / before.file_gb:.3f}, "
        f"disk {now.usage.disk_gb / before.usage.disk_gb:.2f}, means {queries[1] / queries[0]:.2f}"
    )
    yield _forecasts_part(folder / "now")
    yield now.steps


def _require_same_prices(now: Path, before: Path) -> None:
    """Row by row, since the changelog's corrections exclude a few quotes and move a few yields."""
    with duckdb.connect(now, read_only=True) as warehouse:
        warehouse.execute(f"attach {literal(before)} as release (read_only)")
        spreads = warehouse.sql("""
            select
                ours.model_spread_bps as ours, theirs.model_spread_bps as theirs,
                ours.observed_spread_bps as our_quote, theirs.observed_spread_bps as their_quote,
                ours.maturity_years < 1.02 and instrument_id in (
                    select bond_id from dim_bonds where day_count in ('ACT/360', 'ACT/365')
                ) as is_corrected
            from (from release.fct_model_spreads where scenario = 'nordic_cds') as theirs
            full join (from fct_model_spreads where scenario = 'nordic_cds') as ours
                using (instrument_type, instrument_id, date)
            anti join (
                from excluded_observations where scenario = 'nordic_cds' and reason = 'in_default'
            ) using (instrument_type, instrument_id, date)
        """).df()
    require_agreement("model spreads", spreads.ours, spreads.theirs, rtol=1e-9, atol=1e-12)
    kept = spreads[~spreads.is_corrected]
    require_agreement("observed spreads", kept.our_quote, kept.their_quote, rtol=1e-9)


def _write_market(folder: Path, millions: float) -> Path:
    write_demo_market(folder, max(round(FIRMS_PER_MILLION * millions), 2), is_liquid=True)
    return folder


def _build(checkout: Checkout, data: Path, folder: Path) -> Built:
    """A first build. Its private files are removed, to make room for the next."""
    shutil.rmtree(folder, ignore_errors=True)
    variables = {"CREDIT_SPREADS_DATA": str(data), "CREDIT_SPREADS_MEMORY": MEMORY}
    usage = run_dbt(folder, checkout=checkout, **variables)
    for name in ("work", "marts"):
        (folder / f"{name}.duckdb").unlink()
    return Built(usage, folder / "credit_spreads.duckdb", slowest_steps(folder))


def _size(file: Path) -> str:
    tables = ("fct_observed_spreads", "fct_firm_days", "fct_model_spreads")
    observed, days, priced = (_ask(file, f"select count(*) from {t}")[0][0] for t in tables)
    return f"{observed:,} observations, {days:,} firm-days, {priced:,} prices"


def _ask(file: Path, query: str) -> list[tuple]:
    """On a new connection, so that DuckDB has nothing cached."""
    with duckdb.connect(file, read_only=True) as warehouse:
        return warehouse.execute(query).fetchall()
