"""Tables in a terminal, and the lines that end a build."""

import re
import subprocess
import sys

import pytest

from credit_spreads import launcher, terminal
from credit_spreads.results.analyses import find_analysis, list_analyses
from credit_spreads.results.screen import on_screen
from credit_spreads.results.table import Table
from harness import run_command


@pytest.fixture
def narrow(monkeypatch):
    monkeypatch.setattr(terminal, "screen_width", lambda: 80)


def test_a_terminal_gets_the_studys_scenario_and_is_told_of_the_rest(demo, narrow):
    shown = demo.command("table", "nordic_table_6_1").output
    assert "Scenario: nordic_cds." in " ".join(shown.split()) and "leland_toft" not in shown
    assert "--all" in shown and max(map(len, shown.splitlines())) <= 80
    assert "leland_toft" in demo.command("table", "nordic_table_6_1", "--all").output
    assert "leland_toft" in demo.command("table", "rivals_league").output


def test_a_pipe_gets_every_row(demo):
    piped = demo.command("table", "nordic_table_6_1").output
    assert len(piped.splitlines()) > len(demo.analysis("nordic_table_6_1"))


def test_columns_that_do_not_fit_go_below_with_their_labels():
    columns = ["firm", *(f"figure_{n}" for n in range(30))]
    rows = [("Alfa", *range(7000, 7030)), ("Beta", *range(8000, 8030))]
    lines = on_screen(Table("wide", "", columns, rows), 60).splitlines()
    assert max(map(len, lines)) <= 60
    alfa = [int(n) for line in lines if line.startswith("Alfa") for n in line.split()[1:]]
    assert alfa == list(range(7000, 7030))


def test_a_place_before_a_name_does_not_cost_later_blocks_the_name():
    columns = ["place", "firm", *(f"figure_{n}" for n in range(30))]
    rows = [(1, "Alfa", *range(7000, 7030)), (2, "Beta", *range(8000, 8030))]
    lines = on_screen(Table("league", "", columns, rows), 60).splitlines()
    assert all("Alfa" in line for line in lines if "70" in line)


def test_the_list_has_whole_titles_and_can_be_searched(narrow):
    listed = run_command("table").output
    assert max(map(len, listed.splitlines())) <= 80
    assert all(re.sub(r"\s", "", a.title) in re.sub(r"\s", "", listed) for a in list_analyses())
    found = run_command("table", "--search", "PREMIUM gilchrist").output
    assert found.split() == [
        "excess_bond_premium",
        *find_analysis("excess_bond_premium").title.split(),
    ]
    assert "No table mentions" in run_command("table", "--search", "zebra", code=2).output


def test_a_build_ends_with_the_answer_and_the_next_command(demo):
    share = demo.value(
        """select 100 * sum(model_spread_bps) / sum(observed_spread_bps) from fct_model_spreads
        where scenario = 'recommended' and instrument_type = 'cds'"""
    )
    assert f"CDS: default risk explains {share:.0f}% of the mean spread" in demo.output
    assert "Next: `credit-spreads report`" in demo.output and "are empty" not in demo.output


def test_a_long_step_is_named_while_it_runs(monkeypatch, tmp_path):
    monkeypatch.setattr(launcher, "QUIET_SECONDS", 0.01)
    start = '{"info": {"name": "LogStartLine"}, "data": {"node_info": {"node_name": "slow"}}}'
    script = [sys.executable, "-uc", f"print({start!r}); input()"]
    with subprocess.Popen(script, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as dbt:
        assert next(launcher._follow(dbt, tmp_path)).waiting_for.startswith("slow has run ")
        dbt.terminate()
