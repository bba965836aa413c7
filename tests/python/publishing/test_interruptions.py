"""Whatever stops a build, the published file stays whole and the next build passes."""

import errno
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from harness import ONE_SCENARIO, QUOTE, Workspace, write_tables

QUERY = "select max(quoted_spread_bps) from fct_observed_spreads"

# Holds the file read-write, as DBeaver does by default, and leaves a write-ahead log beside it.
BI_TOOL = """
import sys, duckdb
connection = duckdb.connect(sys.argv[1])
connection.execute("create table scratch as select 1")
input("open\\n")
print(connection.sql(sys.argv[2]).fetchall())
"""

# Two small disks that only this process, and those that join it, can see.
SMALL_DISKS = """
mount -t tmpfs -o size=60m none "$1" && mkdir "$1/target" &&
mount -t tmpfs -o size=200m none "$1/target" && echo mounted && read _
"""


@pytest.fixture
def workspace(tmp_path):
    data = write_tables(tmp_path / "data", {"cds_quotes": [QUOTE | {"spread_bps": 7}]})
    (tmp_path / "disk").mkdir()
    return Workspace(tmp_path / "disk", data)


def build_until(workspace, text, act):
    """Calls act(process) once dbt has printed `text`. Nothing may have failed before."""
    process = workspace.start("build", *ONE_SCENARIO)
    for line in process.stdout:
        assert "ERROR" not in line, line
        if text in line:
            act(process)
            break
    workspace.output = process.communicate()[0]
    return process.returncode


def fill(folder):
    with pytest.raises(OSError) as error, (folder / "filler").open("ab", buffering=0) as filler:
        while True:
            filler.write(bytes(2**20))
    assert error.value.errno == errno.ENOSPC


def test_ctrl_c_publishes_nothing_and_says_so(workspace):
    assert build_until(workspace, "raw_rates", lambda dbt: dbt.send_signal(signal.SIGINT)) != 0
    assert "Not published" in workspace.output
    assert not workspace.database.exists()


def test_after_kills_the_next_build_publishes_past_an_open_reader(published, workspace):
    before = shutil.copy(published.database, workspace.database).read_bytes()

    def kill_while_publishing(dbt):
        log = workspace.folder / "target/marts.duckdb.wal"
        while log.exists():  # the last checkpoint removes it
            assert dbt.poll() is None
        dbt.kill()

    for text, act in [
        ("raw_cds_quotes", subprocess.Popen.kill),
        ("main.fct_model_spreads", subprocess.Popen.kill),
        ("main.empty_results", kill_while_publishing),
    ]:
        assert build_until(workspace, text, act) == -signal.SIGKILL
        if act is not kill_while_publishing:
            assert workspace.database.read_bytes() == before
    # That kill may come just before the rename or just after it.
    assert workspace.database.read_bytes() == before or workspace.value(QUERY) == 7
    workspace.database.unlink()
    workspace.database.write_bytes(before)

    bi_tool = subprocess.Popen(
        [sys.executable, "-c", BI_TOOL, workspace.database, QUERY],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        text=True,
    )
    with bi_tool:
        assert bi_tool.stdout.readline() == "open\n"
        workspace.build(*ONE_SCENARIO)
        assert workspace.value(QUERY) == 7
        assert bi_tool.communicate("\n")[0] == "[(100.0,)]\n"
    assert workspace.value(QUERY) == 7
    assert "The previous build was cut short" in workspace.output
    assert workspace.rows("select scenario from dim_scenarios") == [("nordic_cds",)]


@pytest.mark.skipif(not shutil.which("nsenter"), reason="needs Linux's unshare and nsenter")
def test_a_full_disk_publishes_nothing_and_the_next_build_passes(published, workspace, tmp_path):
    command = ["unshare", "--map-root-user", "--mount", "sh", "-c", SMALL_DISKS, "sh"]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen([*command, workspace.folder], **pipes) as holder:
        if holder.stdout.readline() != "mounted\n":
            pytest.skip("this system lets no user mount a disk of their own")
        workspace.prefix = (
            *("nsenter", f"--target={holder.pid}", "--user", "--mount", "--preserve-credentials"),
            *("env", f"--chdir={workspace.folder}"),
        )
        disk = Path(f"/proc/{holder.pid}/root{workspace.folder}")
        database = shutil.copy(published.database, disk / workspace.database.name)
        before = database.read_bytes()

        assert build_until(workspace, "main.fct_firm_days", lambda _: fill(disk / "target")) != 0
        assert "No space left" in workspace.output
        assert database.read_bytes() == before
        (disk / "target/filler").unlink()

        assert build_until(workspace, "main.empty_results", lambda _: fill(disk)) != 0
        assert "Not published: the file could not be written" in workspace.output
        assert database.read_bytes() == before
        (disk / "filler").unlink()

        workspace.build(*ONE_SCENARIO)
        shutil.copy(database, tmp_path)
    assert Workspace(tmp_path).value(QUERY) == 7
