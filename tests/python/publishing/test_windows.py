"""Publishing under a stand-in for Windows, which never replaces or copies an open file."""

import os
import shutil
import sys
from pathlib import Path

import duckdb
import pytest

from harness import ONE_SCENARIO, QUOTE, Workspace, write_tables

RULES = Path(__file__).with_name("windows_rules.py")


@pytest.mark.skipif(not Path("/proc/self/fd").exists(), reason="the stand-in reads /proc")
def test_a_held_file_keeps_the_build_and_a_free_one_is_replaced(published, tmp_path):
    data = write_tables(tmp_path / "données d'été", {"cds_quotes": [QUOTE]})
    workspace = Workspace(tmp_path, data, prefix=(sys.executable, RULES, str(os.getpid())))
    before = Path(shutil.copy(published.database, workspace.database)).read_bytes()
    files = "select list(file) from input_files where file is not null"

    with duckdb.connect(workspace.database, read_only=True):
        assert workspace.dbt("build", *ONE_SCENARIO) != 0
    kept = tmp_path / "credit_spreads_new.duckdb"
    assert f"kept as {kept}. Close the BI tool" in workspace.output
    assert workspace.database.read_bytes() == before
    with duckdb.connect(kept, read_only=True) as connection:
        assert connection.sql(files).fetchall()[0] == (["cds_quotes.csv"],)

        workspace.build(*ONE_SCENARIO)
    assert workspace.value(files) == ["cds_quotes.csv"]
    assert workspace.database.stat().st_nlink == 1
