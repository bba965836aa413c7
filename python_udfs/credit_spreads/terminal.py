"""How the command speaks: messages, progress and one-line errors."""

import re
import shutil
import sys
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import click
import duckdb

from credit_spreads.inputs.errors import InputError
from credit_spreads.launcher import BuildError, Progress
from credit_spreads.results.table import CONTROL_CHARACTERS, one_line
from credit_spreads.results.warehouse import ResultError

INTERRUPTED = 130
SECONDS_BETWEEN_LINES = 2


class Commands(click.Group):
    """Turns the failures that a user can mend into one line, without a traceback."""

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except BrokenPipeError:
            raise  # click ends quietly on it, as under `| head`
        except click.UsageError as error:
            say(f"Error: {error.format_message()}", is_aside=True)
            sys.exit(error.exit_code)
        except (InputError, BuildError, ResultError, OSError, duckdb.Error) as error:
            cause = re.sub(r"\s+", " ", str(error).split("\nLINE ")[0]).strip()
            raise click.ClickException(one_line(cause)) from None
        except KeyboardInterrupt:
            say("Interrupted. The warehouse file is whole.", is_aside=True)
            sys.exit(INTERRUPTED)


def say(line: str, is_aside: bool = False) -> None:
    """Text from users' files can neither steer the terminal nor fail to print."""
    click.echo(_printable(CONTROL_CHARACTERS.sub("?", line)), err=is_aside)


def screen_width() -> int | None:
    """None when the output is redirected."""
    return shutil.get_terminal_size().columns if sys.stdout.isatty() else None


def print_document(text: str) -> None:
    """UTF-8 and exact when redirected, since it is then a file."""
    if sys.stdout.isatty():
        for line in text.splitlines():
            say(line)
    else:
        click.echo(text.encode(), nl=False)


def follow_build(events: Iterable[Progress | str]) -> None:
    _status("Reading the project")
    tenths = 0
    try:
        for event in events:
            if isinstance(event, str):
                _status("")
                say(event)
            elif event.waiting_for:
                _status(f"Building: {event.done} steps done; {event.waiting_for}")
            elif sys.stderr.isatty() or 10 * event.done // event.total > tenths:
                tenths = 10 * event.done // event.total
                _status(f"Building: {event.done} of {event.total} steps done")
    finally:
        _status("")


def follow_files(paths: Iterable[Path]) -> int:
    count = 0
    try:
        for count, path in enumerate(paths, 1):
            _status(f"{count:3} {path.name}")
    finally:
        _status("")
    return count


@contextmanager
def progress() -> Iterator[Callable[[str], None]]:
    """Shows steps as they come; when redirected, one every few seconds."""
    last = time.monotonic() - SECONDS_BETWEEN_LINES

    def show(text: str) -> None:
        nonlocal last
        if sys.stderr.isatty() or time.monotonic() - last > SECONDS_BETWEEN_LINES:
            last = time.monotonic()
            _status(text)

    try:
        yield show
    finally:
        _status("")


def _status(text: str) -> None:
    """On a terminal, each replaces the last."""
    if sys.stderr.isatty():
        click.echo(f"\r\x1b[K{text}", err=True, nl=False)
    elif text:
        say(text, is_aside=True)


def _printable(text: str) -> str:
    encoding = sys.stdout.encoding or "utf-8"
    return text.encode(encoding, "backslashreplace").decode(encoding)
