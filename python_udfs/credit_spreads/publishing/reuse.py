"""Decides which tables, and which scenarios' rows, a build keeps from the one before.

Only a published build leaves a record, and every run removes it before it writes. So nothing is
ever kept from a run that failed, was killed or built only some models.
"""

import json
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple, TypedDict

import duckdb

from credit_spreads.publishing.fingerprint import fingerprint

# These hold what the fingerprint leaves out. The other raw tables read only what it covers.
ALWAYS_BUILT = ("raw_files", "raw_scenarios")


class Node(TypedDict):
    parents: list[str]
    is_table: bool
    meta: dict[str, Any]  # as set by macros/passes.sql


class Plan(NamedTuple):
    is_reused: bool
    kept_scenarios: list[str]
    passes: list[dict[str, Any]] | None  # the variables of each pass, or None for a plain table


class Reuse:
    def __init__(self, connection: duckdb.DuckDBPyConnection, record: Path) -> None:
        self._connection, self._record = connection, record
        self._nodes: dict[str, Node] = {}
        self._reused: set[str] = set()
        # For each table, the scenarios that it read and a hash of each one's options.
        self._before: dict[str, dict[str, str]] = {}
        self._now: dict[str, dict[str, str]] = {}

    def begin(self, nodes: dict[str, Node], project: Path, settings: str, may_reuse: bool) -> bool:
        """Says whether there is a build to keep tables from."""
        self._nodes, self._inputs = nodes, (project, settings)
        self._before, self._now, self._reused = {}, {}, set()  # one process may run many builds
        self._fingerprint = fingerprint(*self._inputs)
        with suppress(OSError, ValueError, KeyError):
            last = json.loads(self._record.read_bytes())
            if may_reuse and last["fingerprint"] == self._fingerprint:
                self._before = last["tables"]
        self._record.unlink(missing_ok=True)
        return bool(self._before)

    def plan(self, node: str, exists: bool) -> Plan:
        meta = self._nodes[node]["meta"]
        before = self._before.get(node) if exists else None
        self._now[node] = now = self._scenarios(meta.get("scenarios"))
        if before == now and (meta.get("scenarios") or self._has_same_sources(node)):
            self._reused.add(node)
            return Plan(True, [], None)
        passes = None
        if query := meta.get("passes"):
            passes = self._connection.sql(query).order("all").to_arrow_table().to_pylist()
        if not meta.get("by_scenario"):
            return Plan(False, [], passes)
        kept = [name for name in now if (before or {}).get(name) == now[name]]
        passes = [{}] if passes is None else passes
        return Plan(
            False,
            kept,
            [{"scenario": name} | p for name in now if name not in kept for p in passes],
        )

    def record(self) -> None:
        """Not if a file was edited during the build, which may have read it in either state."""
        if self._fingerprint and self._fingerprint == fingerprint(*self._inputs):
            with suppress(OSError):  # the next build is then a full one
                last = {"fingerprint": self._fingerprint, "tables": self._now}
                self._record.write_text(json.dumps(last), encoding="utf-8")

    def _scenarios(self, condition: str | None) -> dict[str, str]:
        if condition is None:
            return {}
        query = "select scenario, md5(options::varchar) from intermediate.int_scenarios as options"
        return dict(self._connection.execute(f"{query} where {condition} order by 1").fetchall())

    def _has_same_sources(self, node: str) -> bool:
        if (name := node.rpartition(".")[2]).startswith("raw_"):
            return name not in ALWAYS_BUILT
        models = [parent for parent in self._nodes[node]["parents"] if parent in self._nodes]
        return all(
            parent in self._reused
            if self._nodes[parent]["is_table"]
            else self._has_same_sources(parent)
            for parent in models
        )
