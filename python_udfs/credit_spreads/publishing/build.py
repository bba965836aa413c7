"""Decides whether a dbt run may publish, and tells the user what became of the file."""

import re
import sys
from typing import NamedTuple

import duckdb

from credit_spreads.locations import published_path, work_folder
from credit_spreads.publishing.finite_numbers import non_finite_columns
from credit_spreads.publishing.summary import summarise
from credit_spreads.publishing.warehouse_file import (
    PublishError,
    check_destination,
    open_marts_for_writing,
    publish,
)


class Outcome(NamedTuple):
    lines: list[str]
    error: str | None = None


class Build:
    def __init__(self, connection: duckdb.DuckDBPyConnection) -> None:
        self._connection = connection
        self._destination = published_path()
        # A killed process cannot speak, so this file tells the next build.
        self._unfinished = work_folder(connection) / "build_unfinished"
        self._running = False

    def begin(self, selects_all: bool, schemas: list[str]) -> Outcome:
        self._destination = published_path()
        try:
            check_destination(self._destination, self._unfinished.parent)
        except PublishError as error:
            return Outcome([], str(error))
        lines = [f"{self._destination} is replaced only by a complete build that passes its tests."]
        if self._unfinished.exists():
            lines.insert(0, "The previous build was cut short and published nothing.")
        self._unfinished.touch()
        self._running = True
        open_marts_for_writing(self._connection, schemas, selects_all)
        return Outcome(lines)

    def finish(self, failures: list[list[str]], is_complete: bool) -> Outcome:
        """`failures` holds (node, message) pairs."""
        try:
            if failures:
                causes = [f"  {_cause(node, message)}" for node, message in failures]
                return Outcome([self._not_published("the build failed"), *causes])
            if not is_complete:
                return Outcome([self._not_published("this was not a complete `dbt build`")])
            if columns := non_finite_columns(self._connection):
                return Outcome([], self._not_published(f"NaN or infinity in {', '.join(columns)}"))
            summary = summarise(self._connection)
            publish(self._connection, self._destination)
            return Outcome([f"Published {self._destination}", *summary])
        except (PublishError, OSError, duckdb.Error) as error:
            return Outcome([], f"{self._not_published('the file could not be written')} {error}")
        finally:
            self._running = False
            self._unfinished.unlink(missing_ok=True)

    def report_interruption(self) -> None:
        if self._running:
            print(self._not_published("the build was interrupted"), file=sys.stderr)

    def _not_published(self, reason: str) -> str:
        state = "is unchanged" if self._destination.exists() else "was not created"
        return f"Not published: {reason}. {self._destination} {state}."


def _cause(node: str, message: str) -> str:
    """The user's own problem where there is one, without dbt's wrapping."""
    if found := re.findall(r"(?:InputError|Invalid Input Error): (.*)", message):
        return str(found[-1])
    if (
        "Out of Memory Error" in message
        and "temp" not in message.partition("Possible solutions")[0]
    ):
        return f"{node}: out of memory. Raise CREDIT_SPREADS_MEMORY or --memory."
    errors = re.findall(r"\w*(?:Error|Exception): .*", message)
    return f"{node}: {errors[-1] if errors else message.strip().splitlines()[-1].strip()}"
