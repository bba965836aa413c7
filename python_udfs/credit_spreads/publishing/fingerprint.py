"""A hash of everything that a build's tables depend on, other than the scenarios."""

import hashlib
from importlib.metadata import version
from pathlib import Path

from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.folder import NOT_DATA, list_files, sha256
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
            files += [f.path for f in list_files(folder) if f.table not in (None, "scenarios")]
            files += [folder / name for name in NOT_DATA]
        contents = [(str(path), sha256(path)) for path in sorted(set(files)) if path.is_file()]
    except InputError:
        return None
    parts = (contents, str(folder), settings, [version(name) for name in LIBRARIES])
    return hashlib.sha256(repr(parts).encode()).hexdigest()
