"""A build keeps what cannot have changed, and publishes what a full build would."""

import json
import re
import shutil

import duckdb
import pandas as pd
import pytest
from credit_spreads.publishing.fingerprint import fingerprint
from credit_spreads.publishing.reuse import Reuse

from credit_spreads.memory import limit_memory
from harness import Workspace, write_tables
from worked_market import worked_market

# So few rows to a pass that every summary takes several.
SETTINGS = ("--vars", "{rows_per_pass: 500}")


@pytest.fixture(scope="module")
def rebuilt(worked, tmp_path_factory):
    """The worked market, reached by adding, changing and removing scenarios in a built one."""
    folder = tmp_path_factory.mktemp("reuse")
    data = shutil.copytree(worked.data, folder / "data")
    earlier = [
        row | {"recovery_rate": 0.6} if row["scenario"] == "flat_recovery" else row
        for row in worked_market()["scenarios"]
        if row["scenario"] not in ("calibrated", "trimmed_summary")
    ]
    write_tables(data, {"scenarios": [*earlier, {"scenario": "removed", "trim_share": 0.1}]})
    workspace = Workspace(folder, data).build(*SETTINGS)
    shutil.copy(worked.data / "scenarios.csv", data)
    return workspace.build(*SETTINGS)


def sorted_table(workspace, name):
    with duckdb.connect(workspace.database, read_only=True) as warehouse:
        frame = warehouse.table(name).df()
    # The columns of a key come first, and rounding keeps float noise out of the order.
    floats = list(frame.select_dtypes("float64"))
    order = sorted(frame, key=floats.__contains__)
    return frame.loc[frame.round(dict.fromkeys(floats, 4)).sort_values(order).index].reset_index(
        drop=True
    )


def test_changing_scenarios_gives_the_tables_of_a_full_build(worked, rebuilt):
    tables = worked.rows("select table_name from duckdb_tables() where schema_name = 'main'")
    assert len(tables) > 60
    for (name,) in tables:
        full, kept = (sorted_table(w, name) for w in (worked, rebuilt))
        if name == "build_info":
            full, kept = full.drop(columns="settings"), kept.drop(columns="settings")
        pd.testing.assert_frame_equal(full, kept, obj=name, rtol=1e-6, atol=1e-6)


def test_only_the_changed_scenarios_are_priced(rebuilt):
    results = json.loads((rebuilt.folder / "target/run_results.json").read_bytes())["results"]
    said = {result["unique_id"].split(".")[2]: result["message"] for result in results}
    # The new one, the changed one, and its child and grandchild.
    assert said["fct_model_spreads"] == "4 passes"
    assert int(re.match(r"\d+", said["int_observation_statistics"])[0]) >= 3 * 4
    for name in ("raw_equity_prices", "fct_firm_days", "int_regression_results"):
        assert said[name] == "reused"


@pytest.fixture
def project(tmp_path, monkeypatch):
    (tmp_path / "models").mkdir()
    write_tables(tmp_path / "data", {"firms": [{"firm_id": "A"}]})
    monkeypatch.setenv("CREDIT_SPREADS_DATA", str(tmp_path / "data"))
    return tmp_path


@pytest.mark.parametrize(
    ("file", "matters"),
    [
        ("data/firms.csv", True),
        ("data/rates.csv", True),
        ("data/sources.yml", True),
        ("data/SYNTHETIC.txt", True),
        ("models/new.sql", True),
        ("dbt_project.yml", True),
        ("data/scenarios.csv", False),
        ("data/any name.dat", True),
    ],
)
def test_any_change_but_to_the_scenarios_means_a_full_build(project, file, matters):
    before = fingerprint(project, "")
    with (project / file).open("a") as stream:
        stream.write("\n")
    assert (fingerprint(project, "") not in (before, None)) == matters


def test_only_a_published_build_on_the_same_settings_is_reused(project):
    reuse = Reuse(duckdb.connect(), project / "record.json")  # as in a notebook, one for all builds

    def run(settings="", may_reuse=True, publishes=True, meanwhile=lambda: None):
        reuse.begin(
            {"a": {"parents": [], "is_table": True, "meta": {}}}, project, settings, may_reuse
        )
        plan = reuse.plan("a", exists=True)
        meanwhile()
        if publishes:
            reuse.record()
        return plan.is_reused

    assert [run(), run(), run(may_reuse=False), run("a var"), run()] == [0, 1, 0, 0, 0]
    assert [run(publishes=False), run()] == [1, 0]
    run(meanwhile=(project / "data/rates.csv").touch)
    (project / "data/rates.csv").unlink()
    assert not run()


@pytest.mark.parametrize(
    ("machine", "asked", "limit"),
    [("16GiB", "", "3.7 GiB"), ("1GiB", "", "1.0 GiB"), ("1GiB", "2 gib", "2.0 GiB")],
)
def test_the_memory_limit(monkeypatch, machine, asked, limit):
    monkeypatch.setenv("CREDIT_SPREADS_MEMORY", asked)
    connection = duckdb.connect(config={"memory_limit": machine})
    limit_memory(connection)
    assert connection.sql("select current_setting('memory_limit')").fetchall() == [(limit,)]
