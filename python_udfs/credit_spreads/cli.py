"""The `credit-spreads` command."""

import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import click
import yaml

from credit_spreads import __version__
from credit_spreads.inputs.checking import check_folder, report
from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.templates import write_templates
from credit_spreads.locations import project_folder

FOLDER = click.Path(file_okay=False, path_type=Path)


@click.group(context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__)
def main() -> None:
    """Compare Merton-type model spreads with bond and CDS spreads."""


@main.command()
@click.argument("folder", type=FOLDER)
def init(folder: Path) -> None:
    """Write a data folder of templates to fill in. Existing files are left alone."""
    with _one_line_errors():
        written, kept = write_templates(folder)
    _say(f"Wrote {len(written)} files to {folder}; its README.md explains the columns.")
    if kept:
        _say(f"Left as they were: {', '.join(kept)}")


@main.command()
@click.argument("folder", type=FOLDER)
def check(folder: Path) -> None:
    """Read a data folder without building, and say what was understood and what was refused.

    Exits with 1 if a file would stop a build.
    """
    project = project_folder()
    settings = yaml.safe_load((project / "dbt_project.yml").read_bytes())["vars"]
    with _one_line_errors():
        checked = check_folder(
            folder, project / "seeds/rating_scale.csv", settings["max_rejected_share"]
        )
        for line in report(checked):
            _say(line)
    sys.exit(1 if checked.error_count else 0)


def _say(line: str) -> None:
    """Text from users' files can neither steer the terminal nor fail to print."""
    encoding = sys.stdout.encoding or "utf-8"
    printable = re.sub(r"[\x00-\x1f\x7f-\x9f]", "?", line)
    click.echo(printable.encode(encoding, "backslashreplace").decode(encoding))


@contextmanager
def _one_line_errors() -> Iterator[None]:
    try:
        yield
    except (InputError, OSError) as error:
        raise click.ClickException(str(error)) from None
