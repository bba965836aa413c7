"""Carries out a plan: from a grid to one row of text per row of the input table.

Constants reach DuckDB as data, and patterns as parameters. Only positions enter the SQL.
"""

import re
from itertools import pairwise

import duckdb
import pyarrow as pa

from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.layouts.plan import Plan
from credit_spreads.inputs.linking.mentions import key_positions
from credit_spreads.inputs.values.dates import looks_like_date
from credit_spreads.inputs.values.words import MISSING_PATTERN, TOTAL_PATTERN

KEY_SEPARATOR = "\x1f"


def reshape(connection: duckdb.DuckDBPyConnection, plan: Plan) -> list[str]:
    """Create `text_rows` (line, malformed, skipped, rank, and the columns returned).

    `number` is a row's group, and `keys` holds the cells that name its firm or bond.
    """
    is_wide = plan.preset.shape == "wide"
    grid = plan.reading.grid.store(connection, plan.header_rows, plan.width, pad=is_wide)
    _refuse_second_header(connection, plan, grid)

    groups = [g | {"as_of": plan.as_of} if plan.as_of is not None else g for g in plan.groups]
    names = list(dict.fromkeys(name for group in groups for name in group))
    cells, constants = [], {}
    for name in names:
        sources = [group.get(name) for group in groups]
        positions = [f"c{s}" if isinstance(s, int) else "null::varchar" for s in sources]
        same = len(set(positions)) == 1
        each = f"unnest([{', '.join(positions)}])"
        cells.append(f"{positions[0] if same else each} as {name}")
        constants[name] = pa.array(
            [s if isinstance(s, str) else None for s in sources], pa.string()
        )
    connection.register("constants", pa.table({"number": range(len(plan.groups))} | constants))

    parameters: list[str] = []

    def bind(value: str) -> str:
        parameters.append(value)
        return f"${len(parameters)}"

    def matches(position: int, pattern: str) -> str:
        return f"regexp_full_match(trim(coalesce(c{position}, '')), {bind('(?i)' + pattern)})"

    positions_of_keys = key_positions(plan)
    unwanted = [(p, f"not {matches(p, pattern)}") for p, pattern in plan.keep.items()]
    unwanted += [(p, matches(p, pattern)) for p, pattern in plan.drop]
    unwanted += [(p, matches(p, TOTAL_PATTERN)) for p in positions_of_keys[:1]]
    skips = [
        f"when {test} then struct_pack("
        f"column_name := {bind(plan.title(p))}::varchar, value := c{p})"
        for p, test in unwanted
    ]
    keys = ", ".join(f"coalesce(c{position}, '')" for position in positions_of_keys)
    skipped = f"case {' '.join(skips)} end" if skips else "null"
    rank = "line" if any(spec.year_end for spec in plan.fields.values()) else "0"
    for position, patterns in plan.prefer.items():
        cases = (f"when {matches(position, p)} then {place}" for place, p in enumerate(patterns))
        rank = f"({rank}) * 100 + case {' '.join(cases)} else 99 end"

    filled = f"trim(concat({', '.join(f'c{position}' for position in range(plan.width))})) <> ''"
    is_own = "true"
    if plan.share_of_rows:
        position, pattern, is_match = plan.share_of_rows
        is_own = f"{matches(position, pattern)} = {is_match}"
    number = f"unnest(range({len(plan.groups)}))" if len(plan.groups) > 1 else "0"
    has_value = "true"
    if series := sorted(plan.series_columns.intersection(names)):
        missing = bind(MISSING_PATTERN)
        has_value = " or ".join(
            f"not regexp_full_match(trim(cells.{name}), {missing})" for name in series
        )
    connection.execute(
        f"""
        create or replace temp table text_rows as
        with cells as (
            select
                line, malformed, ({rank})::bigint as rank,
                {skipped}::struct(column_name varchar, value varchar) as skipped,
                {number} as number,
                concat_ws(chr({ord(KEY_SEPARATOR)}), {keys or "''"}) as keys,
                {", ".join(cells)}
            from ({grid})
            where malformed is not null or ({is_own} and {"true" if series else filled})
        )
        select
            line, malformed, skipped, rank, number, keys,
            {", ".join(f"coalesce(constants.{name}, cells.{name}) as {name}" for name in names)}
        from cells join constants using (number)
        where if(malformed is null, {has_value}, number = 0)
        """,
        parameters,
    )
    connection.execute("drop table grid")
    return names


def _refuse_second_header(connection: duckdb.DuckDBPyConnection, plan: Plan, grid: str) -> None:
    """Rows under another header would be read as the first one's securities or columns."""
    position = plan.groups[0].get(plan.reading.date_column)
    if not isinstance(position, int) or plan.preset.shape == "transposed":
        return
    is_wide = plan.preset.shape == "wide"
    signs = [re.escape(plan.title(position)), plan.preset.signature]
    pattern = f"(?i){'|'.join(filter(None, signs))}"
    header = [plan.title(p).lower() for p in range(plan.width)]
    found = connection.execute(
        f"""
        select min(line), [{", ".join(f"c{p}" for p in range(plan.width))}] as cells from ({grid})
        where regexp_full_match(trim(c{position}), ?)
            and not regexp_full_match(trim(c{position}), ?)
        group by cells order by all
        """,
        [pattern, MISSING_PATTERN],
    ).fetchall()
    for line, cells in found:
        is_same = [(cell or "").strip().lower() for cell in cells] == header
        if not is_same or (is_wide and plan.header_rows > 1) or _has_other_titles(plan):
            raise InputError(
                f"line {line} starts another header. Give each block a file or sheet of its own"
            )


def _has_other_titles(plan: Plan) -> bool:
    """Where no column names the security, the title above a repeat of the header may."""
    grid = plan.reading.grid
    header = grid.head[plan.header_rows - 1].cells
    if key_positions(plan):
        return False
    above = (row for row, below in pairwise(grid.filled_rows()) if below.cells == header)
    texts = ([cell for cell in row.cells if cell.strip()] for row in above if not row.is_note)
    titles = {
        " ".join(cells)
        for cells in texts
        if len(cells) <= 2 and not any(map(looks_like_date, cells))
        if not re.match(r"(?i)page \d", cells[0])
    }
    return len(titles) > (plan.header_rows > 1)
