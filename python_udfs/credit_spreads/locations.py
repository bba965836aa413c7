"""Where a build works and where it publishes."""

import os
from pathlib import Path

import duckdb


def published_path(chosen: Path | None = None) -> Path:
    """Links are followed, so that publishing replaces their target."""
    named = chosen or os.environ.get("CREDIT_SPREADS_DB") or "credit_spreads.duckdb"
    return Path(named).expanduser().resolve()


def data_folder() -> Path | None:
    """None for the demo market."""
    named = os.environ.get("CREDIT_SPREADS_DATA")
    return Path(named).expanduser().absolute() if named else None


def work_folder(connection: duckdb.DuckDBPyConnection) -> Path:
    """The folder of dbt's private database, whose lock admits one build at a time."""
    query = "select path from duckdb_databases() where database_name = current_database()"
    return Path(connection.execute(query).fetchall()[0][0]).absolute().parent


def project_folder() -> Path:
    """The dbt project: inside the package when installed, around it in a checkout."""
    packaged = Path(__file__).with_name("project")
    return packaged if packaged.is_dir() else Path(__file__).parents[2]
