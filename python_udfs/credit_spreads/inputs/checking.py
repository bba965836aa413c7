"""`credit-spreads check`: reads a data folder as a build would, and says what it understood."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import duckdb

from credit_spreads.inputs.cells import UNMATCHED
from credit_spreads.inputs.findings import Question
from credit_spreads.inputs.folder import TRADES
from credit_spreads.inputs.formats.content import decoding_errors
from credit_spreads.inputs.loading import Loaded
from credit_spreads.inputs.questions import describe_questions
from credit_spreads.inputs.readiness import assess_readiness
from credit_spreads.inputs.readings import Progress
from credit_spreads.inputs.samples import sample_values
from credit_spreads.inputs.schema import TABLES, Table
from credit_spreads.inputs.survey import Survey, survey_folder
from credit_spreads.launcher import project_vars
from credit_spreads.locations import project_folder

MAX_LISTED = 10


@dataclass
class Checked:
    connection: duckdb.DuckDBPyConnection
    survey: Survey
    settings: dict[str, Any]  # the project's vars
    tables: dict[str, Loaded] = field(default_factory=dict)

    @property
    def error_count(self) -> int:
        return sum(len(loaded.errors) for loaded in self.tables.values())

    def left_unread(self, scope: str) -> list[tuple[str, str | None, str, str]]:
        """File, sheet, cause and setting, for the sheets that failed only when they were loaded."""
        return [
            row
            for loaded in self.tables.values()
            for row in loaded.rows.filter("status = 'file'")
            .project("file, sheet, unnest(problems, recursive := true)")
            .filter(f"scope = '{scope}'")
            .project("file, sheet, reason, value")
            .order("all")
            .fetchall()
        ]

    @property
    def questions(self) -> list[Question]:
        late = [
            Question(text, setting, file, None, True)
            for file, _, text, setting in self.left_unread("question")
        ]
        return list(dict.fromkeys([*self.survey.questions, *late]))


def check_folder(folder: Path, work: Path, progress: Progress = lambda _: None) -> Checked:
    """Zips are unpacked into `work`, and large files spill there."""
    connection = duckdb.connect(config={"temp_directory": str(work / "spill")})
    checked = Checked(connection, survey_folder(folder, work, progress), project_vars())
    max_rejected_share = checked.settings["max_rejected_share"]
    rating_scale = project_folder() / "seeds/rating_scale.csv"
    with rating_scale.open(encoding="utf-8") as stream:
        symbols = [line.split(",")[0] for line in stream][1:]
    loaded = {
        "rating_scale": checked.connection.sql("select unnest(?) as symbol", params=[symbols])
    }
    for table in TABLES.values():
        needs = {column.refers_to for column in table.columns.values()}
        referenced = {name: rows for name, rows in loaded.items() if name in needs}
        result = checked.survey.load(
            checked.connection, table.name, referenced, max_rejected_share, progress
        )
        checked.tables[table.name], loaded[table.name] = result, result.rows
        checked.connection.register(f"used_{table.name}", result.rows.filter("status = 'used'"))
    if checked.survey.wrds.tapes:
        progress("Reading TRACE messages")
        _add_trades(checked)
    return checked


def _add_trades(checked: Checked) -> None:
    """Uncleaned, they are enough to tell which firms have a spread."""
    connection = checked.connection
    connection.register("messages", checked.survey.read_trades(connection))
    connection.register("cusips", checked.survey.bond_cusips())
    connection.register("quoted_prices", checked.tables["bond_prices"].rows)
    with decoding_errors():
        connection.execute("""
            create temp table trade_days as
            select file, cusip, date, problem, count(*) as size from messages group by all
        """)
    connection.unregister("used_bond_prices")
    connection.execute("""
        create temp view used_bond_prices as from quoted_prices where status = 'used'
        union all by name
        select bond_id, date from trade_days join cusips using (cusip) where problem is null
    """)


def _report_wrds(checked: Checked) -> Iterator[str]:
    notes: dict[str, list[str]] = {}
    for file, _, note in checked.survey.wrds_notes():
        notes.setdefault(file.name, []).append(f"  Note: {note}")
    query = """select sum(size), sum(size * (problem is not null)::integer), min(date), max(date)
        from trade_days where file = ? having count(*) > 0"""
    for name, lines in notes.items():
        counts = (
            checked.connection.execute(query, [name]).fetchall()
            if checked.survey.wrds.tapes
            else []
        )
        yield f"{name}: {TRADES if counts else 'read for other tables'}"
        for read, refused, first, last in counts:
            yield f"  {read:,} messages, {refused:,} unreadable; date from {first} to {last}"
        yield from lines


def report(checked: Checked) -> Iterator[str]:
    empty = []
    for name, loaded in checked.tables.items():
        yield from _report_table(checked.connection, TABLES[name], loaded)
        if (
            TABLES[name].needed_for
            and not checked.connection.sql(f"from used_{name} limit 1").fetchall()
        ):
            empty.append(f"No {name} input, which is needed for {TABLES[name].needed_for}")
    yield from _report_wrds(checked)
    unread = [(file, sheet, cause) for file, sheet, cause, _ in checked.left_unread("unread")]
    by_reason: dict[str, list[str]] = {}
    for file, sheet, reason in [*checked.survey.skipped, *unread]:
        by_reason.setdefault(reason, []).append(_place(file, sheet))
    yield from _section(
        "Skipped", [f"{_some(places, 50)}: {why}" for why, places in by_reason.items()]
    )
    yield from _section("As understood", list(sample_values(checked.connection)))
    readiness = assess_readiness(checked.connection, checked.settings)
    yield from _section("Firms", [*readiness.lines, *empty])
    names = [file.name for file in checked.survey.files]
    yield from _section("Questions", list(describe_questions(checked.questions, names)))
    yield ""
    yield from (
        f"ERROR {error}" for own in checked.tables.values() for error in own.errors.values()
    )
    if checked.error_count:
        yield f"Files that would stop a build: {checked.error_count}"
    elif readiness.ready:
        waiting = any(question.holds_back for question in checked.questions)
        yield (
            f"A build can price {readiness.ready:,} of these firms."
            + " Some data waits for the answers above." * waiting
        )
    else:
        yield f"A build would price nothing: {readiness.obstacle}."


def _section(title: str, lines: list[str]) -> list[str]:
    return ["", f"{title}:", *(f"  {line}" for line in lines)] if lines else []


def _place(file: str, sheet: str | None) -> str:
    return f"{file}, sheet {sheet}" if sheet else file


def _report_table(
    connection: duckdb.DuckDBPyConnection, table: Table, loaded: Loaded
) -> Iterator[str]:
    connection.register("checked_rows", loaded.rows)
    dated = next((c.name for c in table.columns.values() if c.type == "date"), "null")
    files = connection.execute(
        f"""
        select
            file, sheet,
            count(*) filter (status <> 'file'),
            count(*) filter (status = 'used'),
            count(*) filter (status = 'duplicate'),
            count(*) filter (status in ('rejected', 'skipped')),
            min({dated}) filter (status in ('used', 'duplicate')),
            max({dated}) filter (status in ('used', 'duplicate')),
            flatten(list(problems) filter (status = 'file'))
        from checked_rows group by all order by all
        """,
    ).fetchall()
    problems: dict[tuple[str, str], list[str]] = {}
    for file, sheet, count, line, column, reason, values in connection.execute(
        """
        select
            file, sheet, count(*), min(line), column_name, split_part(reason, ';', 1) as cause,
            list(distinct value order by value) filter (value is not null)
        from (select *, unnest(problems, recursive := true) from (
            select file, sheet, line, problems from checked_rows where status <> 'file'))
        group by all order by count(*) desc, min(line), column_name, cause
        """,
    ).fetchall():
        shown = _some(values or [], MAX_LISTED if reason.startswith(UNMATCHED) else 3)
        text = f"{count:,} x {column or 'the row'} {reason}, first on line {line}"
        problems.setdefault((file, sheet), []).append(f"{text}: {shown}" if shown else text)

    said: set[tuple[str, str]] = set()
    for file, sheet, read, used, merged, refused, first, last, about in files:
        texts = {
            scope: [p for p in about or [] if p["scope"] == scope]
            for scope in ("layout", "note", "column")
        }
        layout = "".join(problem["reason"] for problem in texts["layout"])
        yield f"{_place(file, sheet)}: {table.name}, layout {layout}"
        dates = f"; {dated} from {first} to {last}" if first else ""
        yield f"  {read:,} rows read: {used:,} used, {merged:,} merged, {refused:,} refused{dates}"
        yield from (f"  {text}" for text in problems.get((file, sheet), [])[:MAX_LISTED])
        ignored = [f"{p['column_name']} {p['reason']}" for p in texts["column"]]
        lines = [f"  Ignored columns: {_some(ignored, 3)}"] * bool(ignored)
        lines += [f"  Note: {problem['reason']}" for problem in texts["note"][:MAX_LISTED]]
        if len(texts["note"]) > MAX_LISTED:
            lines.append(f"  ... and {len(texts['note']) - MAX_LISTED} more notes")
        # The files of one download all have the same to say.
        yield from (line for line in lines if (file.rpartition("/")[0], line) not in said)
        said.update((file.rpartition("/")[0], line) for line in lines)


def _some(items: list[str], most: int = MAX_LISTED) -> str:
    rest = f", and {len(items) - most:,} more" if len(items) > most else ""
    return "; ".join(item[:120] for item in items[:most]) + rest
