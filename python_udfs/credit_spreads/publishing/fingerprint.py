"""A hash of everything that a build's tables depend on, other than the scenarios."""

import hashlib
from importlib.metadata import version
from pathlib import Path

from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.folder import InputFile, files_under
from credit_spreads.inputs.formats.content import Content
from credit_spreads.locations import data_folder

PROJECT_FILES = ("dbt_project.yml", "profiles.yml", "models/**/*", "macros/**/*", "seeds/**/*")
LIBRARIES = (
    *("arch", "dbt-core", "dbt-duckdb", "duckdb", "numpy", "pyarrow"),
    *("python-calamine", "pyyaml", "scipy", "statsmodels"),
)


def fingerprint(project: Path, settings: str) -> str | None:
    """None where the data cannot be read, which the model raw_files then explains."""
    package = Path(__file__).parents[1]
    files = [path for pattern in PROJECT_FILES for path in project.glob(pattern)]
    files += [*package.rglob("*.py"), *package.rglob("*.yml")]
    try:
        if folder := data_folder():
            files += [path for path in files_under(folder) if _may_be_input(path, folder)]
        contents = [(str(p), Content(p, p).sha256) for p in sorted(set(files)) if p.is_file()]
    except (InputError, OSError):
        return None
    parts = (contents, str(folder), settings, [version(name) for name in LIBRARIES])
    return hashlib.sha256(repr(parts).encode()).hexdigest()


def _may_be_input(path: Path, folder: Path) -> bool:
    file = InputFile(path.relative_to(folder).as_posix())
    return file.placed_in != "scenarios" and not path.name.endswith((".duckdb", ".wal", ".log"))
