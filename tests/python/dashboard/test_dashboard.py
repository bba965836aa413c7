"""The dashboard's bundle, its views and, under `make test-superset`, a real Superset."""

import csv
import io
import os
import shutil
import signal
import socket
import subprocess
import sys
import time
import zipfile
from pathlib import Path

import duckdb
import pytest
import yaml
from playwright.sync_api import expect, sync_playwright

HOME = os.environ.get("SUPERSET_TEST_HOME")
MARKUP = "<b>Bold</b> & Co"
# A chart without data still has a legend and grey axes, so look for colour below the legend.
HAS_MARKS = """canvas => {
    const { data } = canvas.getContext("2d").getImageData(0, 60, canvas.width, canvas.height - 60);
    return data.some((red, i) => i % 4 == 0 && data[i + 2] - red > 100 && data[i + 3] > 200);
}"""


@pytest.mark.parametrize(
    ("view", "key"),
    [
        ("bi_spreads", "instrument_type, instrument_id, date"),
        ("bi_firm_months", "firm_id, date"),
        ("bi_rich_and_cheap", "instrument_type, instrument_id"),
    ],
)
def test_a_bi_view_holds_nothing_twice(demo, view, key):
    rows, keys, scenario = demo.row(
        f"select count(*), count(distinct ({key})), max(scenario) from {view}"
    )
    assert rows == keys > 0 and scenario == "recommended"


def test_the_bundle_is_read_only_and_its_queries_need_no_python(demo, tmp_path):
    demo.command("dashboard", "--out", tmp_path / "bundle.zip")
    with zipfile.ZipFile(tmp_path / "bundle.zip") as archive:
        parts = [yaml.safe_load(archive.read(name)) for name in archive.namelist()]
    (database,) = [part for part in parts if "sqlalchemy_uri" in part]
    assert database["extra"]["engine_params"]["connect_args"]["read_only"]
    queries = {part["table_name"]: part["sql"] for part in parts if "sql" in part}
    with duckdb.connect(demo.database, read_only=True) as plain:
        assert all(plain.sql(query).fetchall()[0] for query in queries.values())
        unchanged = f"select sum(spread_bps) from ({queries['what_if']}) where change_pct = 0"
        latest = """select -2000 * arg_max(ln(1 - (1 - recovery_rate) * default_probability), date)
            as bps from bi_firm_months group by firm_id"""
        assert plain.sql(unchanged).fetchall()[0] == pytest.approx(
            plain.sql(latest).sum("bps").fetchall()[0]
        )


@pytest.fixture
def superset(demo, tmp_path):
    database = shutil.copy(demo.database, tmp_path / "copy.duckdb")
    with duckdb.connect(database) as connection:
        connection.execute("update rpt_latest_spreads set firm_name = ?", [MARKUP])
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    command = [Path(sys.executable).with_name("credit-spreads"), "dashboard", "--home", HOME]
    server = subprocess.Popen(
        [*command, "--port", str(port), "--database", database], start_new_session=True
    )
    try:
        while True:
            assert server.poll() is None
            with socket.socket() as probe:
                if not probe.connect_ex(("127.0.0.1", port)):
                    break
            time.sleep(1)
        yield f"http://127.0.0.1:{port}"
    finally:
        if server.poll() is None:
            os.killpg(server.pid, signal.SIGTERM)


@pytest.mark.skipif(not HOME, reason="`make test-superset` installs Superset and runs this")
def test_every_chart_draws_and_the_shares_equal_the_commands(demo, superset):
    printed = demo.command("table", "explained_by_rating", "--format", "csv").stdout
    table = list(csv.DictReader(io.StringIO(printed)))

    def expect_shares(scenario, instrument):
        rows = [r for r in table if (r["scenario"], r["instrument_type"]) == (scenario, instrument)]
        rows.insert(0, rows.pop())  # all ratings together come first
        cells = page.locator(".dashboard-component-chart-holder").first.locator("tbody tr")
        for position, column in [(2, "explained_of_mean_pct"), (5, "mean_observed_spread_bps")]:
            wanted = [f"{float(row[column]):,.1f}" for row in rows]
            expect(cells.locator(f"td:nth-child({position})")).to_have_text(wanted, timeout=60_000)

    def choose(name, value):
        page.get_by_role("combobox", name=name).fill(value, force=True)
        page.locator(".ant-select-item-option:visible").get_by_text(value, exact=True).click()

    with sync_playwright() as playwright:
        chromium = os.environ.get("CHROMIUM") or shutil.which("chromium")
        browser = playwright.chromium.launch(executable_path=chromium)
        page = browser.new_page(viewport={"width": 1600, "height": 2000})
        page.set_default_timeout(60_000)
        page.route(lambda url: not url.startswith(superset), lambda route: route.abort())
        page.goto(f"{superset}/login/?next=/superset/dashboard/credit-spreads/")
        page.fill("#username", "admin")
        page.fill("#password", Path(HOME, "password").read_text())
        page.keyboard.press("Enter")
        try:
            expect_shares("recommended", "bond")
            charts = page.locator(".dashboard-component-chart-holder")
            assert charts.count() == 7
            for chart in charts.all():
                expect(chart.locator("canvas, tbody tr").first).to_be_visible(timeout=60_000)
            for canvas in charts.locator("canvas").element_handles():
                page.wait_for_function(HAS_MARKS, arg=canvas)
            assert MARKUP in charts.last.inner_text() and not charts.locator("td b").count()
            assert "SYNTHETIC" in page.title()
        finally:
            page.wait_for_timeout(2000)  # the lines are animated
            page.screenshot(path=Path(HOME, "dashboard.png"))
        choose("Scenario", "Nordic CDS study")
        choose("Instrument", "CDS")
        page.get_by_role("button", name="Apply filters").click()
        expect_shares("nordic_cds", "cds")
