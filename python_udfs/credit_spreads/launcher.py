"""Runs `dbt build` from any folder, writing only beside the published file."""

import json
import os
import queue
import subprocess
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import filelock

from credit_spreads.locations import project_folder
from credit_spreads.package_data import read_yaml

NODE_RESULTS = ("LogModelResult", "LogSeedResult", "LogTestResult")
QUIET_SECONDS = 20.0


class BuildError(Exception):
    """The message is for the user."""


@dataclass(frozen=True)
class Progress:
    done: int
    total: int
    waiting_for: str = ""  # a long step, and its time so far


def project_vars() -> dict[str, Any]:
    return dict(read_yaml(project_folder() / "dbt_project.yml")["vars"])


def run_build(
    data: Path | None, database: Path, settings: dict[str, Any], memory: str = ""
) -> Iterator[Progress | str]:
    """Yields progress, and the lines that the build has for the user."""
    work = database.with_name(f"{database.name}.work")
    work.mkdir(parents=True, exist_ok=True)
    try:
        with (
            filelock.FileLock(work / "lock", timeout=0),
            _start(data, database, work, settings, memory) as dbt,
        ):
            try:
                yield from _follow(dbt, work)
            finally:
                dbt.terminate()
    except filelock.Timeout:
        raise BuildError(f"Another build of {database} is running. Try again after it.") from None


def _start(
    data: Path | None, database: Path, work: Path, settings: dict[str, Any], memory: str
) -> subprocess.Popen[str]:
    # Every table is built anew, and the last build's would only take room meanwhile.
    for path in [*work.glob("work.duckdb*"), *work.glob("marts.duckdb*")]:
        if path.is_file():
            path.unlink()
    # Settings meant for the user's other dbt projects must not reach this one.
    environment = {k: v for k, v in os.environ.items() if not k.startswith("DBT_")} | {
        "CREDIT_SPREADS_DATA": str(data.absolute()) if data else "",
        "CREDIT_SPREADS_DB": str(database),
        "CREDIT_SPREADS_MEMORY": memory,
        "DBT_PROJECT_DIR": str(project_folder()),
        "DBT_PROFILES_DIR": str(project_folder()),
        "DBT_TARGET_PATH": str(work),
        "DBT_LOG_PATH": str(work),
        "DBT_LOG_FORMAT": "json",
        "DBT_LOG_FORMAT_FILE": "text",
        "DBT_USE_COLORS": "false",
        "DBT_PARTIAL_PARSE": "false",  # its cache would outlive an upgrade or a move of the package
        "DBT_WRITE_JSON": "false",
        "PYTHONUNBUFFERED": "1",
        "PYTHONUTF8": "1",  # Windows would write the pipe in its legacy code page
    }
    # Loading and parsing make millions of objects and little garbage.
    script = "import gc; gc.set_threshold(50_000); from dbt.cli.main import cli; cli()"
    dbt = [sys.executable, "-P", "-B", "-c", script]
    return subprocess.Popen(
        [*dbt, "build", "--vars", json.dumps(settings)],
        cwd=work,
        env=environment,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
    )


def _lines_and_silences(dbt: subprocess.Popen[str]) -> Iterator[str | None]:
    """None stands for QUIET_SECONDS without a line. Windows cannot poll a pipe, hence a thread."""
    lines: queue.SimpleQueue[str] = queue.SimpleQueue()

    def read() -> None:
        try:
            with suppress(ValueError):  # the pipe is closed under it after Ctrl-C
                for line in dbt.stdout or ():
                    lines.put(line)
        finally:
            lines.put("")

    threading.Thread(target=read, daemon=True).start()
    while True:
        try:
            line = lines.get(timeout=QUIET_SECONDS)
        except queue.Empty:
            yield None
            continue
        if not line:
            return
        yield line


def _follow(dbt: subprocess.Popen[str], work: Path) -> Iterator[Progress | str]:
    said, errors, stray = [], [], "dbt stopped without a message."
    progress = Progress(0, 1)
    running: dict[str, float] = {}
    for line in _lines_and_silences(dbt):
        if line is None:
            for step, start in list(running.items())[:1]:
                minutes, seconds = divmod(int(time.monotonic() - start), 60)
                yield replace(progress, waiting_for=f"{step} has run {minutes}:{seconds:02}")
            continue
        try:
            event = json.loads(line)
            info, data = event["info"], event["data"]
        except (ValueError, KeyError, TypeError):
            stray = line.strip() or stray
            continue
        step = data.get("node_info", {}).get("node_name")
        if info["name"] == "LogStartLine":
            running[step] = time.monotonic()
        elif info["name"] in NODE_RESULTS:
            running.pop(step, None)
            progress = Progress(data["index"], data.get("total") or data["num_models"])
            yield progress
        elif info["name"] == "JinjaLogInfo":
            said.append(info["msg"])
        elif info["level"] == "error" and info["msg"].strip():
            errors.append(info["msg"])
    if dbt.wait() == 0:
        yield from (line for line in said if "is replaced only by" not in line)
        return
    verdict = [n for n, line in enumerate(said) if line.startswith("Not published")]
    cause = said[verdict[0] :] if verdict else errors[:1] or [stray]
    raise BuildError(f"{' '.join(cause)} (The log is {work / 'dbt.log'}.)")
