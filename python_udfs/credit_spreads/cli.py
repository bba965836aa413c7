"""The `credit-spreads` command."""

import sys
import tempfile
import textwrap
from pathlib import Path
from typing import Any

import click
import yaml

from credit_spreads import __version__, terminal
from credit_spreads.dashboard.bundle import dashboard_bundle
from credit_spreads.dashboard.server import serve
from credit_spreads.inputs.checking import check_folder, report
from credit_spreads.inputs.questions import write_draft
from credit_spreads.inputs.templates import write_templates
from credit_spreads.launcher import project_vars, run_build
from credit_spreads.locations import published_path
from credit_spreads.memory import DEFAULT_LIMIT, MEMORY_VARIABLE, check_limit
from credit_spreads.publishing.warehouse_file import is_duckdb_file
from credit_spreads.results.analyses import find_analysis, list_analyses
from credit_spreads.results.formats import FORMAT_OF_SUFFIX, render
from credit_spreads.results.parquet import export_parquet
from credit_spreads.results.screen import on_screen, own_scenario
from credit_spreads.results.table import Table, fetch
from credit_spreads.results.warehouse import open_warehouse
from credit_spreads.sql_functions import connect

FOLDER = click.Path(file_okay=False, path_type=Path)
FILE = click.Path(dir_okay=False, path_type=Path)

database_option = click.option(
    "--database",
    type=FILE,
    envvar="CREDIT_SPREADS_DB",
    help="The warehouse file. Default: $CREDIT_SPREADS_DB, or credit_spreads.duckdb here.",
)
format_option = click.option(
    "--format",
    "format_name",
    type=click.Choice(list(FORMAT_OF_SUFFIX.values())),
    help="Default: by the suffix of --out, or text. csv and xlsx keep every digit.",
)
out_option = click.option(
    "--out", type=FILE, help="The file to write. Default: print it, or for xlsx NAME.xlsx."
)


@click.group(cls=terminal.Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__)
def main() -> None:
    """Compare Merton-type model spreads with bond and CDS spreads.

    Start with `build`, which uses a synthetic market until you give it --data, and then `report`.

    Exit codes: 0 done, 1 failed, 2 wrong usage, 130 interrupted.
    """


@main.command()
@click.argument("folder", type=FOLDER)
def init(folder: Path) -> None:
    """Write a data folder of templates to fill in.

    Existing files are left alone.
    """
    written, kept = write_templates(folder)
    terminal.say(f"Wrote {len(written)} files to {folder}; its README.md explains the columns.")
    if kept:
        terminal.say(f"Left as they were: {', '.join(kept)}")


@main.command()
@click.argument("folder", type=FOLDER)
@click.option(
    "--draft",
    is_flag=True,
    help="Write the open questions and example answers into a new sources.yml in the folder.",
)
def check(folder: Path, draft: bool) -> None:
    """Say what a build would understand in a folder, and what it must ask.

    Exits with 1 if a file would stop a build.
    """
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as work:
        with terminal.progress() as progress:
            checked = check_folder(folder, Path(work), progress)
        for line in report(checked):
            terminal.say(line)
        if draft and checked.questions:
            names = [file.name for file in checked.survey.files]
            terminal.say(f"Wrote {write_draft(folder, checked.questions, names)}")
        elif draft:
            terminal.say("No question is open, so no draft was written.")
        checked.connection.close()
    sys.exit(1 if checked.error_count else 0)


@main.command()
@click.option(
    "--data",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    envvar="CREDIT_SPREADS_DATA",
    help="The folder of your files. Default: $CREDIT_SPREADS_DATA, or a synthetic demo market.",
)
@database_option
@click.option(
    "--var",
    "settings",
    multiple=True,
    metavar="NAME=VALUE",
    help="Change a setting for this build, as in --var ewma_lambda=0.94. May be repeated.",
)
@click.option(
    "--memory",
    type=check_limit,
    metavar="SIZE",
    envvar=MEMORY_VARIABLE,
    help=f"DuckDB spills to disk beyond this. Default: ${MEMORY_VARIABLE}, or {DEFAULT_LIMIT}.",
)
def build(
    data: Path | None, database: Path | None, settings: tuple[str, ...], memory: str | None
) -> None:
    """Build the warehouse from a data folder.

    The file is replaced only by a complete build whose tests pass. The build works in a folder
    beside it, named FILE.work, which you may delete.
    """
    chosen = dict(map(_setting, settings))
    terminal.follow_build(run_build(data, published_path(database), chosen, memory or ""))


@main.command()
@click.argument("name", required=False)
@click.option("--scenario", "scenarios", multiple=True, help="Keep only this one. May be repeated.")
@click.option("--period-set", help="Use these periods in place of the study's, as in year or all.")
@click.option("--all", "is_whole", is_flag=True, help="In a terminal too, print every row uncut.")
@click.option("--search", default="", metavar="WORDS", help="List the tables that mention these.")
@format_option
@out_option
@database_option
def table(
    name: str | None,
    scenarios: tuple[str, ...],
    period_set: str | None,
    is_whole: bool,
    search: str,
    format_name: str | None,
    out: Path | None,
    database: Path | None,
) -> None:
    """Print or save one of the studies' tables, or list them.

    \b
    credit-spreads table --search "default rating"
    credit-spreads table nordic_table_6_1 --scenario nordic_cds
    credit-spreads table norwegian_table_17 --out table_17.tex
    """
    width = (
        None if is_whole or out or format_name not in (None, "text") else terminal.screen_width()
    )
    if name:
        with open_warehouse(published_path(database)) as connection:
            found = find_analysis(name).run(connection, scenarios, period_set)
        if width:
            terminal.print_document(on_screen(found if scenarios else own_scenario(found), width))
        else:
            _write(found, format_name, out, is_analysis=True)
        return
    titles = [
        (analysis.name, analysis.title)
        for analysis in list_analyses()
        if all(
            word in f"{analysis.name} {analysis.title}".lower() for word in search.lower().split()
        )
    ]
    if not titles:
        raise click.UsageError(f"No table mentions {search!r}. `credit-spreads table` lists all.")
    if format_name or out:
        _write(Table("tables", "", ["name", "title"], titles), format_name, out, is_analysis=False)
        return
    for own, title in titles:
        lines = textwrap.wrap(title, max(width - 34, 20)) if width else [title]
        for position, line in enumerate(lines):
            terminal.say(f"{'' if position else own:34}{line}")


@main.command()
@click.argument("query")
@format_option
@out_option
@database_option
def sql(query: str, format_name: str | None, out: Path | None, database: Path | None) -> None:
    """Run a query, with the pricing functions loaded.

    The warehouse is opened read-only, and the functions work without one. A QUERY of - is read
    from standard input.

    \b
    credit-spreads sql "select merton_spread(0.36, 0.24, 0.04, 0.045, 5, 0.378)"
    """
    path = published_path(database)
    with open_warehouse(path) if database or path.exists() else connect() as connection:
        text = sys.stdin.read() if query == "-" else query
        if not connection.extract_statements(text):
            raise click.UsageError("The query is empty.")
        _write(fetch(connection.execute(text), "query"), format_name, out, is_analysis=False)


@main.command("report")
@click.option(
    "--out", type=FOLDER, default="report", show_default=True, help="The folder to write."
)
@click.option("--scenario", help="Draw every figure for this one. Default: each section's own.")
@database_option
def report_command(out: Path, scenario: str | None, database: Path | None) -> None:
    """Write the HTML report, its figures and a workbook of all tables."""
    from credit_spreads.report.writing import write_report  # loads a JavaScript engine

    with open_warehouse(published_path(database)) as connection:
        count = terminal.follow_files(write_report(connection, out, scenario))
    terminal.say(f"Wrote {count} files. Open {out / 'report.html'}")


@main.command()
@click.option("--port", default=8088, show_default=True, help="The port on 127.0.0.1.")
@click.option(
    "--home",
    type=FOLDER,
    default=".superset",
    show_default=True,
    help="The folder for Superset's own environment, settings and password.",
)
@click.option("--out", type=FILE, help="Only write the dashboard as a zip, for your own Superset.")
@database_option
def dashboard(port: int, home: Path, out: Path | None, database: Path | None) -> None:
    """Install Apache Superset apart, and serve the dashboard on this machine.

    The first run downloads Superset from PyPI. The warehouse is opened read-only.
    """
    if out and out.suffix.lower() != ".zip":
        raise click.UsageError("End --out in .zip.")
    path = published_path(database)
    with open_warehouse(path) as connection:
        bundle = dashboard_bundle(connection, path)
    if out:
        out.write_bytes(bundle)
        terminal.say(f"Wrote {out}. Import it in Superset under Dashboards.")
    else:
        serve(bundle, home.absolute(), port, terminal.say)


@main.command()
@click.argument("folder", type=FOLDER)
@database_option
def export(folder: Path, database: Path | None) -> None:
    """Write every table of the warehouse as a Parquet file."""
    with open_warehouse(published_path(database)) as connection:
        count = terminal.follow_files(export_parquet(connection, folder))
    terminal.say(f"Wrote {count} files to {folder}")


def _setting(assignment: str) -> tuple[str, Any]:
    name, _, text = assignment.partition("=")
    defaults = project_vars()
    if name not in defaults:
        raise click.UsageError(f"--var {name} is unknown. Choose from: {', '.join(defaults)}.")
    try:
        value = yaml.safe_load(text)
    except yaml.YAMLError:
        value = None
    if name == "scenarios" and not isinstance(value, list):
        return name, [part.strip() for part in text.split(",")]
    if type(value) not in (
        type(defaults[name]),
        *[int, float] * isinstance(defaults[name], int | float),
    ):
        raise click.UsageError(f"--var {name} needs a value like {defaults[name]}, not {text!r}.")
    return name, value


def _write(result: Table, format_name: str | None, out: Path | None, is_analysis: bool) -> None:
    format_name = format_name or (FORMAT_OF_SUFFIX.get(out.suffix.lower()) if out else "text")
    if format_name is None:
        raise click.UsageError(f"Give --format, or end --out in {', '.join(FORMAT_OF_SUFFIX)}.")
    if out and out.is_file() and is_duckdb_file(out):
        raise click.UsageError(f"{out} is a database. Give --out another name.")
    content = render(result, format_name, is_analysis)
    if isinstance(content, str) and out is None:
        terminal.print_document(content)
    else:
        out = out or Path(f"{result.name}.xlsx")
        # Excel takes a CSV file for UTF-8 only if it starts with a byte-order mark.
        encoding = "utf-8-sig" if format_name == "csv" else "utf-8"
        out.parent.mkdir(parents=True, exist_ok=True)
        out.write_bytes(content.encode(encoding) if isinstance(content, str) else content)
        terminal.say(f"Wrote {len(result.rows):,} rows to {out}")
    if (out or format_name == "csv") and not result.rows:
        terminal.say(" ".join(result.notes) or "No rows.", is_aside=True)
