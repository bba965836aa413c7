"""The core is plain dbt: batches change no number, models run alone, and a model is one module."""

import json
import shutil

import duckdb
import pandas as pd
import pytest

import credit_spreads
from credit_spreads.memory import limit_memory
from credit_spreads.model_functions import register_model_functions
from credit_spreads.sql_functions import register_functions
from credit_spreads.sql_text import literal
from harness import PROJECT, Workspace

NEW_MODEL = """
from math import nan
from credit_spreads.pricing.model import Model

MODELS = [Model("tenth", lambda claims: claims.leverage / 10, lambda claims: claims.years * nan)]
"""


def sorted_table(workspace, name):
    with duckdb.connect(workspace.database, read_only=True) as warehouse:
        frame = warehouse.sql(f"from {name}").df()
    # The columns of a key come first, and rounding keeps float noise out of the order.
    floats = list(frame.select_dtypes("float64"))
    order = sorted(frame, key=floats.__contains__)
    return frame.loc[frame.round(dict.fromkeys(floats, 4)).sort_values(order).index].reset_index(
        drop=True
    )


def test_a_build_in_batches_gives_the_same_tables(worked, tmp_path):
    batched = Workspace(tmp_path, worked.data).build("--vars", "{rows_per_pass: 500}")
    assert batched.value("select max(firm_group) from backing.int_pricing_points") > 0
    tables = worked.rows("show tables")
    assert len(tables) > 60
    for (name,) in set(tables) - {("build_info",)}:
        whole, parts = (sorted_table(w, name) for w in (worked, batched))
        pd.testing.assert_frame_equal(whole, parts, obj=name, rtol=1e-6, atol=1e-6)


def test_each_models_sql_returns_its_rows_when_run_alone(worked, tmp_path):
    target = worked.folder / "target"
    nodes = json.loads((target / "manifest.json").read_bytes())["nodes"].values()
    models = [n for n in nodes if n["resource_type"] == "model" and n["language"] == "sql"]
    assert len(models) > 100
    with duckdb.connect(shutil.copy(target / "work.duckdb", tmp_path)) as connection:
        connection.execute(f"attach {literal(target / 'marts.duckdb')} (read_only)")
        register_functions(connection)
        register_model_functions(connection)
        for model in models:
            alone, built = (
                connection.sql(f"select count(*) from {rows}").fetchall()
                for rows in (f"({model['compiled_code']}\n)", model["relation_name"])
            )
            assert alone == built, model["name"]


def test_a_new_model_is_one_module_and_one_scenario_row(worked, tmp_path):
    package = shutil.copytree(PROJECT / "python_udfs", tmp_path / "python") / "credit_spreads"
    (package / "pricing/tenth.py").write_text(NEW_MODEL)
    data = shutil.copytree(worked.data, tmp_path / "data")
    (data / "scenarios.csv").write_text("scenario,model\nmine,tenth\n")
    workspace = Workspace(tmp_path, data, prefix=("env", f"PYTHONPATH={package.parent}"))
    rows = workspace.build("--vars", "{scenarios: mine}").rows("""
        select leverage, model_spread_bps, per_leverage_point_bps, default_probability
        from fct_model_spreads join fct_spread_sensitivities
            using (scenario, instrument_type, instrument_id, date, model_spread_bps)
    """)
    assert len(rows) > 100
    for leverage, spread, slope, probability in rows:
        assert (spread, slope) == pytest.approx((1000 * leverage, 10))
        assert probability is None, "the model gives none"


def test_the_views_work_when_the_file_is_attached_under_another_name(worked):
    query = "select count(*), round(sum(leverage), 6) from {}fct_model_spreads"
    with credit_spreads.connect() as connection:
        connection.execute(f"attach {literal(worked.database)} as other (read_only)")
        assert connection.sql(query.format("other.")).fetchall() == worked.rows(query.format(""))


@pytest.mark.parametrize(
    ("machine", "asked", "limit"),
    [("16GiB", "", "3.7 GiB"), ("1GiB", "", "1.0 GiB"), ("1GiB", "2 gib", "2.0 GiB")],
)
def test_the_memory_limit(monkeypatch, machine, asked, limit):
    monkeypatch.setenv("CREDIT_SPREADS_MEMORY", asked)
    connection = duckdb.connect(config={"memory_limit": machine})
    limit_memory(connection)
    assert connection.sql("select current_setting('memory_limit')").fetchall() == [(limit,)]
