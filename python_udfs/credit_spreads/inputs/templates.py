"""`credit-spreads init`: a data folder of empty tables to fill in."""

from pathlib import Path

from credit_spreads.inputs.schema import TABLES, Column
from credit_spreads.inputs.sources import FORMAT_VERSION, SOURCES_FILE

SOURCES_TEMPLATE = f"""\
# Optional. Says what a file cannot say itself; docs/sources.md lists every setting.
version: {FORMAT_VERSION}

# currency: USD                 # where no file states one

# identifiers:                  # a vendor's identifier: yours
#   ACME US Equity: ACME

# sources:
#   - files: equity_prices/acme*.xlsx
#     sheet: Prices
#     columns: {{date: Dato, market_cap: Verdi}}
#     units: {{market_cap: millions}}
#     constants: {{firm_id: ACME}}
#     date_order: dmy
"""

README_START = """\
# Input tables

Fill in the tables you have; the rest may stay empty or be deleted. Exports may lie beside them,
under any name. Then run `credit-spreads check` on this folder.

A name ending _bps is in basis points, _pct in percent and _years in years. Other ratios are
decimals. Money is in whole currency units, and outflows are positive.
"""


def write_templates(folder: Path) -> tuple[list[str], list[str]]:
    """Returns the names written, and those left alone because they exist."""
    contents = {f"{name}.csv": ",".join(table.public) + "\n" for name, table in TABLES.items()}
    contents |= {SOURCES_FILE: SOURCES_TEMPLATE, "README.md": _readme()}
    folder.mkdir(parents=True, exist_ok=True)
    kept = [name for name in contents if (folder / name).exists()]
    written = [name for name in contents if name not in kept]
    for name in written:
        (folder / name).write_text(contents[name], encoding="utf-8")
    return written, kept


def _readme() -> str:
    sections = [README_START]
    for table in TABLES.values():
        one_of = f" Each needs {' or '.join(table.one_of)}." if table.one_of else ""
        columns = "".join(f"- {_describe(column)}\n" for column in table.public.values())
        sections.append(
            f"## {table.name}\n\nOne row per {', '.join(table.key)}.{one_of}\n\n{columns}"
        )
    return "\n".join(sections)


def _describe(column: Column) -> str:
    kind = ", ".join(map(str, column.options)) or column.type
    return f"{column.name}{' (required)' if column.required else ''}: {kind}"
