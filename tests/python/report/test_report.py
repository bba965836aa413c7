"""The report's files, and its page in a browser."""

import os
import re
import shutil
from contextlib import contextmanager
from xml.etree import ElementTree

import duckdb
import openpyxl
import pytest
from playwright.sync_api import sync_playwright

from credit_spreads.report import firms, names
from credit_spreads.report.answer import ANSWER
from credit_spreads.report.headline import headline
from credit_spreads.report.writing import REBUILD, STUDIES
from credit_spreads.results.analyses import list_analyses
from harness import Workspace
from worked_market import AWKWARD_NAMES

CHARTS = [panel for section in [ANSWER, *STUDIES] for panel in section.panels if panel.chart]
CHROMIUM = os.environ.get("CHROMIUM") or shutil.which("chromium")
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
needs_browser = pytest.mark.skipif(
    not CHROMIUM, reason="no chromium on PATH, and CHROMIUM is unset"
)


@pytest.fixture(scope="module")
def report(demo, tmp_path_factory):
    folder = tmp_path_factory.mktemp("report")
    demo.command("report", "--out", folder)
    return folder


@contextmanager
def opened(folder):
    """Fails on any console message, script error or request beyond the page itself."""
    address, problems = (folder / "report.html").as_uri(), []
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET)
        page = browser.new_context(offline=True).new_page()
        page.on("console", lambda message: problems.append(message.text))
        page.on("pageerror", problems.append)
        page.on("request", lambda request: request.url == address or problems.append(request.url))
        page.goto(address)
        yield drawn(page)
    assert problems == []


def drawn(page):
    page.wait_for_selector("body[aria-busy=false]")
    return page


def test_figures_are_svg_and_png_and_say_synthetic(report):
    for panel in CHARTS:
        path = report / "figures" / f"{panel.name}.svg"
        text = " ".join(ElementTree.parse(path).getroot().itertext())
        assert "SYNTHETIC" in text
        assert "(bp" in text or "(%" in text
        assert path.with_suffix(".png").read_bytes().startswith(b"\x89PNG")


def test_the_workbook_holds_every_analysis(demo, report):
    workbook = openpyxl.load_workbook(report / "tables.xlsx", read_only=True)
    assert workbook.sheetnames == ["about", *(analysis.name[:31] for analysis in list_analyses())]
    _, *rows = workbook["nordic_table_6_1"].values
    assert [row[4] for row in rows] == pytest.approx(
        [r[4] for r in demo.analysis("nordic_table_6_1")]
    )
    assert "credit-spreads table" in workbook["norwegian_monthly_series"]["A2"].value
    workbook.close()


@needs_browser
def test_a_reader_switches_scenario_and_looks_up_a_firm(demo, report):
    def answer(scenario):
        share = demo.value(
            """select 100 * sum(model_spread_bps) / sum(observed_spread_bps) from fct_model_spreads
            where scenario = ? and instrument_type = 'cds'""",
            scenario,
        )
        return f"CDS: default risk explains {share:.0f}% of the mean spread"

    with opened(report) as page:
        assert "SYNTHETIC" in page.inner_text("#notice")
        assert answer("recommended") in page.inner_text("#answer")
        for panel in CHARTS:
            assert page.locator(f"#{panel.name}-panel .role-mark path").count(), panel.name
        assert REBUILD not in page.inner_text("main")  # which a faulty query would also give
        bars = page.locator("#spreads_by_rating-panel .role-mark").first
        assert bars.locator("path").first.bounding_box()["width"] > 5
        before = bars.inner_html()

        page.select_option("#scenario", "merton_two_equation")
        assert answer("merton_two_equation") in drawn(page).inner_text("#answer")
        assert bars.inner_html() != before

        name = demo.value("select name from dim_firms where firm_id = 'DEMO011'")
        page.fill("#firm-search", "demo011")
        assert name in drawn(page).inner_text("#firm_facts-panel")
        assert page.locator("#firm_history-panel .role-mark path").count()
        page.fill("#firm-search", "nobody")
        assert "No firm matches" in drawn(page).inner_text("#firm")


@needs_browser
def test_a_code_shows_only_where_a_reader_can_look_it_up(demo, report):
    def codes(texts):
        return set(re.findall(r"\b[a-z][a-z0-9]*(?:_[a-z0-9]+)+\b", " ".join(texts)))

    def column(query):
        return {row[0] for row in demo.rows(query)}

    with opened(report) as page:
        labels = page.locator("svg text, option").all_text_contents()
        tooltips = page.eval_on_selector_all(
            ".role-mark path",
            """marks => marks.map(mark => mark.__data__).filter(item => item.defined !== false)
                .flatMap(item => Object.entries(item.tooltip ?? {}).flat())""",
        )
        tooltips = list({str(cell) for cell in tooltips})
        prose = page.locator("section:not(#quality) :is(p, figcaption, th, td)").all_text_contents()
        quality = page.locator("#quality td").all_text_contents()

    assert labels and tooltips and prose and quality
    assert not codes(labels + tooltips)
    assert {text for text in labels + tooltips if re.fullmatch("[a-z]+", text)} == {"all"}
    tables = column("select table_name from information_schema.tables")
    assert codes(prose) <= tables | {analysis.name for analysis in list_analyses()}
    assert not codes(quality) & column(
        "select scenario from dim_scenarios union select model from fct_implied_ratings"
    )


def test_every_built_in_scenario_and_period_has_a_name(demo):
    assert set(names.SCENARIO_NAMES) == {row.scenario for row in demo.rows("from dim_scenarios")}
    periods = demo.rows("from dim_periods where is_built_in and period_set not in ('all', 'year')")
    assert set(names.PERIODS) == {row[:2] for row in periods}
    for row in periods:
        assert names.PERIODS[row[:2]].endswith(f"{row.start_date:%Y}-{row.end_date:%y}")


@needs_browser
def test_users_text_stays_text_on_the_page(worked, tmp_path):
    worked.command("report", "--out", tmp_path, "--scenario", "o'brien {{ x }}")
    with opened(tmp_path) as page:
        assert "Scenario: o'brien {{ x }}." in page.inner_text("#answer")
        assert "flat_recovery" in page.text_content("#explained_by_rating-panel")
        assert "own: early" in page.text_content("#explained_by_period-panel")
        for name in AWKWARD_NAMES.values():
            page.fill("#firm-search", name)
            assert name in drawn(page).inner_text("#firm_facts-panel")
        points = page.locator("#firm_scatter-panel .mark-symbol.role-mark path[aria-label*='A&B']")
        points.first.dispatch_event("pointermove")
        assert AWKWARD_NAMES["BANK"] in page.inner_text("#vg-tooltip-element")
        assert page.locator("b").count() == 0


@needs_browser
def test_a_section_without_inputs_is_a_sentence_and_leaves_no_old_figure(worked, report, tmp_path):
    empty = Workspace(tmp_path)
    shutil.copy(worked.database, empty.database)
    with duckdb.connect(empty.database) as connection:
        query = (
            "select schema_name || '.' || table_name from duckdb_tables() "
            "where regexp_matches(table_name, '^(fct|rpt)_|int_scenario_prices')"
        )
        for (table,) in connection.execute(query).fetchall():
            connection.execute(f"truncate {table}")
    folder = shutil.copytree(report, tmp_path / "report")
    empty.command("report", "--out", folder)
    assert not list((folder / "figures").iterdir())
    with opened(folder) as page:
        for section in STUDIES:
            assert page.inner_text(f"#{section.name} .empty") == section.if_empty


def test_a_share_over_the_whole_is_not_called_explained(demo, tmp_path):
    with duckdb.connect(shutil.copy(demo.database, tmp_path / "copy.duckdb")) as connection:
        connection.execute(
            "update rpt_spreads_by_rating_period set explained_share_of_means = 1.08"
        )
        sentences = [row["sentence"] for row in headline(connection).records()]
    assert sentences and all("the model gives 108%" in sentence for sentence in sentences)


def test_a_users_scenario_never_shares_a_label_with_ours():
    codes = ["black_cox", "Black-Cox", "mine"]
    labels = ["Black-Cox", "Black-Cox (your own)", "mine"]
    query = f"select {names.named('code', names.SCENARIO_LABELS)} from unnest({codes}) own (code)"
    assert [label for (label,) in duckdb.sql(query).fetchall()] == labels
    assert list(map(names.scenario_name, codes)) == labels


def test_firm_histories_coarsen_to_keep_the_page_small(demo, monkeypatch):
    monkeypatch.setattr(firms, "MAX_HISTORY_POINTS", 10_000)
    with duckdb.connect(demo.database, read_only=True) as connection:
        history = firms.firm_section(connection).panels[-1]
    rows = demo.rows(history.query)
    assert len(rows) <= 10_000
    assert len({row.firm_id for row in rows}) == 60
