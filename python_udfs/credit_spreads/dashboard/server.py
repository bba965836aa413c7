"""Installs Superset in a folder of its own, and serves the dashboard on 127.0.0.1."""

import os
import secrets
import shutil
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path

from credit_spreads.dashboard.bundle import SLUG
from credit_spreads.results.warehouse import ResultError

HERE = Path(__file__).parent
PROGRAMS = "Scripts" if os.name == "nt" else "bin"
# Superset's own command keeps the charts and the connection that it already has.
IMPORT_ANEW = """
import sys, zipfile
from flask import g
from superset.app import create_app

with create_app().app_context():
    from superset import security_manager
    from superset.commands.importers.v1.assets import ImportAssetsCommand
    from superset.commands.importers.v1.utils import get_contents_from_bundle

    g.user = security_manager.find_user("admin")
    contents = get_contents_from_bundle(zipfile.ZipFile(sys.argv[1]))
    contents["metadata.yaml"] = contents["metadata.yaml"].replace("Dashboard", "assets")
    ImportAssetsCommand(contents).run()
"""


def serve(bundle: bytes, home: Path, port: int, say: Callable[[str], None]) -> None:
    """Returns when the server stops."""
    home.mkdir(parents=True, exist_ok=True, mode=0o700)
    programs, log = home / "venv" / PROGRAMS, home / "superset.log"
    _secret(home / "secret_key", 42)
    password = _secret(home / "password", 12)
    environment = {k: v for k, v in os.environ.items() if not k.startswith(("PYTHON", "SUPERSET"))}
    environment |= {
        "SUPERSET_HOME": str(home),
        "SUPERSET_CONFIG_PATH": str(HERE / "superset_config.py"),
        "FLASK_APP": "superset",
        "FLASK_DEBUG": "0",
        "PYTHONUTF8": "1",
    }

    def run(doing: str, *command: str | Path) -> None:
        with log.open("ab") as output:
            ran = subprocess.run(command, cwd=home, env=environment, stdout=output, stderr=output)
        if ran.returncode:
            last = log.read_text(encoding="utf-8", errors="replace").strip().rpartition("\n")[2]
            raise ResultError(f"Superset failed while {doing}: {last} (The log is {log}.)")

    requirements, installed = HERE / "requirements.txt", home / "installed.txt"
    superset, python = programs / "superset", programs / "python"
    if not installed.exists() or installed.read_bytes() != requirements.read_bytes():
        say(f"Installing Superset in {home}, which takes a few minutes.")
        run("installing", sys.executable, "-m", "venv", programs.parent)
        run("installing", python, "-m", "pip", "install", "--requirement", requirements)
        run("setting up", superset, "db", "upgrade")
        admin = ["--username=admin", "--firstname=Local", "--lastname=User", "--email=a@b.invalid"]
        run("setting up", superset, "fab", "create-admin", *admin, f"--password={password}")
        run("setting up", superset, "init")
        shutil.copyfile(requirements, installed)

    (home / "dashboard.zip").write_bytes(bundle)
    run("importing the dashboard", python, "-c", IMPORT_ANEW, "dashboard.zip")
    say(f"Open http://127.0.0.1:{port}/superset/dashboard/{SLUG}/ in a few seconds.")
    say(f"User admin, password {password}. Ctrl-C stops the server.")
    run("serving", superset, "run", "--host=127.0.0.1", f"--port={port}", "--with-threads")


def _secret(path: Path, size: int) -> str:
    if not path.exists():
        path.touch(mode=0o600)
        path.write_text(secrets.token_hex(size), encoding="utf-8")
    return path.read_text(encoding="utf-8")
