"""The command line: exit codes, errors, filters and exports."""

import csv
import io
import json
import re
import signal
import subprocess
import sys
from pathlib import Path

import duckdb
import filelock
import pytest

from credit_spreads.cli import main
from credit_spreads.launcher import project_vars
from credit_spreads.results.analyses import list_analyses
from credit_spreads.results.dictionary import data_dictionary
from harness import PROJECT, Workspace, hear_ctrl_c, run_command, write_tables


def csv_rows(result):
    return list(csv.DictReader(io.StringIO(result.stdout)))


@pytest.mark.parametrize("name", main.commands)
def test_help_explains_every_command_and_option(name):
    assert main.commands[name].help.splitlines()[0] in run_command(name, "--help").stdout
    assert all(option.help for option in main.commands[name].params if option.opts[0][0] == "-")


@pytest.mark.parametrize(
    ("arguments", "code", "message"),
    [
        (["table", "nordic_tabel_6_1"], 1, "Did you mean nordic_table_6_1?"),
        (["table", "nordic_table_6_1", "--scenario", "x"], 1, "Choose from: bharath_shumway,"),
        (["table", "nordic_table_6_1", "--period-set", "x"], 1, "Choose from: all, crises,"),
        (["table", "unrated_table_6", "--scenario", "book"], 1, "has no scenarios"),
        (["table", "unrated_table_6", "--period-set", "own"], 1, "has no periods"),
        (["table", "unrated_table_6", "--out", "x.pdf"], 2, "Give --format"),
        (["sql", "selec 1"], 1, "syntax error"),
        (["sql", "drop table dim_firms"], 1, "read-only"),
        (["sql", " "], 2, "empty"),
        (["report", "--scenario", "x"], 1, "There is no scenario 'x'"),
        (["build", "--data", "nowhere"], 2, "does not exist"),
        (["build", "--memory", "2"], 2, "Give a size such as 2GB"),
        (["build", "--var", "ewma=1"], 2, "ewma_lambda"),
        (["build", "--var", "ewma_lambda=0,94"], 2, "needs a value like 0.98"),
    ],
)
def test_a_mistake_gets_one_line(worked, arguments, code, message):
    (line,) = worked.command(*arguments, code=code).stderr.splitlines()
    assert message in line


def test_a_missing_or_foreign_file_gets_one_line(tmp_path):
    (tmp_path / "text").write_text("firm_id\n" * 999)
    duckdb.connect(tmp_path / "other").close()
    for name, message in [("none", "Run `credit-"), ("text", "Cannot open"), ("other", "is not a")]:
        (line,) = run_command("report", "--database", tmp_path / name, code=1).stderr.splitlines()
        assert message in line


def test_a_table_is_never_written_over_a_database(worked, tmp_path):
    duckdb.connect(tmp_path / "own").close()
    result = worked.command("sql", "select 1", "--format", "csv", "--out", tmp_path / "own", code=2)
    assert "is a database" in result.stderr


def test_build_info_records_every_var(worked):
    assert json.loads(worked.value("select settings from build_info")) == project_vars()


def test_sql_has_the_functions_without_a_warehouse(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    result = run_command("sql", "select put_price(900, 850, 0.25, 0.015, 0, 2) as put")
    assert result.stdout.split()[-1].startswith("87.07142")


def test_the_list_names_every_analysis():
    names = [line.split()[0] for line in run_command("table").stdout.splitlines()]
    assert sorted(names) == sorted(path.stem for path in (PROJECT / "analyses").rglob("*.sql"))
    assert names.index("norwegian_table_9") < names.index("norwegian_table_10")


def test_a_studys_table_runs_on_the_users_scenario_and_periods(worked):
    options = ["--scenario", "book", "--period-set", "own", "--format", "csv"]
    rows = csv_rows(worked.command("table", "norwegian_table_13", *options))
    assert {row["scenario"] for row in rows} == {"book"}
    (late,) = [row for row in rows if (row["sector"], row["period"]) == ("all", "late")]
    assert float(late["median_model_spread_bps"]) == pytest.approx(
        worked.value("""select median(model_spread_bps) from fct_model_spreads
            where scenario = 'book' and instrument_type = 'bond'
                and date between '2020-02-03' and '2020-10-20'""")
    )


@pytest.mark.parametrize("analysis", list_analyses(), ids=lambda analysis: analysis.name)
def test_every_analysis_with_periods_takes_another_set(demo, analysis):
    has_periods = re.search(r"(?m)^ *(where|and) .*period_set", analysis.sql)
    arguments = ["table", analysis.name, "--period-set", "crises", "--format", "csv"]
    rows = csv_rows(demo.command(*arguments, code=0 if has_periods else 1))
    assert bool(rows) == bool(has_periods)
    assert {row.get("period", "all") for row in rows} <= {"all", "covid", "financial_crisis"}


def test_a_table_without_years_says_how_to_get_them(worked, tmp_path):
    arguments = ["norwegian_table_13", "--period-set", "year", "--out", tmp_path / "a.xlsx"]
    assert "periods.csv" in worked.command("table", *arguments).stderr


def test_an_empty_table_says_why(worked):
    assert (
        "no unrated issue has an implied rating"
        in worked.command("table", "unrated_premium").stdout
    )


def test_parquet_files_hold_every_table(worked, tmp_path):
    worked.command("export", tmp_path / "it's here")
    tables = worked.rows("select table_schema, table_name from information_schema.tables")
    tables = [table for table in tables if table.table_schema != "backing"]
    assert len(list(tmp_path.rglob("*.parquet"))) == len(tables)
    for schema, name in tables:
        size = worked.value(f"select count(*) from {schema}.{name}")
        path = tmp_path / "it's here" / schema.replace("main", "") / f"{name}.parquet"
        assert len(duckdb.read_parquet(str(path))) == size


def test_a_second_build_of_one_file_is_refused(tmp_path):
    database = tmp_path / "shared.duckdb"
    with filelock.FileLock(tmp_path / "shared.duckdb.work/lock"):
        result = run_command("build", "--database", database, code=1)
    assert "Another build" in result.stderr
    assert not database.exists()


def test_a_build_that_fails_names_the_file_and_cause_in_one_line(tmp_path):
    data = write_tables(tmp_path / "data", {"firms": [{"firm_id": "A"}]})
    result = run_command("build", "--data", data, "--database", tmp_path / "a.duckdb", code=1)
    *progress, error = result.stderr.splitlines()
    assert all(line.startswith(("Reading", "Building")) for line in progress)
    assert re.match(r"Error: Not published.*firms.csv.*currency", error)


def test_ctrl_c_ends_a_build_with_130(tmp_path):
    command = [Path(sys.executable).with_name("credit-spreads"), "build", "--database", "a.duckdb"]
    with subprocess.Popen(
        command,
        cwd=tmp_path,
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=hear_ctrl_c,
    ) as build:
        next(line for line in build.stderr if line.startswith("Building"))
        build.send_signal(signal.SIGINT)
        assert "Traceback" not in build.stderr.read()
    assert build.returncode == 130
    assert not (tmp_path / "a.duckdb").exists()


def test_dbt_docs_generate_describes_the_marts_and_leaves_the_file_alone(worked, tmp_path):
    (tmp_path / "target").mkdir()
    for name in ("work.duckdb", "marts.duckdb"):
        (tmp_path / "target" / name).write_bytes((worked.folder / "target" / name).read_bytes())
    copy = Workspace(tmp_path, worked.data)
    assert copy.dbt("docs", "generate") == 0, copy.output
    catalog = json.loads((tmp_path / "target/catalog.json").read_text())
    assert catalog["nodes"]["model.credit_spreads.fct_model_spreads"]["columns"]["leverage"][
        "comment"
    ]
    assert not copy.database.exists()


def test_the_data_dictionary_is_current():
    written = (PROJECT / "docs/dictionary.md").read_text(encoding="utf-8")
    assert written == data_dictionary(), "run make dictionary"


@pytest.mark.parametrize(
    "query", re.findall(r"```sql\n(.*?)```", (PROJECT / "docs/queries.md").read_text("utf-8"), re.S)
)
def test_the_documented_queries_find_rows(demo, query):
    assert demo.rows(query)
