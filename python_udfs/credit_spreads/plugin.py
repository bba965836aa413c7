"""The dbt-duckdb plugin: gives dbt the SQL functions and the two publishing hooks."""

import atexit
import json
from pathlib import Path
from typing import Any

import duckdb
from dbt.adapters.duckdb.plugins import BasePlugin

from credit_spreads.publishing.build import Build
from credit_spreads.sql_functions import register_functions


class Plugin(BasePlugin):  # type: ignore[misc]
    def update_connection_config(self, creds: Any, config: dict[str, Any]) -> None:
        Path(creds.path).parent.mkdir(parents=True, exist_ok=True)

    def configure_connection(self, conn: duckdb.DuckDBPyConnection) -> None:
        register_functions(conn)
        build = Build(conn.cursor())
        atexit.register(build.report_interruption)

        # A dbt hook can reach Python only through SQL. Each returns an Outcome as JSON.
        def begin_build() -> str:
            return json.dumps(build.begin()._asdict())

        def finish_build(run: str) -> str:
            return json.dumps(build.finish(**json.loads(run))._asdict())

        conn.create_function("begin_build", begin_build, side_effects=True)
        conn.create_function("finish_build", finish_build, side_effects=True)
