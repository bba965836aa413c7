"""python -m benchmarks [PART ...] [--scale SHARE] [--folder FOLDER]"""

import compileall
import os
import platform
import tempfile
from importlib.metadata import version
from pathlib import Path

import click

from benchmarks import builds, kernels, rating_table, read_csv, trace
from benchmarks.measuring import PROJECT

PARTS = {
    "kernels": kernels.run,
    "read_csv": read_csv.run,
    "one_firm": builds.run_one_firm,
    "rating_table": rating_table.run,
    "million": builds.run_million,
    "many_firms": builds.run_many_firms,
    "growth": builds.run_growth,
    "ten_million": builds.run_ten_million,
    "trace": trace.run_cleaning,
    "bond_market": trace.run_market,
}


@click.command()
@click.argument("parts", nargs=-1, type=click.Choice(list(PARTS)))
@click.option("--scale", default=1.0, help="Shrink the data to this share, as in 0.1.")
@click.option(
    "--folder", type=click.Path(exists=True), help="Where to work. ten_million needs 65 GB."
)
def main(parts: tuple[str, ...], scale: float, folder: str | None) -> None:
    """Run the benchmark, or some parts of it."""
    libraries = ("duckdb", "dbt-core", "numpy", "pandas", "merton", "QuantLib")
    print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}")
    print(", ".join(f"{name} {version(name)}" for name in libraries))
    # As pip does for the release, and for any user's install.
    compileall.compile_dir(PROJECT / "python_udfs", quiet=1)
    with tempfile.TemporaryDirectory(dir=folder) as shared:  # where the release is installed once
        for part in parts or PARTS:
            print(f"\n{part}", flush=True)
            with tempfile.TemporaryDirectory(dir=shared) as work:
                for line in PARTS[part](Path(work).absolute(), scale):
                    print(f"  {line}", flush=True)


main()
