"""Finds and runs the SQL files in analyses/."""

import difflib
import re
from dataclasses import dataclass, replace
from itertools import takewhile

import duckdb

from credit_spreads.locations import project_folder
from credit_spreads.results.cautions import cautions_in, dropped_regressors, pooled_tenors
from credit_spreads.results.table import Table, fetch
from credit_spreads.results.warehouse import ResultError, require_known

SCENARIOS = "select scenario from dim_scenarios union select scenario from dim_sensitivities"
PERIOD_SETS = "select period_set from dim_periods union select 'all'"
NO_YEARS = "Some tables leave out the set year. For those, list the years in your own periods.csv."
OTHER_DATES = "If your data lies outside the study's years, add --period-set all."


@dataclass(frozen=True)
class Analysis:
    name: str
    sql: str

    @property
    def title(self) -> str:
        comments = takewhile(
            lambda line: re.match(r"-- (?!depends_on)", line), self.sql.splitlines()
        )
        return " ".join(line.removeprefix("-- ") for line in comments)

    def run(
        self,
        connection: duckdb.DuckDBPyConnection,
        scenarios: tuple[str, ...] = (),
        period_set: str | None = None,
        limit: int | None = None,
    ) -> Table:
        if period_set is not None:
            if "getvariable('period_set')" not in self.sql:
                raise ResultError(f"{self.name} has no periods to choose.")
            require_known(connection, "period set", period_set, PERIOD_SETS)
        connection.execute("set variable period_set = ?::varchar", [period_set])
        try:
            table = fetch(connection.execute(self.sql), self.name, self.title, limit)
        except (duckdb.CatalogException, duckdb.BinderException) as error:
            cause = str(error).splitlines()[0]
            raise ResultError(
                f"{self.name} is newer than this warehouse, so rebuild it with "
                f"`credit-spreads build`. ({cause})"
            ) from None
        if scenarios:
            if "scenario" not in table.columns:
                raise ResultError(f"{self.name} has no scenarios to choose.")
            for scenario in scenarios:
                require_known(connection, "scenario", scenario, SCENARIOS)
            position = table.columns.index("scenario")
            table = replace(table, rows=[row for row in table.rows if row[position] in scenarios])
        notes = (
            [f"Period set: {period_set}."]
            if period_set and "period_set" not in table.columns
            else []
        )
        if not table.rows:
            notes = self._why_empty(connection) + ([NO_YEARS] if period_set == "year" else [])
            if period_set is None and re.search(
                r"getvariable\('period_set'\), '(?!all')", self.sql
            ):
                notes.append(OTHER_DATES)
        else:
            notes += cautions_in(table) + dropped_regressors(connection, table)
            notes += pooled_tenors(connection, table)
        return replace(table, notes=notes)

    def _why_empty(self, connection: duckdb.DuckDBPyConnection) -> list[str]:
        query = """select result, reason from empty_results
            where part is null and list_contains(?, result)"""
        reasons = connection.execute(query, [re.findall(r"ref\('(\w+)'\)", self.sql)]).fetchall()
        return [f"No rows, as {result} is empty: {reason}." for result, reason in reasons] or [
            "No rows: the warehouse has none for this table's scenarios and periods."
        ]


def list_analyses() -> list[Analysis]:
    def in_number_order(analysis: Analysis) -> str:
        return re.sub(r"\d+", lambda number: number[0].zfill(3), analysis.name)

    paths = (project_folder() / "analyses").rglob("*.sql")
    return sorted(
        (Analysis(p.stem, p.read_text(encoding="utf-8")) for p in paths), key=in_number_order
    )


def find_analysis(name: str) -> Analysis:
    analyses = {analysis.name: analysis for analysis in list_analyses()}
    if name not in analyses:
        guesses = "".join(
            f" Did you mean {near}?" for near in difflib.get_close_matches(name, analyses, 1)
        )
        raise ResultError(
            f"There is no table {name!r}.{guesses} `credit-spreads table` lists them."
        )
    return analyses[name]
