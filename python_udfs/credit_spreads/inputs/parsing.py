"""Gives each cell of `text_rows` its value.

Numbers are parsed in SQL. Everything else has few distinct values, which Python parses once each.
"""

import math
import re
from collections.abc import Callable
from dataclasses import replace

import duckdb
import pyarrow as pa

from credit_spreads.inputs.date_columns import date_reader
from credit_spreads.inputs.layouts.identifiers import ID_COLUMNS
from credit_spreads.inputs.layouts.plan import Plan
from credit_spreads.inputs.layouts.preset import Field
from credit_spreads.inputs.schema import TABLES, Column
from credit_spreads.inputs.values import currencies, numbers, ratings, words
from credit_spreads.sql_text import literal

MINOR_MARK = "/100"  # after a currency's code
_PERCENT_OF_PAR = ("clean_price", "dirty_price", "bid_price", "ask_price")
ARROW_TYPES = {
    "date": pa.date32(),
    "boolean": pa.bool_(),
    "number": pa.float64(),
    "integer": pa.float64(),
}


def parsed_rows_sql(connection: duckdb.DuckDBPyConnection, plan: Plan, names: list[str]) -> str:
    """For each column: <name>_text, <name>_is_missing, and <name>_value where it can be read."""
    table = plan.reading.table
    known = table.columns | {"as_of": replace(TABLES["rates"].columns["date"], name="as_of")}
    columns = [known[name] for name in names if name in known]
    is_linked = "linked_as" in names and "linked_as" not in known
    numeric = [n for n in names if (known[n].is_numeric if n in known else n != "linked_as")]
    bare = "".join(f", {numbers.bare_number_sql(name)} as {name}_bare" for name in numeric)
    rows = f"(select *{bare} from text_rows)"
    marks = _decimal_marks(connection, plan, rows, numeric)

    _note_partial_sums(connection, plan)

    cells, joins = [], []
    for column in columns:
        name, spec = column.name, plan.fields.get(column.name, Field())
        value, is_missing = f"lookup_{name}.value", f"lookup_{name}.is_missing"
        if (lookup := _lookup(connection, plan, column, spec)) is None:
            value, is_missing = "null", "null"
        else:
            connection.register(f"lookup_{name}", lookup)
            joins.append(f"left join lookup_{name} on rows.{name} = lookup_{name}.raw")
        if not column.is_numeric:
            is_missing = f"coalesce({is_missing}, true)"
        else:
            number = _number_sql(plan, column, spec, marks)
            value = f"if({is_missing} is null, {number}, {value})" if lookup is not None else number
            blank = f"regexp_full_match(trim(rows.{name}), {literal(words.MISSING_PATTERN)})"
            if spec.mid_with and f"{name}_partner" in marks:  # with no ask there is no quote
                ask = numbers.number_sql(f"{name}_partner_bare", marks[f"{name}_partner"])
                blank += f" or {ask} = 0"
            unread = f"case when {name}_value is null then coalesce({blank}, true) else false end"
            is_missing = f"coalesce({is_missing}, {unread})"
        cells += [
            f"nullif(trim(rows.{name}), '') as {name}_text",
            f"{value} as {name}_value",
            f"{is_missing} as {name}_is_missing",
        ]
    selected = ", ".join(["line, malformed, skipped, rank", *["linked_as"] * is_linked, *cells])
    return f"select {selected} from {rows} as rows {' '.join(joins)}"


def _note_partial_sums(connection: duckdb.DuckDBPyConnection, plan: Plan) -> None:
    """An empty part may be nothing, or unknown."""
    for name, formula in plan.reading.file.source.columns.items():
        parts = [term for term in plan.columns if term.startswith(f"{name}_plus")]
        if not parts or any(term.startswith(f"{name}_minus") for term in plan.columns):
            continue
        empty = " + ".join(
            f"regexp_full_match(trim(coalesce({part}, '')), $1)::int" for part in [name, *parts]
        )
        count, line = connection.execute(
            f"select count(*), min(line) from text_rows where {empty} between 1 and {len(parts)}",
            [words.MISSING_PATTERN],
        ).fetchall()[0]
        if count:
            plan.notes.append(
                f"{count:,} x {name} lacks a part of {formula}, which counts as 0, "
                f"first on line {line}."
            )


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
    return spec.scale * (numbers.MULTIPLES | numbers.TENORS)[spec.unit or "units"]


def _number_sql(plan: Plan, column: Column, spec: Field, marks: dict[str, str]) -> str:
    name, partner = column.name, f"{column.name}_partner"
    number = numbers.number_sql(f"{name}_bare", marks[name])
    if partner in marks:
        other = numbers.number_sql(f"{partner}_bare", marks[partner])
        mid = f"round(({number} + nullif({other}, 0)) / 2, 10)"
        # The power may carry a label, as in "2: Hundreds". One that cannot be read is not 0.
        code = f"trim(split_part(coalesce(rows.{partner}, ''), ':', 1))"
        power = f"coalesce({other}, if({code} = '', 0, try_cast({code} as utinyint)))"
        number = mid if spec.mid_with else f"{number} / pow(10, {power})"
    number = _with_terms(plan, name, number, marks)
    if spec.absolute:
        number = f"abs({number})"
    unit = "percent" if name in _PERCENT_OF_PAR else column.unit
    scale = f"{_scale(column, spec)}::double{_times_own_unit(plan, name)}"
    factor = numbers.unit_sql(f"rows.{name}", unit, scale)
    # Rounding takes out the float noise of scaling, as in 0.14 x 100.
    return f"case when {factor} = 1 then {number} else round({number} * {factor}, 10) end"


def _times_own_unit(plan: Plan, name: str) -> str:
    factors = [plan.unit_factors.get(group.get(name, ""), 1.0) for group in plan.groups]
    return f" * ({factors}::double[])[rows.number + 1]" if set(factors) != {1} else ""


def _with_terms(plan: Plan, name: str, first: str, marks: dict[str, str]) -> str:
    """A sum passes over empty cells, and a difference or a ratio needs them all."""
    terms = {
        n: numbers.number_sql(f"{n}_bare", marks[n]) + _times_own_unit(plan, n)
        for n in marks
        if re.fullmatch(rf"{name}_(plus\d+|minus\d+|per)", n)
    }
    if f"{name}_per" in terms:
        return f"round({first} / nullif({terms[f'{name}_per']}, 0), 12)"
    if any("_minus" in term for term in terms):
        signed = "".join(f" {'-' if '_minus' in n else '+'} {sql}" for n, sql in terms.items())
        return f"round({first}{signed}, 10)"
    if not terms:
        return first
    blank = literal(words.MISSING_PATTERN)
    cells = {name: first} | terms
    empty = {n: f"regexp_full_match(trim(coalesce(rows.{n}, '')), {blank})" for n in cells}
    total = " + ".join(f"if({empty[n]}, 0, {sql})" for n, sql in cells.items())
    return f"if({' and '.join(empty.values())}, null, round({total}, 10))"


def _lookup(
    connection: duckdb.DuckDBPyConnection, plan: Plan, column: Column, spec: Field
) -> pa.Table | None:
    """raw, is_missing and value for each distinct cell; for numbers, only for worded ones."""
    name = column.name
    own_markers = [
        *map(_marker_pattern, plan.reading.file.source.missing),
        *filter(None, [spec.missing]),
    ]
    constants = {text for group in plan.groups if isinstance(text := group.get(name), str)}
    condition, parameters = "true", []
    if column.is_numeric and not (spec.map or column.words or name.endswith("_years")):
        worded = [*own_markers, *map(re.escape, constants)]
        worded += [words.ABBREVIATED_PATTERN] * _may_be_abbreviated(plan, column)
        if not worded:
            return None
        condition = f"regexp_full_match(trim({name}), ?)"
        parameters = ["|".join(worded)]
    query = f"select distinct {name} from text_rows where {name} is not null and {condition}"
    raws = [raw for (raw,) in connection.execute(query, parameters).fetchall()]

    is_linked = name in ("firm_id", "bond_id") and plan.reading.table.name not in ("firms", "links")
    is_own_id = plan.reading.identifiers.recognises if name in ID_COLUMNS else lambda _: False
    tidied = {raw: words.tidy(raw) for raw in raws}
    texts = {raw: t if is_linked or is_own_id(t) else spec.mapped(t) for raw, t in tidied.items()}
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


def _may_be_abbreviated(plan: Plan, column: Column) -> bool:
    is_large = column.is_amount or column.name == "shares_outstanding"
    return is_large and not any(name.startswith(f"{column.name}_") for name in plan.columns)


def _marker_pattern(marker: str) -> str:
    """-999 also stands for -999.0, and -99.9 for -99,90."""
    if not (number := re.fullmatch(r"(-?\d+)(?:[.,](\d*?)0*)?", marker)):
        return re.escape(marker)
    # -999,000 may be another number, so three zeros do not count.
    return number[1] + (f"[.,]{number[2]}0*" if number[2] else "([.,]0{1,2}|[.,]0{4,})?")


def _reader(
    plan: Plan, column: Column, spec: Field, texts: list[str], constants: set[str]
) -> Callable[[str], object]:
    if column.is_numeric:
        return lambda text: _worded_number(column, spec, text, text in constants)
    if column.type == "date":
        return date_reader(plan, column, spec, texts)
    if column.options:
        options = {words.name_key(str(option)): option for option in column.options}
        return lambda text: options.get(words.name_key(text)) or column.meant(text)
    if column.name == "currency" and plan.reading.table.name == "equity_prices":
        return lambda text: (
            currencies.currency(text)
            or ((major := currencies.major_of(text)) and major + MINOR_MARK)
        )
    if column.name in ("index_id", "underlying_id"):
        return lambda text: plan.reading.identifiers.mapped.get(text, text)
    readers: dict[str, Callable[[str], object]] = {
        "currency": currencies.currency,
        "rating": ratings.rating_symbol,
        "boolean": words.boolean,
    }
    return readers.get(column.type, str)


def _worded_number(column: Column, spec: Field, text: str, is_constant: bool) -> float | None:
    if (word := column.meant(text) or text.lower()) in column.words:
        return column.words[word]
    is_large = column.is_amount or column.name == "shares_outstanding"
    if is_large and (amount := words.abbreviated_amount(text)) is not None:
        return amount * spec.scale  # the cell's own multiple overrules the file's
    scale, is_tenor = _scale(column, spec), column.name.endswith("_years")
    if (is_constant or spec.map or (is_tenor and scale != 1)) and re.fullmatch(
        r"-?\d+(\.\d+)?", text
    ):
        number = float(text)
    elif is_tenor and (years := words.tenor_years(text)) is not None:
        number, scale = years, spec.scale
    else:
        return None
    if (
        is_tenor
        and scale != 1
        and math.isclose(months := 12 * number * scale, round(months, 0), rel_tol=1e-3)
    ):
        return round(months) / 12  # the same tenor as another file's 5M
    return number if scale == 1 else round(number * scale, 10)
