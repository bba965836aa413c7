"""JSON files: the SEC's company facts, or a list of records. A line is a record's number."""

import json
from typing import Any

from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.formats import limits
from credit_spreads.inputs.formats.company_facts import statement_records
from credit_spreads.inputs.formats.content import Content
from credit_spreads.inputs.formats.grid import Grid, Row, cell_text


def json_grid(content: Content) -> Grid:
    limits.enforce("size in bytes", content.size, limits.MAX_JSON_BYTES)
    try:
        with content.open() as stream:
            document = json.load(stream)
    except (ValueError, RecursionError) as error:
        raise InputError(f"is not valid JSON: {str(error)[:100]}") from None
    is_company_facts = isinstance(document, dict) and {"cik", "facts"} <= document.keys()
    records = statement_records(document) if is_company_facts else _records(document)
    names = list(dict.fromkeys(name for record in records for name in record))
    limits.enforce("rows times columns", len(names) * len(records), limits.MAX_SHEET_CELLS)
    cells: list[list[Any]] = [names, *([record.get(name) for name in names] for record in records)]
    rows = [Row(line, [cell_text(cell) for cell in row]) for line, row in enumerate(cells)]
    return Grid(lambda: iter(rows))


def _records(document: Any) -> list[dict[str, Any]]:
    """A list of objects, alone or beside values that hold for all of them."""
    if isinstance(document, dict):
        lists = [value for value in document.values() if isinstance(value, list)]
        if len(lists) == 1:
            shared = {key: value for key, value in document.items() if isinstance(value, str)}
            return [shared | record for record in _records(lists[0])]
        document = list(document.values())
    if (
        not document
        or not isinstance(document, list)
        or not all(isinstance(r, dict) for r in document)
    ):
        raise InputError("holds no list of records")
    return list(document)
