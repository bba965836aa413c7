"""The first release, installed beside this checkout so that both are measured in one run."""

import io
import subprocess
import tarfile
import venv
from pathlib import Path

from benchmarks.measuring import PROJECT, Checkout

COMMIT = "5e8d522"


def install_release(folder: Path) -> Checkout:
    project, environment = folder / COMMIT, folder / COMMIT / ".venv"
    if not project.exists():
        archive = subprocess.check_output(["git", "archive", COMMIT], cwd=PROJECT)
        with tarfile.open(fileobj=io.BytesIO(archive)) as files:
            files.extractall(project, filter="data")
        venv.create(environment, with_pip=True)
        pip = [environment / "bin/pip", "install", "--quiet", "--disable-pip-version-check"]
        subprocess.check_call([*pip, "--requirement", "requirements.txt", "."], cwd=project)
    return Checkout(project, environment / "bin/dbt")
