"""Times functions and whole processes, and stops the benchmark when results disagree."""

import json
import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

PROJECT = Path(__file__).parents[1]


class Checkout(NamedTuple):
    project: Path
    dbt: Path


THIS = Checkout(PROJECT, Path(sys.executable).with_name("dbt"))


class Usage(NamedTuple):
    seconds: float
    peak_gb: float
    disk_gb: float  # the most that its folder held

    def __str__(self) -> str:
        return f"{self.seconds:,.1f} s, {self.peak_gb:.1f} GB"


def median_seconds(*works: Callable[[], object], repeats: int = 5) -> list[float]:
    """The works take turns, so that a busy moment hits them alike."""

    def timed(work: Callable[[], object]) -> float:
        start = time.perf_counter()
        work()
        return time.perf_counter() - start

    rounds = [[timed(work) for work in works] for _ in range(repeats)]
    return [statistics.median(times) for times in zip(*rounds, strict=True)]


def require_agreement(name: str, ours: ArrayLike, theirs: ArrayLike, **tolerances: float) -> None:
    np.testing.assert_allclose(ours, theirs, err_msg=f"{name}: the results disagree", **tolerances)


def run_process(
    command: Sequence[str | Path], folder: Path, cwd: Path = PROJECT, **variables: str
) -> Usage:
    environment = {
        name: value
        for name, value in os.environ.items()
        if not name.startswith(("DBT_", "CREDIT_SPREADS_"))
    }
    folder.mkdir(exist_ok=True)
    log, start = folder / "output.txt", time.perf_counter()
    # A child's peak memory starts at its parent's, so a small process goes in between.
    launcher = (
        "import resource, subprocess, sys; code = subprocess.call(sys.argv[1:]);"
        "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss); sys.exit(code)"
    )
    with log.open("w") as stream:
        process = subprocess.Popen(
            [sys.executable, "-c", launcher, *command],
            cwd=cwd,
            env=environment | variables,
            stdout=stream,
            stderr=stream,
        )
        disk = 0
        while process.poll() is None:
            disk = max(disk, _bytes_in(folder))
            time.sleep(0.1)
    seconds, output = time.perf_counter() - start, log.read_text()
    if process.returncode:
        sys.exit(output[-5000:])
    memory = int(output.split()[-1]) * (1 if sys.platform == "darwin" else 1024)
    return Usage(seconds, memory / 1e9, max(disk, _bytes_in(folder)) / 1e9)


def _bytes_in(folder: Path) -> int:
    """Of the databases, their logs and what they spill. A file with two names counts once."""
    try:
        files = [*folder.glob("*.duckdb*"), *folder.glob("*.tmp/*")]
        return sum({(own := path.stat()).st_ino: own.st_size for path in files}.values())
    except FileNotFoundError:
        return 0


def run_dbt(
    folder: Path, *arguments: str | Path, checkout: Checkout = THIS, **variables: str
) -> Usage:
    """`dbt build`, start-up included, with all that it writes in `folder`."""
    return run_process(
        [checkout.dbt, "build", *arguments],
        folder,
        checkout.project,
        CREDIT_SPREADS_DB=str(folder / "credit_spreads.duckdb"),
        DBT_TARGET_PATH=str(folder),
        DBT_LOG_PATH=str(folder),
        **variables,
    )


def slowest_steps(folder: Path, count: int = 10) -> str:
    results = json.loads((folder / "run_results.json").read_bytes())["results"]
    times = sorted((r["execution_time"], r["unique_id"].split(".")[2]) for r in results)[::-1]
    total = sum(seconds for seconds, _ in times)
    shares = ", ".join(f"{name} {seconds / total:.0%}" for seconds, name in times[:count])
    return f"  slowest of {len(times)} steps: {shares}"
