"""How much memory DuckDB may use in a build. Beyond it, DuckDB spills to disk."""

import os
import re

import duckdb

from credit_spreads.sql_text import literal

MEMORY_VARIABLE = "CREDIT_SPREADS_MEMORY"
DEFAULT_LIMIT = "4GB"


def check_limit(limit: str) -> str:
    if not re.fullmatch(r"(?=.*[1-9])\d+(\.\d+)? ?[MGT]i?B", limit.strip(), re.IGNORECASE):
        raise ValueError(f"{MEMORY_VARIABLE} or --memory is {limit!r}. Give a size such as 2GB.")
    return limit.strip()


def limit_memory(connection: duckdb.DuckDBPyConnection) -> None:
    """The default never exceeds DuckDB's own, which is 80% of the machine's memory."""
    limit = os.environ.get(MEMORY_VARIABLE)
    query = (
        "select parse_formatted_bytes(current_setting('memory_limit')) > parse_formatted_bytes(?)"
    )
    if limit or connection.execute(query, [DEFAULT_LIMIT]).fetchall()[0][0]:
        connection.execute(f"set memory_limit = {literal(check_limit(limit or DEFAULT_LIMIT))}")
