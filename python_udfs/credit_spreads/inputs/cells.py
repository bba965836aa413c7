"""SQL that turns a row of text into typed cells and a list of what is wrong with it.

The SQL is assembled from `tables.yml` alone; nothing from a user's file enters it.
"""

from credit_spreads.inputs.schema import Column, Table
from credit_spreads.sql_text import literal

SQL_TYPES = {
    "text": "varchar",
    "currency": "varchar",
    "rating": "varchar",
    "date": "date",
    "number": "double",
    "integer": "integer",
    "boolean": "boolean",
}
PROBLEMS_TYPE = "struct(column_name varchar, value varchar, reason varchar, scope varchar)[]"
MISSING_MARKERS = ("NA", "N/A", "#N/A", "NAN", "NAT", "NULL", ".")
# Sizes outside these bounds are noise or error, and could overflow a later product or ratio.
NEGLIGIBLE, ABSURD = 1e-12, 1e20

_UNREADABLE = {
    "currency": "is not a three-letter currency code",
    "date": "is not a date written YYYY-MM-DD",
    "number": "is not a number",
    "integer": "is not a number",
    "boolean": "is not true or false",
}


def checked_rows_sql(table: Table, present: list[str], known_keys: dict[str, str]) -> str:
    """Select from `text_rows`: line, malformed, and the `present` columns as text.

    `known_keys` maps a referenced table to a relation whose column `id` holds its keys.
    """
    columns = [table.columns[name] for name in present]
    texts = [f"nullif(trim({c.name}), '') as {c.name}_text" for c in columns]
    values = [f"{_value(c)} as {c.name}_value" for c in columns]
    faults = [f"{_fault(c, known_keys)} as {c.name}_fault" for c in columns]
    cells = [
        f"case when {name}_fault is null then {name}_value end::{SQL_TYPES[c.type]} as {name}"
        if name in present
        else f"null::{SQL_TYPES[c.type]} as {name}"
        for name, c in table.columns.items()
    ]

    # Each check is (column, the cell's text, the reason or NULL, whether it rejects the row).
    lacks_all = f"coalesce({', '.join(table.one_of)}) is null" if table.one_of else "false"
    checks = []
    for c in columns:
        ends_row = (
            "true" if table.rejects_row(c) else lacks_all if c.name in table.one_of else "false"
        )
        checks.append((c.name, f"{c.name}_text", f"{c.name}_fault", ends_row))
    for rule in table.rules:
        reason = f"case when {rule.when} then {literal(rule.reason)} end"
        checks.append((rule.column, f"{rule.column}::varchar", reason, "true"))
    if table.one_of:
        given = ", ".join(f"{name}_fault" for name in table.one_of if name in present)
        needs = literal(f"has no {' or '.join(table.one_of)}")
        reason = f"case when {lacks_all} and coalesce({given}) is null then {needs} end"
        checks.append(("", "null", reason, "true"))

    problems = ", ".join(_problem(*check) for check in checks)
    any_fault = ", ".join(reason for _, _, reason, _ in checks)
    row_fault = ", ".join(f"if({ends_row}, {reason}, null)" for _, _, reason, ends_row in checks)
    return f"""
        with texts as (select line, malformed, {", ".join(texts)} from text_rows),
        parsed as (select *, {", ".join(values)} from texts),
        judged as (select *, {", ".join(faults)} from parsed),
        typed as (select *, {", ".join(cells)} from judged)
        select
            line,
            {", ".join(table.columns)},
            coalesce(malformed.reason, {row_fault}) is not null as is_rejected,
            case
                when malformed.reason is not null
                    then [{_problem("", "malformed.text", "malformed.reason", "true")}]
                when coalesce({any_fault}) is not null
                    then list_filter([{problems}], lambda problem: problem.reason is not null)
            end::{PROBLEMS_TYPE} as problems
        from typed
    """


def _problem(column: str, value: str, reason: str, ends_row: str) -> str:
    name = literal(column) if column else "null::varchar"
    return (
        f"struct_pack(column_name := {name}, value := ({value})::varchar, "
        f"reason := {reason}, scope := if({ends_row}, 'row', 'cell'))"
    )


def _value(column: Column) -> str:
    """The cell's value, or NULL where it cannot be read."""
    text = f"{column.name}_text"
    match column.type:
        case "text" if column.options:
            cases = (f"when {literal(str(o).lower())} then {literal(o)}" for o in column.options)
            return f"case lower({text}) {' '.join(cases)} end"
        case "currency":
            return f"case when regexp_full_match({text}, '[A-Za-z]{{3}}') then upper({text}) end"
        case "rating":
            return f"upper({text})"
        case "date":
            return f"case when {text} < ':' then try_cast({text} as date) end"  # digit first
        case "boolean":
            return f"try_cast(regexp_replace({text}, '\\.0$', '') as boolean)"
        case "number" | "integer":
            number = f"try_cast({text} as double)"
            words = " ".join(
                f"when lower({text}) = {literal(word)} then '{value}'::double"
                for word, value in column.words.items()
            )
            return (
                f"case {words} when abs({number}) < {NEGLIGIBLE} then 0 "
                f"when isfinite({number}) then {number} end"
            )
    return text


def _fault(column: Column, known_keys: dict[str, str]) -> str:
    """Why the cell cannot be used, or NULL if it can."""
    text, value = f"{column.name}_text", f"{column.name}_value"
    empty = f"{text} is null"
    # NA is a real ticker, so free text has no missing markers.
    if column.type != "text" or column.options:
        markers = ", ".join(map(literal, MISSING_MARKERS))
        empty += f" or ({value} is null and upper({text}) in ({markers}))"

    limits: list[tuple[str, str | None]] = [(empty, "is empty" if column.required else None)]
    if column.options:
        options = ", ".join(map(str, column.options))
        listed = f"{value} is null or {value} not in ({', '.join(map(literal, column.options))})"
        limits.append((listed, f"is not one of: {options}"))
    elif column.type in _UNREADABLE:
        words = "".join(f" or {word}" for word in column.words)
        limits.append((f"{value} is null", _UNREADABLE[column.type] + words))
    limits += [(f"lower({text}) = {literal(word)}", None) for word in column.words]
    if column.type == "date":
        outside = f"{value} not between date '1900-01-01' and date '2200-12-31'"
        limits.append((outside, "is outside the years 1900 to 2200"))
    if column.type == "integer":
        limits.append((f"{value} <> round({value})", "is not a whole number"))
    if column.min is not None:
        limits.append((f"{value} < {column.min}", f"is below {column.min}"))
    if column.above is not None:
        limits.append((f"{value} <= {column.above}", f"is not above {column.above}"))
    if column.max is not None:
        limits.append((f"{value} > {column.max}", f"is above {column.max}"))
    elif column.type == "number":
        limits.append((f"abs({value}) > {ABSURD}", "is too large"))
    if column.refers_to in known_keys:
        unknown = f"{value} not in (select id from {known_keys[column.refers_to]})"
        known = (
            "is not a known rating" if column.type == "rating" else "matches no usable row of {}"
        )
        limits.append((unknown, known.format(column.refers_to)))

    cases = (f"when {test} then {literal(why) if why else 'null'}" for test, why in limits)
    return f"case {' '.join(cases)} end::varchar"
