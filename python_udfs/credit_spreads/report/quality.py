"""The report's last section: what was read, refused, left out and missing."""

import re
from dataclasses import replace

import duckdb

from credit_spreads.report import names
from credit_spreads.report.names import in_words
from credit_spreads.report.panels import MAIN_SCENARIO, MARKET, Panel, Section
from credit_spreads.results.headline import MARKETS
from credit_spreads.results.table import Table, fetch, label

MAX_ROWS = 30


def _first_rows(query: str, column: str, table: str) -> str:
    """The query's first rows, and a last one that counts the rest."""
    return f"""
        with everything as ({query})
        (from everything limit {MAX_ROWS})
        union all by name
        select format('and {{:,}} more in {table}', count(*) - {MAX_ROWS}) as {column}
        from everything having count(*) > {MAX_ROWS}
    """


def _empty_results(connection: duckdb.DuckDBPyConnection) -> Table:
    # A part is a scenario, regression or rating model, and after its last comma a sample.
    subject = "regexp_replace(part, ', [^,]*$', '')"
    sample = "regexp_extract(part, ', ([^,]*)$', 1)"
    samples = MARKETS | names.ISSUE_SAMPLES
    query = f"""
        with named as (
            select
                result, reason,
                case
                    when result = 'rpt_issue_regressions'
                        then {names.named(subject, names.RATING_MODELS)}
                    when result = 'rpt_spreads_by_rating_period'
                        then {names.named("part", names.PERIOD_SETS)}
                    else {names.named(subject, names.SCENARIO_LABELS)}
                end || if(
                    {sample} = '' or result = 'rpt_spreads_by_rating_period', '',
                    ' (' || {names.named(sample, samples, f"replace({sample}, '_', ' ')")} || ')'
                ) as part
            from empty_results
        )
        select result, string_agg(part, '; ' order by part) as parts, reason from named
        group by result, reason order by parts is not null, result, reason
    """
    table = fetch(connection.execute(_first_rows(query, "reason", "empty_results")), "empty")
    rows = [
        (
            result and f"{label(result.partition('_')[2])} ({result})",
            parts,
            "".join(map(names.scenario_name, re.split(r"(\w+_\w+)", reason))),
        )
        for result, parts, reason in table.rows
    ]
    return replace(table, rows=rows)


QUALITY = Section(
    "quality",
    "Data quality",
    "Tables, columns and regressions go by their codes here, so that you can look them up.",
    "No input was read.",
    [
        Panel(
            "inputs",
            "Inputs",
            "",
            """
            select
                table_name, count(*) as file_count, sum(rows_read)::bigint as read_count,
                sum(rows_used)::bigint as used_count,
                sum(rows_duplicate)::bigint as duplicate_count,
                sum(rows_rejected)::bigint as rejected_count
            from input_files where table_name is not null group by 1 order by 1
            """,
            "No input was read.",
        ),
        Panel(
            "missing_inputs",
            "Absent inputs",
            "",
            "from missing_inputs order by 1",
            "No input that a result needs is absent.",
        ),
        Panel(
            "rejections",
            "Rejected input",
            "The table rejected_rows has every line.",
            _first_rows(
                """
                select
                    file, scope, column_name, reason, count(*) as row_count,
                    min(line) as first_line,
                    left(arg_min(value, line), 80) as first_value
                from rejected_rows group by all
                order by row_count desc, file, first_line, column_name
                """,
                "file",
                "rejected_rows",
            ),
            "No input row was rejected.",
        ),
        Panel(
            "exclusions",
            "Observations not priced",
            "The table excluded_observations has each one.",
            f"""
            select
                scenario, {MARKET}, description as cause, reason as code,
                count(*) as observation_count
            from excluded_observations join reference.exclusion_reasons using (reason)
            group by all order by market, observation_count desc, code
            """,
            "No observation was excluded.",
            scenario=MAIN_SCENARIO,
        ),
        Panel(
            "findings",
            "Warnings",
            "They change no number, and some are false alarms.",
            _first_rows(
                f"""
                select {in_words("finding")} as finding, coalesce(file, table_name) as source,
                subject, message from data_quality
                order by row_number() over (partition by finding
                order by row_count desc, subject), finding
                """,
                "message",
                "data_quality",
            ),
            "The checks of the inputs raised no warning.",
        ),
        Panel(
            "empty_results",
            "Results that the data cannot support",
            "",
            _empty_results,
            "The data supports every result.",
        ),
    ],
)
