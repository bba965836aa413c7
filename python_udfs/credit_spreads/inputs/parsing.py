"""Gives each cell of `text_rows` its value.

Numbers are parsed in SQL. Everything else has few distinct values, which Python parses once each.
"""

import datetime as dt
import re
from collections.abc import Callable

import duckdb
import pyarrow as pa

from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.layouts.identifiers import ID_COLUMNS
from credit_spreads.inputs.layouts.plan import Plan
from credit_spreads.inputs.layouts.preset import Field
from credit_spreads.inputs.schema import Column
from credit_spreads.inputs.values import dates, numbers, words
from credit_spreads.sql_text import literal

ARROW_TYPES = {
    "date": pa.date32(),
    "boolean": pa.bool_(),
    "number": pa.float64(),
    "integer": pa.float64(),
}


def parsed_rows_sql(connection: duckdb.DuckDBPyConnection, plan: Plan, names: list[str]) -> str:
    """For each column: <name>_text, <name>_is_missing, and <name>_value where it can be read."""
    table = plan.reading.table
    columns = [table.columns[name] for name in names if name in table.columns]
    numeric = [n for n in names if n not in table.columns or table.columns[n].is_numeric]
    bare = "".join(f", {numbers.bare_number_sql(name)} as {name}_bare" for name in numeric)
    rows = f"(select *{bare} from text_rows)"
    marks = _decimal_marks(connection, plan, rows, numeric)

    cells, joins = [], []
    for column in columns:
        name, spec = column.name, plan.fields.get(column.name, Field())
        connection.register(f"lookup_{name}", _lookup(connection, plan, column, spec))
        joins.append(f"left join lookup_{name} on rows.{name} = lookup_{name}.raw")
        value, is_missing = f"lookup_{name}.value", f"coalesce(lookup_{name}.is_missing, true)"
        if column.is_numeric:
            number = _number_sql(column, spec, marks)
            value = f"if(lookup_{name}.raw is null, {number}, {value})"
            blank = f"regexp_full_match(trim(rows.{name}), {literal(words.MISSING_PATTERN)})"
            if spec.mid_with and f"{name}_partner" in marks:  # with no ask there is no quote
                ask = numbers.number_sql(f"{name}_partner_bare", marks[f"{name}_partner"])
                blank += f" or {ask} = 0"
            unread = f"case when {name}_value is null then coalesce({blank}, true) else false end"
            is_missing = f"coalesce(lookup_{name}.is_missing, {unread})"
        cells += [
            f"nullif(trim(rows.{name}), '') as {name}_text",
            f"{value} as {name}_value",
            f"{is_missing} as {name}_is_missing",
        ]
    selected = ", ".join(["line, malformed, skipped, rank", *cells])
    return f"select {selected} from {rows} as rows {' '.join(joins)}"


def _decimal_marks(
    connection: duckdb.DuckDBPyConnection, plan: Plan, rows: str, numeric: list[str]
) -> dict[str, str]:
    stated = plan.reading.file.source.decimal
    in_cells = [name for name in numeric if any(isinstance(g.get(name), int) for g in plan.groups)]
    marks = dict.fromkeys(numeric, numbers.DECIMAL_MARKS[stated or "point"])
    if stated or not in_cells:
        return marks
    counts = ", ".join(numbers.Evidence.sql(f"{name}_bare") for name in in_cells)
    found = connection.execute(f"select {counts} from {rows}").fetchall()[0]
    evidence = {name: numbers.Evidence(*own) for name, own in zip(in_cells, found, strict=True)}
    whole_file = sum(evidence.values(), numbers.Evidence())
    separator = plan.reading.grid.separator
    for name, own in evidence.items():
        if not (own.proved_mark() or whole_file.proved_mark()):
            if _stays_below_a_thousand(plan, name):
                own = numbers.Evidence(own.either_with_point, own.either_with_comma)
            elif separator not in (None, ",") and (own.either_with_point or own.either_with_comma):
                plan.notes.append(
                    f"{name} has three digits after every mark, read as decimals. "
                    "Set `decimal` if the mark is for thousands."
                )
        marks[name] = numbers.decide_mark(name, own, whole_file, separator)
    return marks


def _stays_below_a_thousand(plan: Plan, name: str) -> bool:
    column = plan.reading.table.columns.get(name)
    if column is None or column.max is None:
        return False
    return column.max < 1000 * _scale(column, plan.fields.get(name, Field()))


def _scale(column: Column, spec: Field) -> float:
    if spec.unit in numbers.RATIOS:
        return spec.scale * numbers.RATIOS[spec.unit] / numbers.RATIOS[str(column.unit)]
    return spec.scale * numbers.MULTIPLES[spec.unit or "units"]


def _number_sql(column: Column, spec: Field, marks: dict[str, str]) -> str:
    name, partner = column.name, f"{column.name}_partner"
    number = numbers.number_sql(f"{name}_bare", marks[name])
    if partner in marks:
        other = numbers.number_sql(f"{partner}_bare", marks[partner])
        mid = f"round(({number} + nullif({other}, 0)) / 2, 10)"
        # The power may carry a label, as in "2: Hundreds". One that cannot be read is not 0.
        code = f"trim(split_part(coalesce(rows.{partner}, ''), ':', 1))"
        power = f"coalesce({other}, if({code} = '', 0, try_cast({code} as utinyint)))"
        number = mid if spec.mid_with else f"{number} / pow(10, {power})"
    if spec.absolute:
        number = f"abs({number})"
    factor = numbers.unit_sql(f"rows.{name}", column.unit, _scale(column, spec))
    # Rounding takes out the float noise of scaling, as in 0.14 x 100.
    return f"case when {factor} = 1 then {number} else round({number} * {factor}, 10) end"


def _lookup(
    connection: duckdb.DuckDBPyConnection, plan: Plan, column: Column, spec: Field
) -> pa.Table:
    """raw, is_missing and value for each distinct cell; for numbers, only for worded ones."""
    name = column.name
    own_markers = [
        *map(_marker_pattern, plan.reading.file.source.missing),
        *filter(None, [spec.missing]),
    ]
    constants = {text for group in plan.groups if isinstance(text := group.get(name), str)}
    condition, parameters = "true", []
    if column.is_numeric and not (spec.map or column.words or name.endswith("_years")):
        condition = f"regexp_full_match(trim({name}), ?)"
        parameters = ["|".join([*own_markers, *map(re.escape, constants)])]
    query = f"select distinct {name} from text_rows where {name} is not null and {condition}"
    raws = [raw for (raw,) in connection.execute(query, parameters).fetchall()]

    is_own_id = plan.reading.identifiers.recognises if name in ID_COLUMNS else lambda _: False
    tidied = {raw: words.tidy(raw) for raw in raws}
    texts = {raw: text if is_own_id(text) else _mapped(text, spec) for raw, text in tidied.items()}
    read = _reader(plan, column, spec, list(texts.values()), constants)
    # NA is a real ticker, so an identifier that must be given has no missing markers.
    has_markers = not (column.type == "text" and column.required and not column.options)
    rows: list[tuple[str, bool, object]] = []
    for raw, text in texts.items():
        is_marker = has_markers and words.is_missing(text) and text.lower() not in column.words
        if not text or is_marker or any(re.fullmatch(marker, text) for marker in own_markers):
            rows.append((raw, True, None))
        elif (value := read(text)) is not None or not column.is_numeric:
            rows.append((raw, False, value))
    types = [pa.string(), pa.bool_(), ARROW_TYPES.get(column.type, pa.string())]
    schema = pa.schema(zip(("raw", "is_missing", "value"), types, strict=True))
    return pa.table(list(zip(*rows, strict=True)) or [(), (), ()], schema=schema)


def _marker_pattern(marker: str) -> str:
    """-999 also stands for -999.0, and -99.9 for -99,90."""
    if not (number := re.fullmatch(r"(-?\d+)(?:[.,](\d*?)0*)?", marker)):
        return re.escape(marker)
    # -999,000 may be another number, so three zeros do not count.
    return number[1] + (f"[.,]{number[2]}0*" if number[2] else "([.,]0{1,2}|[.,]0{4,})?")


def _mapped(text: str, spec: Field) -> str:
    for pattern, replacement in spec.map.items():
        if found := re.fullmatch(pattern, text, re.IGNORECASE):
            return found.expand(replacement)
    return text


def _reader(
    plan: Plan, column: Column, spec: Field, texts: list[str], constants: set[str]
) -> Callable[[str], object]:
    if column.is_numeric:
        return lambda text: _worded_number(column, text, text in constants or bool(spec.map))
    if column.type == "date":
        return _date_reader(plan, column, spec, texts)
    if column.options:
        options = {words.name_key(str(option)): option for option in column.options}
        options |= {words.name_key(word): option for word, option in column.synonyms.items()}
        return lambda text: options.get(words.name_key(text))
    if column.name in ID_COLUMNS and plan.reading.table.key != [column.name]:
        return lambda text: plan.reading.identifiers.mapped.get(text, text)
    readers: dict[str, Callable[[str], object]] = {
        "currency": words.currency,
        "rating": words.rating_symbol,
        "boolean": words.boolean,
    }
    return readers.get(column.type, str)


def _worded_number(column: Column, text: str, is_our_own: bool) -> float | None:
    if text.lower() in column.words:
        return column.words[text.lower()]
    if is_our_own and re.fullmatch(r"-?\d+(\.\d+)?", text):
        return float(text)
    return words.tenor_years(text) if column.name.endswith("_years") else None


def _date_order(plan: Plan, column: Column, spec: Field, texts: list[str]) -> str:
    try:
        # Day and month do not matter where only the year is kept.
        return dates.decide_order(column.name, texts, "dmy" if spec.year_end else None)
    except InputError:
        # A vendor's habit says nothing of a file that was saved again in another country's style.
        usual = plan.preset.date_order
        is_as_exported = plan.reading.grid.separator in (",", None) and "/" in "".join(texts)
        if not usual or not is_as_exported:
            raise
    plan.notes.append(f"{column.name} proves no order, so the vendor's {usual} is assumed.")
    return dates.decide_order(column.name, texts, usual)


def _date_reader(
    plan: Plan, column: Column, spec: Field, texts: list[str]
) -> Callable[[str], dt.date | None]:
    order = plan.reading.file.source.date_order
    if not order:
        order = _date_order(plan, column, spec, texts)
        if any(map(dates.has_short_year, texts)):
            plan.notes.append(f"{column.name} has two-digit years, read in the order {order}.")

    def read(text: str) -> dt.date | None:
        if not spec.year_end:
            return dates.parse_date(text, order)
        date = dates.parse_date(f"{text}-12-31" if len(text) == 4 else text, order)
        return date and date.replace(month=12, day=31)

    return read
