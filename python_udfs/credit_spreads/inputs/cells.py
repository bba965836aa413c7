"""SQL that judges parsed cells against `tables.yml`, and lists what is wrong with each row."""

from credit_spreads.inputs.formats.grid import FOOTER
from credit_spreads.inputs.schema import Column, Table
from credit_spreads.inputs.values.ratings import NATIONAL_MARK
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
# Sizes outside these bounds are noise or error, and could overflow a later product or ratio.
NEGLIGIBLE, ABSURD = 1e-12, 1e20

UNMATCHED = "matches no usable row of "

_UNREADABLE = {
    "currency": "is not the three-letter code of a whole currency unit",
    "date": "is not a date",
    "boolean": "is not true or false",
}


def checked_rows_sql(table: Table, parsed: str, present: list[str], known: set[str]) -> str:
    """Typed cells, status and problems. `known` names the tables that have a view known_<name>."""
    columns = [table.columns[name] for name in present if name in table.columns]
    faults = [f"{_fault(column, known)} as {column.name}_fault" for column in columns]
    cells = [
        f"if({name}_fault is null, {_kept(column)}, null)::{SQL_TYPES[column.type]} as {name}"
        if name in present
        else f"null::{SQL_TYPES[column.type]} as {name}"
        for name, column in table.columns.items()
    ]

    # Each check is (column, the cell's text, the reason or NULL, whether it rejects the row).
    lacks_all = f"coalesce({', '.join(table.one_of)}) is null" if table.one_of else "false"
    checks = []
    for c in columns:
        ends_row = (
            "true" if table.rejects_row(c) else lacks_all if c.name in table.one_of else "false"
        )
        checks.append((literal(c.name), f"{c.name}_text", f"{c.name}_fault", ends_row))
    for rule in table.rules:
        reason = f"case when {rule.when} then {literal(rule.reason)} end"
        checks.append((literal(rule.column), rule.column, reason, "true"))
    if table.one_of:
        given = ", ".join(f"{name}_fault" for name in table.one_of if name in present)
        needs = literal(f"has no {' or '.join(table.one_of)}")
        reason = f"case when {lacks_all} and coalesce({given}) is null then {needs} end"
        checks.append(("null", "null", reason, "true"))

    problems = ", ".join(problem_sql(*check) for check in checks)
    any_fault = ", ".join(reason for _, _, reason, _ in checks)
    row_fault = ", ".join(f"if({ends_row}, {reason}, null)" for _, _, reason, ends_row in checks)
    unwanted = literal("marks a kind of row that is not used")
    skipped = problem_sql("skipped.column_name", "skipped.value", unwanted)
    malformed = problem_sql("null", "malformed.text", "malformed.reason")
    return f"""
        with judged as (select *, {", ".join(faults)} from ({parsed})),
        typed as (select *, {", ".join(cells)} from judged)
        select
            line,
            rank,
            {", ".join(table.columns)},
            case
                when malformed.reason = {literal(FOOTER)} then 'skipped'
                when malformed is not null then 'rejected'
                when skipped is not null then 'skipped'
                when coalesce({row_fault}) is not null then 'rejected'
                else 'used'
            end as status,
            case
                when malformed is not null then [{malformed}]
                when skipped is not null then [{skipped}]
                when coalesce({any_fault}) is not null
                    then list_filter([{problems}], lambda problem: problem.reason is not null)
            end::{PROBLEMS_TYPE} as problems
        from typed
    """


def problem_sql(column: str, value: str, reason: str, ends_row: str = "true") -> str:
    return (
        f"struct_pack(column_name := {column}::varchar, value := ({value})::varchar, "
        f"reason := {reason}, scope := if({ends_row}, 'row', 'cell'))"
    )


def limits(column: Column, value: str, known: set[str]) -> list[tuple[str, str]]:
    """The conditions under which a value is out of bounds, each with its reason."""
    found = []
    if column.options:
        found.append(
            (f"{value} not in ({', '.join(map(literal, column.options))})", _not_listed(column))
        )
    if column.type == "date":
        outside = f"{value} not between date '1900-01-01' and date '2200-12-31'"
        found.append((outside, "is outside the years 1900 to 2200"))
    if column.type == "integer":
        found.append((f"{value} <> round({value})", "is not a whole number"))
    if column.min is not None:
        found.append((f"{value} < {column.min}", f"is below {column.min}"))
    if column.above is not None:
        found.append((f"{value} < {column.above} + {NEGLIGIBLE}", f"is not above {column.above}"))
    if column.max is not None:
        found.append((f"{value} > {column.max}", f"is above {column.max}"))
    if column.is_numeric:
        found.append((f"abs({value}) > {ABSURD}", "is too large"))
    if column.type == "rating":
        reason = "is on a national scale, which does not compare with the global one"
        found.append((f"ends_with({value}, {literal(NATIONAL_MARK)})", reason))
    if column.refers_to in known:
        reason = (
            "is not a known rating" if column.type == "rating" else UNMATCHED + column.refers_to
        )
        found.append((f"{value} not in (select id from known_{column.refers_to})", reason))
    return found


def _kept(column: Column) -> str:
    value = f"{column.name}_value"
    return f"if(abs({value}) < {NEGLIGIBLE}, 0, {value})" if column.is_numeric else value


def _not_listed(column: Column) -> str:
    return f"is not one of: {', '.join(map(str, column.options))}"


def _fault(column: Column, known: set[str]) -> str:
    """Why the cell cannot be used, or NULL if it can."""
    text, value = f"{column.name}_text", f"{column.name}_value"
    unreadable = _UNREADABLE.get(column.type, "is not a number") + "".join(
        f" or {w}" for w in column.words if not column.options
    )
    cases: list[tuple[str, str | None]] = [
        (f"{column.name}_is_missing", "is empty" if column.required else None),
        (f"{value} is null", _not_listed(column) if column.options else unreadable),
        *((f"lower({text}) = {literal(word)}", None) for word in column.words),
        *limits(column, value, known),
    ]
    whens = (f"when {test} then {literal(why) if why else 'null'}" for test, why in cases)
    return f"case {' '.join(whens)} end::varchar"
