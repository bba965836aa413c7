"""The check that no stored table holds NaN or infinity.

As a dbt test of each table, it would take a tenth of a small build, and miss a new table.
"""

import duckdb

from credit_spreads.sql_text import identifier

NUMBER_COLUMNS = """
    select schema_name, table_name, list(column_name order by column_index)
    from duckdb_columns() semi join duckdb_tables() using (table_oid)
    where database_name = 'marts' and data_type in ('DOUBLE', 'FLOAT')
        and schema_name <> 'reference'  -- where infinity is the end of an open range
    group by all order by all
"""


def non_finite_columns(connection: duckdb.DuckDBPyConnection) -> list[str]:
    found = []
    for schema, table, columns in connection.execute(NUMBER_COLUMNS).fetchall():
        tests = [_is_not_finite(identifier(name)) for name in columns]
        query = f"""
            select {", ".join(f"bool_or({test})" for test in tests)}
            from marts.{identifier(schema)}.{identifier(table)} where {" or ".join(tests)}
        """
        (flags,) = connection.execute(query).fetchall()
        found += [f"{table}.{name}" for name, flag in zip(columns, flags, strict=True) if flag]
    return found


def _is_not_finite(column: str) -> str:
    """NaN sorts above infinity. Unlike isfinite, this is settled by a column's stored range."""
    return f"{column} >= 'infinity' or {column} <= '-infinity'"
