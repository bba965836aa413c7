"""Runs dbt as a user would, in a folder of its own, and reads what it publishes."""

import csv
import hashlib
import os
import shutil
import signal
import subprocess
import sys
import tempfile
from collections import namedtuple
from dataclasses import dataclass
from pathlib import Path
from typing import ClassVar

import duckdb
from click.testing import CliRunner

import credit_spreads
from credit_spreads.cli import main
from credit_spreads.inputs.survey import survey_folder

PROJECT = Path(__file__).parents[2]
QUOTE = {"firm_id": "A", "date": "2020-01-02", "tenor_years": 5, "spread_bps": 100}
ONE_SCENARIO = ("--vars", "{scenarios: nordic_cds}")  # for a quicker build


def hear_ctrl_c():
    """A background job and its children ignore it."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)


def run_command(*arguments, code=0):
    unset = {"CREDIT_SPREADS_DATA": None, "CREDIT_SPREADS_DB": None}
    result = CliRunner(env=unset).invoke(main, list(map(str, arguments)), catch_exceptions=False)
    assert result.exit_code == code, result.output
    return result


@dataclass
class Workspace:
    folder: Path
    data: Path | None = None
    project: Path = PROJECT
    output: str = ""
    prefix: tuple[str, ...] = ()  # a command that runs dbt
    shared_folder: ClassVar[Path]  # set by conftest.py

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
            "DBT_PROJECT_DIR": str(self.project),
            "DBT_PROFILES_DIR": str(self.project),
            "DBT_LOG_PATH": str(self.folder / "logs"),
            "DBT_LOG_LEVEL_FILE": "none",
            "OPENBLAS_NUM_THREADS": "1",  # the other core has a test of its own
            "DBT_USE_COLORS": "false",
            "PYTHONUNBUFFERED": "1",
        }
        if self.data:
            environment["CREDIT_SPREADS_DATA"] = str(self.data)
        if (parse := self._shared_parse(arguments)).exists():
            environment["DBT_PARTIAL_PARSE_FILE_PATH"] = str(parse)
        dbt = Path(sys.executable).with_name("dbt")
        return subprocess.Popen(
            [*self.prefix, dbt, *arguments, "--target-path", self.folder / "target"],
            cwd=self.folder,
            env=environment,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            preexec_fn=hear_ctrl_c,
        )

    def dbt(self, *arguments):
        """Returns the exit code and keeps the output."""
        process = self.start(*arguments)
        self.output = process.communicate()[0]
        if (parse := self.folder / "target/partial_parse.msgpack").exists():
            Path(shutil.copy(parse, self.folder)).replace(self._shared_parse(arguments))
        return process.returncode

    def _shared_parse(self, arguments):
        """Parsing is a third of a small build, and holds for any build with the same vars."""
        settings = arguments[arguments.index("--vars") + 1] if "--vars" in arguments else ""
        name = hashlib.sha256(f"{self.project} {settings}".encode()).hexdigest()
        return self.shared_folder / f"{name}.msgpack"

    def build(self, *arguments):
        assert self.dbt("build", *arguments) == 0, self.output
        return self

    def command(self, *arguments, code=0):
        """Runs `credit-spreads` on the published file."""
        return run_command(*arguments, "--database", self.database, code=code)

    def rows(self, query, *parameters):
        with credit_spreads.connect(self.database) as connection:
            result = connection.execute(query, parameters)
            row = namedtuple("Row", [column[0] for column in result.description], rename=True)
            rows = [row(*values) for values in result.fetchall()]
        # DuckDB's threads order the rest by chance, and a test could pass on that.
        return rows if "order by" in query.lower() else sorted(rows, key=repr)

    def mapping(self, query, *parameters):
        """The second column by the first, which must not repeat."""
        rows = self.rows(query, *parameters)
        assert len(dict(rows)) == len(rows), rows
        return dict(rows)

    def row(self, query, *parameters):
        (only,) = self.rows(query, *parameters)
        return only

    def value(self, query, *parameters):
        (only,) = self.row(query, *parameters)
        return only

    def analysis(self, name):
        (path,) = (PROJECT / "analyses").rglob(f"{name}.sql")
        return self.rows(path.read_text(encoding="utf-8"))


class Rows(list):
    """A table's rows as dicts, with what was said of its files."""

    def __init__(self, loaded, survey):
        self.survey = survey
        rows = loaded.order("file, line").to_arrow_table().to_pylist()
        super().__init__(row for row in rows if row["status"] != "file")
        self.about = [p for row in rows if row["status"] == "file" for p in row["problems"]]

    def said(self, scope):
        return " ".join(
            f"{p['column_name'] or ''} {p['reason']}" for p in self.about if p["scope"] == scope
        ).strip()

    def used(self, columns):
        """The named cells of the used rows, dates as text, in order."""
        cells = ([row[name] for name in columns.split()] for row in self if row["status"] == "used")
        return sorted(
            (tuple(str(c) if hasattr(c, "year") else c for c in row) for row in cells), key=str
        )


def unindent(text):
    return "\n".join(line.strip() for line in text.splitlines()) + "\n"


def read_table(folder, table):
    """The rows carry the survey, for what it skipped and asked."""
    with tempfile.TemporaryDirectory() as work:
        connection, survey = duckdb.connect(), survey_folder(folder, Path(work))
        referenced = {}
        for name in dict.fromkeys(["firms", "bonds", table]):
            rows, errors = survey.load(connection, name, dict(referenced), max_rejected_share=0.5)
            for error in errors.values():
                raise error
            if name == table:
                return Rows(rows, survey)
            referenced[name] = rows


def write_tables(folder, tables):
    """Write each list of dicts as <name>.csv; a key that a row lacks is an empty cell."""
    folder.mkdir(parents=True, exist_ok=True)
    for name, rows in tables.items():
        (folder / name).parent.mkdir(exist_ok=True)
        with (folder / f"{name}.csv").open("w", newline="", encoding="utf-8") as stream:
            writer = csv.DictWriter(stream, list(dict.fromkeys(key for row in rows for key in row)))
            writer.writeheader()
            writer.writerows(rows)
    return folder
