"""Whatever commit 5e8d522 offered still works, and so does a warehouse that it wrote."""

import lzma
from pathlib import Path

import duckdb
import pytest
import yaml

import credit_spreads
from credit_spreads.cli import main
from credit_spreads.inputs.schema import TABLES
from credit_spreads.launcher import project_vars
from credit_spreads.results import analyses
from harness import ONE_SCENARIO, QUOTE, Workspace, write_tables

HERE = Path(__file__).parent
RELEASED = yaml.safe_load((HERE / "interface.yml").read_bytes())


def columns_of(connection, query):
    result = connection.sql(query)
    pairs = zip(result.columns, result.types, strict=True)
    return ", ".join(f"{name} {kind}".lower().removesuffix(" double") for name, kind in pairs)


def test_tables_and_analyses_keep_their_columns_in_order(demo):
    with credit_spreads.connect(demo.database) as connection:
        for name, columns in RELEASED["tables"].items():
            assert f"{columns_of(connection, f'from {name}')},".startswith(f"{columns},"), name
        for name, columns in RELEASED["analyses"].items():
            found = columns_of(connection, analyses.find_analysis(name).sql)
            assert f"{found},".startswith(f"{columns},"), name


def test_functions_keep_their_signatures():
    found = credit_spreads.connect().execute("""
        select function_name, lower(array_to_string(parameter_types, ', ') || ' -> ' || return_type)
        from duckdb_functions()
    """)
    assert set(RELEASED["functions"].items()) <= set(found.fetchall())


def test_flags_vars_and_input_columns_remain():
    for name, flags in RELEASED["commands"].items():
        assert set(flags.split()) <= {flag for p in main.commands[name].params for flag in p.opts}
    for name, columns in RELEASED["inputs"].items():
        assert set(columns.split()) <= TABLES[name].public.keys()
    assert set(RELEASED["vars"].split()) <= project_vars().keys()


@pytest.fixture
def old(tmp_path):
    """One synthetic firm under one scenario, as that commit published it."""
    workspace = Workspace(tmp_path)
    workspace.database.write_bytes(lzma.decompress((HERE / "warehouse.xz").read_bytes()))
    return workspace


def test_its_warehouse_serves_every_command(old, tmp_path):
    assert "feldhutter_schaefer" in old.command("table", "explained_by_rating").output
    assert "F0000" in old.command("sql", "from dim_firms").output
    old.command("export", tmp_path / "parquet")
    assert len(list((tmp_path / "parquet").rglob("*.parquet"))) == len(RELEASED["tables"])
    old.command("report", "--out", tmp_path / "report")
    assert (tmp_path / "report/report.html").stat().st_size


def test_its_nordic_tables_say_if_they_pool_tenors(old):
    with duckdb.connect(old.database) as warehouse:
        warehouse.execute("update fct_observed_spreads set maturity_years = 10")
    found = old.command("table", "nordic_table_6_1", "--period-set", "all", "--all").output
    assert "pools all CDS tenors" in " ".join(found.split())


def test_a_newer_analysis_asks_for_a_rebuild(old, monkeypatch):
    newer = analyses.Analysis("newer", "select has_sparse_prices from fct_firm_days")
    monkeypatch.setattr(analyses, "list_analyses", lambda: [newer])
    assert "rebuild" in old.command("table", "newer", code=1).output


def test_its_warehouse_can_be_built_over(old, tmp_path):
    old.data = write_tables(tmp_path / "data", {"cds_quotes": [QUOTE]})
    assert old.build(*ONE_SCENARIO).value("select count(*) from fct_observed_spreads") == 1
