"""Runs dbt as a user would, in a folder of its own, and reads what it publishes."""

import csv
import os
import subprocess
import sys
from collections import namedtuple
from dataclasses import dataclass
from pathlib import Path

import credit_spreads

PROJECT = Path(__file__).parents[2]


@dataclass
class Workspace:
    folder: Path
    data: Path | None = None
    project: Path = PROJECT
    output: str = ""

    @property
    def database(self):
        return self.folder / "credit_spreads.duckdb"

    def start(self, *arguments):
        environment = {
            name: value
            for name, value in os.environ.items()
            if not name.startswith(("CREDIT_SPREADS_", "DBT_"))
        }
        environment |= {
            "CREDIT_SPREADS_DB": str(self.database),
            "DBT_TARGET_PATH": str(self.folder / "target"),
            "DBT_LOG_PATH": str(self.folder / "logs"),
            "DBT_USE_COLORS": "false",
            "PYTHONUNBUFFERED": "1",
        }
        if self.data:
            environment["CREDIT_SPREADS_DATA"] = str(self.data)
        return subprocess.Popen(
            [Path(sys.executable).with_name("dbt"), *arguments],
            cwd=self.project,
            env=environment,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
        )

    def dbt(self, *arguments):
        """Returns the exit code and keeps the output."""
        process = self.start(*arguments)
        self.output = process.communicate()[0]
        return process.returncode

    def build(self, *arguments):
        assert self.dbt("build", *arguments) == 0, self.output
        return self

    def rows(self, query, *parameters):
        with credit_spreads.connect(self.database) as connection:
            result = connection.execute(query, parameters)
            row = namedtuple("Row", [column[0] for column in result.description], rename=True)
            return [row(*values) for values in result.fetchall()]

    def row(self, query, *parameters):
        (only,) = self.rows(query, *parameters)
        return only

    def value(self, query, *parameters):
        (only,) = self.row(query, *parameters)
        return only

    def analysis(self, name):
        (path,) = (PROJECT / "analyses").rglob(f"{name}.sql")
        return self.rows(path.read_text(encoding="utf-8"))


def write_tables(folder, tables):
    """Write each list of dicts as <name>.csv; a key that a row lacks is an empty cell."""
    folder.mkdir(parents=True, exist_ok=True)
    for name, rows in tables.items():
        with (folder / f"{name}.csv").open("w", newline="", encoding="utf-8") as stream:
            writer = csv.DictWriter(stream, list(dict.fromkeys(key for row in rows for key in row)))
            writer.writeheader()
            writer.writerows(rows)
    return folder
