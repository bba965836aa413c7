"""Only a complete, passing build replaces the published file, and that file stands alone."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import duckdb
import pytest

import credit_spreads
from credit_spreads.publishing.build import Build
from credit_spreads.publishing.finite_numbers import non_finite_columns
from credit_spreads.publishing.warehouse_file import PublishError, check_destination
from harness import ONE_SCENARIO, PROJECT, QUOTE, Workspace, write_tables

OLD_DUCKDB = Path(sys.prefix) / "duckdb-1.4"

OLD_CLIENT = """
import sys, duckdb
assert duckdb.__version__.startswith("1.4."), duckdb.__version__
sql = duckdb.connect(sys.argv[1], read_only=True).sql
for _, schema, name, *_ in sql("from information_schema.tables").fetchall():
    sql(f"select max(columns(*)) from {schema}.{name}").fetchall()
    print(name)
bare = sql("from duckdb_columns() where not internal and coalesce(comment, '') = ''")
bare = bare.filter("schema_name <> 'backing'").fetchall()
assert not bare, bare
"""


@pytest.fixture
def changed(published, tmp_path):
    """A published file and new data, which a test must not manage to publish over it."""
    workspace = Workspace(tmp_path, write_tables(tmp_path / "data", {"cds_quotes": [QUOTE]}))
    shutil.copy(published.database, workspace.database)
    before = workspace.database.read_bytes()
    yield workspace
    assert workspace.database.read_bytes() == before


def test_absent_tables_leave_results_empty_and_are_named(published):
    workspace, output = published, published.output
    assert workspace.value("select count(*) from fct_model_spreads") == 0
    reasons = workspace.rows("select distinct reason from excluded_observations order by 1")
    assert reasons == [("unknown_bond",), ("unknown_firm",)]
    assert f"Published {workspace.database}" in output
    assert "No spread was priced, because " in output and "frims.csv" in output
    missing = {name for (name,) in workspace.rows("select table_name from missing_inputs")}
    assert {"firms", "rates"} <= missing
    assert not workspace.value("select is_demo from build_info")


def test_a_missing_column_stops_the_build(changed):
    (changed.data / "firms.csv").write_text("firm_id\nA\n")
    assert changed.dbt("build") != 0
    assert "firms.csv: lacks the required column currency" in changed.output
    assert f"{changed.database} is unchanged" in changed.output


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("a,nordic_cdss", "line 2: based_on 'nordic_cdss' is not one of: a, bharath_shumway"),
        ("a,b\nb,a\nc,a", "based_on leads in a circle"),
        ("nordic_cds,", "line 2: nordic_cds is a built-in scenario"),
    ],
)
def test_a_bad_scenario_stops_the_build(changed, rows, message):
    (changed.data / "scenarios.csv").write_text(f"scenario,based_on\n{rows}\n")
    assert changed.dbt("build", "--select", "+dim_scenarios") != 0
    assert message in changed.output


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ("{scenarios: [nordic_cds, nordic]}", "The var scenarios may name only: bharath_shumway, "),
        ("{unrated_by: shadows}", "The var unrated_by must be one of: NR, shadow,"),
    ],
)
def test_a_bad_var_stops_the_build(changed, settings, message):
    assert changed.dbt("build", "--select", "+dim_scenarios", "--vars", settings) != 0
    assert message in changed.output


def test_a_bad_regression_stops_the_build(changed):
    (changed.data / "regressions.csv").write_text("regression,regressors\nmine,sector levrage\n")
    assert changed.dbt("build", "--select", "+stg_regressions") != 0
    assert "regressions.csv line 2: regressor 'levrage' is not one of: amihud, a" in changed.output


def test_a_failing_test_publishes_nothing(changed, tmp_path):
    changed.project = tmp_path / "project"
    for name in ("analyses", "macros", "models", "seeds", "tests/generic"):
        shutil.copytree(PROJECT / name, changed.project / name)
    for name in ("dbt_project.yml", "profiles.yml"):
        shutil.copy(PROJECT / name, changed.project)
    (changed.project / "tests/planted_failure.sql").write_text("select 1")
    assert changed.dbt("build", *ONE_SCENARIO) != 0
    assert "Not published: the build failed" in changed.output


def test_nan_or_infinity_publishes_nothing_and_is_named(tmp_path, monkeypatch):
    monkeypatch.setenv("CREDIT_SPREADS_DB", str(tmp_path / "published.duckdb"))
    with duckdb.connect(tmp_path / "work.duckdb") as connection:
        connection.execute("""
            attach ':memory:' as marts;
            create schema marts.backing;
            create table marts.fine as select 1::double as a, null::float as b, 'inf' as text;
            create table marts.spreads as from values (1::double, 1::double), (2, 'nan') t(a, b);
            create table marts.backing.slopes as select '-inf'::float as "Per cent"
        """)
        outcome = Build(connection).finish([], is_complete=True)
    assert "Not published: NaN or infinity in slopes.Per cent, spreads.b. " in outcome.error
    assert not (tmp_path / "published.duckdb").exists()


@pytest.mark.parametrize("value", ["nan", "-nan", "inf", "-inf"])
@pytest.mark.parametrize("kind", ["double", "float"])
def test_one_non_finite_number_is_found_in_a_large_stored_table(tmp_path, kind, value):
    with duckdb.connect(tmp_path / "marts.duckdb") as connection:
        connection.execute(f"""
            create table spreads as
            select
                if(range = 200000, '{value}', nullif(range % 7, 0)::{kind}) as bad,
                nullif(range % 7, 0)::{kind} as good
            from range(300000);
            checkpoint
        """)
        assert non_finite_columns(connection) == ["spreads.bad"]


@pytest.mark.parametrize("command", ["run", "build --exclude rejected_rows"])
def test_a_partial_run_publishes_nothing(changed, command):
    changed.dbt(*command.split(), *ONE_SCENARIO)
    assert "Not published" in changed.output


def test_a_dry_run_passes_and_publishes_nothing(changed):
    assert changed.dbt("build", "--empty", *ONE_SCENARIO) == 0
    assert "Not published: this was not a complete" in changed.output


def test_later_runs_leave_the_published_file_alone_even_while_it_is_held(tmp_path):
    workspace = Workspace(tmp_path, write_tables(tmp_path / "data", {"cds_quotes": [QUOTE]}))
    before = workspace.build(*ONE_SCENARIO).database.read_bytes()
    marts = tmp_path / "target/marts.duckdb"
    assert workspace.dbt("show", "--select", "excluded_observations", *ONE_SCENARIO) == 0
    assert "A_5Y" in workspace.output and marts.samefile(workspace.database)
    assert workspace.dbt("run", "--select", "dim_firms", *ONE_SCENARIO) == 0
    assert workspace.database.read_bytes() == before and not marts.samefile(workspace.database)

    marts.unlink()
    marts.hardlink_to(workspace.database)
    with duckdb.connect(workspace.database):
        assert workspace.dbt("run", "--select", "dim_firms", *ONE_SCENARIO) == 0, workspace.output
    assert workspace.database.read_bytes() == before

    marts.unlink()
    marts.hardlink_to(workspace.database)
    write_tables(workspace.data, {"cds_quotes": [QUOTE | {"firm_id": "B"}]})
    assert workspace.build(*ONE_SCENARIO).value("select firm_id from excluded_observations") == "B"


def test_someone_elses_file_is_never_replaced(tmp_path):
    (tmp_path / "thesis.tex").write_text("years of work")
    with duckdb.connect(tmp_path / "own.duckdb") as connection:
        connection.execute("create table mine as select 1; checkpoint")
        for name in ("thesis.tex", "own.duckdb"):
            with pytest.raises(PublishError, match="not a credit-spreads warehouse"):
                check_destination(tmp_path / name, tmp_path / "target")
    with pytest.raises(PublishError, match="not a credit-spreads warehouse"):
        check_destination(tmp_path / "own.duckdb", tmp_path / "target")


def test_connect_is_read_only_and_has_the_functions(published):
    with credit_spreads.connect(published.database) as connection:
        assert connection.sql("select merton_spread(0, 0.2, 0, 0, 1, 0.4)").fetchall() == [(0,)]
        with pytest.raises(duckdb.Error, match="read-only"):
            connection.execute("delete from build_info")


def test_connections_coexist_and_a_new_one_sees_a_replaced_file(tmp_path):
    path, connections = tmp_path / "warehouse.duckdb", []
    for edition in range(3):
        with duckdb.connect(tmp_path / "next.duckdb") as connection:
            connection.execute(f"create table editions as select {edition}")
        (tmp_path / "next.duckdb").replace(path)
        connections.append(credit_spreads.connect(path))
    # pandas and other DB-API clients query through a cursor.
    seen = [connection.cursor().execute("from editions").fetchall() for connection in connections]
    assert seen == [[(0,)], [(1,)], [(2,)]]


def test_a_renamed_copy_opens_in_duckdb_1_4_with_comments(demo, tmp_path):
    assert OLD_DUCKDB.exists(), "run `make test`, which installs the old client"
    copy = shutil.copy(demo.database, tmp_path / "renamed copy.db")
    result = subprocess.run(
        [sys.executable, "-S", "-c", OLD_CLIENT, copy],
        env=os.environ | {"PYTHONPATH": str(OLD_DUCKDB)},
        capture_output=True,
        text=True,
    )
    assert result.returncode == 0, result.stderr
    marts = {path.stem for path in (PROJECT / "models/marts").rglob("*.sql")}
    assert marts <= set(result.stdout.split())
