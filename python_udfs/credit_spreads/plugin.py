"""The dbt-duckdb plugin: gives dbt the SQL functions, a memory limit and the build's hooks."""

import atexit
import gc
import json
from collections.abc import Callable
from pathlib import Path
from typing import Any

import duckdb
from dbt.adapters.duckdb.plugins import BasePlugin
from threadpoolctl import ThreadpoolController

from credit_spreads.dbt_events import skip_unread_events
from credit_spreads.memory import limit_memory
from credit_spreads.model_functions import register_model_functions
from credit_spreads.publishing.build import Build
from credit_spreads.publishing.warehouse_file import attach_marts
from credit_spreads.sql_functions import register_functions


class Plugin(BasePlugin):  # type: ignore[misc]
    def update_connection_config(self, creds: Any, config: dict[str, Any]) -> None:
        Path(creds.path).parent.mkdir(parents=True, exist_ok=True)

    def configure_connection(self, conn: duckdb.DuckDBPyConnection) -> None:
        # dbt's parsed project is millions of objects, which every collection would walk again.
        gc.freeze()
        gc.set_threshold(50_000)
        skip_unread_events()
        _limit_numpy_threads()
        limit_memory(conn)
        attach_marts(conn)
        register_functions(conn)
        register_model_functions(conn)
        build = Build(conn.cursor())
        atexit.register(build.report_interruption)
        for name, method in [("begin_build", build.begin), ("finish_build", build.finish)]:
            conn.create_function(name, _on_json(method), side_effects=True)


def _limit_numpy_threads() -> None:
    """DuckDB has the cores, and numpy's BLAS would spin while it waits for them.

    SciPy's is left alone, as its thread count moves the last digits of a GARCH fit.
    """
    pools = ThreadpoolController()
    own = [
        pool["filepath"] for pool in pools.info() if "numpy" in Path(pool["filepath"]).parent.name
    ]
    pools.select(filepath=own).limit(limits=1)


def _on_json(method: Any) -> Callable[[str], str]:
    """A dbt macro can reach Python only through SQL, so arguments and results travel as JSON."""

    def call(arguments: str) -> str:
        return json.dumps(method(**json.loads(arguments))._asdict())

    return call
