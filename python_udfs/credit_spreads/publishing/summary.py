"""The lines that end a build: what was rejected and missing, the answer, and what to run next."""

from typing import Any

import duckdb

from credit_spreads.results.headline import lead_scenario, share_of_mean
from credit_spreads.results.table import fetch

# Without one of these, the main tables are empty or lose their ratings.
MAIN_INPUTS = ("firms", "equity_prices", "fundamentals", "rates", "ratings")
COUNTS = """
    select format(
        '{}: {:,} priced, {:,} excluded{}',
        $1, (select count(*) from fct_model_spreads where scenario = $1), coalesce(sum(n), 0),
        coalesce(' (most often ' || first(reason order by n desc, reason) || ')', '')
    )
    from (select reason, count(*) as n from excluded_observations where scenario = $1 group by 1)
"""
SHARES = """
    from rpt_spreads_by_rating_period
    where scenario = $1 and weighting = 'observation' and period_set = 'all'
        and rating_bucket = 'all' and explained_share_of_means is not null
    order by instrument_type
"""


def summarise(connection: duckdb.DuckDBPyConnection) -> list[str]:
    def rows(query: str) -> list[tuple[object, ...]]:
        return connection.execute(query).fetchall()

    lines = []
    if rows("from marts.build_info where is_demo"):
        lines.append(
            "SYNTHETIC demo market. For your own files, name their folder in CREDIT_SPREADS_DATA "
            "or `credit-spreads build --data`."
        )

    prices_nothing = not rows("from marts.fct_model_spreads limit 1")
    lines += [
        f"Input: {read:,} rows read, {rejected:,} rejected, {duplicate:,} duplicates collapsed, "
        f"{cells:,} single cells rejected" + (" (see rejected_rows)" if rejected or cells else "")
        for read, rejected, duplicate, cells in rows("""
            select sum(rows_read), sum(rows_rejected), sum(rows_duplicate), sum(cells_rejected)
            from marts.input_files
        """)
    ]
    lines += [
        f"Ignored in {file}: {columns}"
        for file, columns in rows("""
            select file, left(string_agg('column ' || column_name, ', ' order by column_name), 200)
            from marts.rejected_rows
            where scope = 'column' and not ends_with(reason, ' is not used')
            group by file order by file limit 10
        """)
    ]
    lines += [
        f"Skipped, as it {reason}: {files}"
        for reason, files in rows("""
            select message, left(string_agg(distinct file, ', ' order by file), 300)
            from marts.data_quality where finding = 'skipped_file' group by 1 order by 1 limit 10
        """)
    ]
    lines += [
        f"Question: {question}"
        for (question,) in rows("""
            select concat_ws(': ', file, message) from marts.data_quality
            where finding = 'question' order by 1 limit 10
        """)
    ]
    if not prices_nothing:
        missing = dict(connection.execute("from marts.missing_inputs order by 1").fetchall())
        lines += [
            f"No {table} input, which is needed for {missing.pop(table)}"
            for table in MAIN_INPUTS
            if table in missing
        ]
        if missing:
            lines.append(f"Further inputs would add results: {', '.join(missing)} (missing_inputs)")
    lines += [
        f"Bonds with an assumed coupon frequency or day count: {count:,} (see dim_bonds)"
        for (count,) in rows(
            "select count(*) as n from marts.dim_bonds where has_assumed_terms having n > 0"
        )
    ]
    lines += [
        f"Data quality, {finding}: {example}"
        + (f" (and {more} more in data_quality)" if more else "")
        for finding, example, more in rows("""
            select
                finding,
                first(
                    coalesce(
                        coalesce(file, table_name) || coalesce(', ' || subject, '') || ': ', ''
                    ) || message
                    order by row_count desc, file, subject, message
                ),
                count(*) - 1
            from marts.data_quality
            where finding not in ('skipped_file', 'question')
            -- Each kind of assumption, and each table's units, get a line of their own.
            group by finding, case finding
                when 'reading_note' then regexp_replace(message, '.*(_id|is read as) .*', '')
                when 'unit' then table_name
            end
            order by finding = 'reading_note', 1, 2 limit 30
        """)
    ]
    return lines + ([_why_nothing(connection)] if prices_nothing else _answer(connection))


def _answer(connection: duckdb.DuckDBPyConnection) -> list[str]:
    with connection.cursor() as marts:
        marts.execute("use marts")
        scenario = lead_scenario(marts)
        counts = marts.execute(COUNTS, [scenario]).fetchall()
        shares = fetch(marts.execute(SHARES, [scenario]), "shares").records()
    return [
        *(line for (line,) in counts),
        *map(_share_line, shares),
        "Next: `credit-spreads report`, or `credit-spreads table explained_by_rating`.",
    ]


def _share_line(row: dict[str, Any]) -> str:
    median, caution = row["median_explained_share"], row["caution"]
    typical = "" if median is None else f"; the median share is {median:.0%}"
    return share_of_mean(row) + typical + (f" (caution: {caution})." if caution else ".")


def _why_nothing(connection: duckdb.DuckDBPyConnection) -> str:
    """The obstacle of the observations that get furthest, in the most lenient scenario."""
    found = connection.execute("""
        with counts as (
            select scenario, reason, position, description, count(*) as n
            from marts.excluded_observations join marts.reference.exclusion_reasons using (reason)
            group by all
        )
        select reason, description, n from counts
        order by scenario <> 'feldhutter_schaefer', scenario, position desc limit 1
    """).fetchall()
    if not found:
        return "No spread was priced, because no bond price or CDS quote was read."
    reason, description, count = found[0]
    cause = description[0].lower() + description[1:].rstrip(".")
    return f"No spread was priced, because {cause} ({reason}, for the {count:,} that come closest)."
