"""Gives each Compustat statement to the firm that its gvkey was linked to when its period ended."""

import duckdb
import pyarrow as pa

from credit_spreads.inputs.cells import problem_sql
from credit_spreads.inputs.linking.registry import Registry
from credit_spreads.inputs.wrds.link_tables import without_overlaps


def link_by_date(connection: duckdb.DuckDBPyConnection, rows: str, registry: Registry) -> None:
    """One from before or after the links stays with its firm, unless another gvkey has it then."""
    spans = [
        {"gvkey": gvkey, "firm_id": firm_id, "first": span.start, "last": span.end}
        for gvkey, own in registry.wrds.by_gvkey.items()
        for span in without_overlaps(own)
        if (firm_id := registry.firm_of(span.listing))
    ]
    if not spans:
        return
    connection.register("spans", pa.Table.from_pylist(spans))
    is_then = "rows.period_end between spans.first and spans.last and rows.status = 'used'"
    reason = "'is linked to no listed firm on this date, and another gvkey is to its own'"
    connection.execute(f"""
        update {rows} as rows set firm_id = spans.firm_id, linked_gvkey = null
        from spans where rows.linked_gvkey = spans.gvkey and {is_then};
        update {rows} as rows set
            status = 'skipped',
            problems = list_append(
                problems, {problem_sql("'firm_id'", "rows.linked_gvkey", reason)}
            )
        from spans
        where rows.linked_gvkey <> spans.gvkey and rows.firm_id = spans.firm_id and {is_then}
    """)
