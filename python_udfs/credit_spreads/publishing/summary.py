"""The lines that end a build: what was priced, excluded, rejected and missing."""

import duckdb


def summarise(connection: duckdb.DuckDBPyConnection) -> list[str]:
    def rows(query: str) -> list[tuple[object, ...]]:
        return connection.execute(query).fetchall()

    lines = []
    if rows("from marts.build_info where is_demo"):
        lines.append(
            "SYNTHETIC demo market. For your own files, name their folder in CREDIT_SPREADS_DATA "
            "or `credit-spreads build --data`."
        )

    lines += [
        f"{scenario}: {priced:,} priced, {excluded:,} excluded"
        + (f" (most often {reason})" if reason else "")
        for scenario, priced, excluded, reason in rows("""
            with priced as (select scenario, count(*) as n from marts.fct_model_spreads group by 1),
            reasons as (
                select scenario, reason, count(*) as n from marts.excluded_observations group by all
            ),
            excluded as (
                select scenario, sum(n) as n, first(reason order by n desc, reason) as reason
                from reasons group by scenario
            )
            select scenario, coalesce(priced.n, 0), coalesce(excluded.n, 0), reason
            from marts.dim_scenarios
            left join priced using (scenario) left join excluded using (scenario)
            order by scenario
        """)
    ]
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
            from marts.rejected_rows where scope = 'column' group by file order by file limit 10
        """)
    ]
    lines += [
        f"Ignored, as no input table has this name or file type: {file}"
        for (file,) in rows(
            "select file from raw.raw_files where table_name is null and sha256 is null "
            "order by 1 limit 10"
        )
    ]
    lines += [
        f"No {table} input, which is needed for {needed_for}"
        for table, needed_for in rows("select * from marts.missing_inputs order by table_name")
    ]
    lines += [
        f"Empty in whole or part: {results} (see empty_results)"
        for (results,) in rows("""
            select string_agg(distinct result, ', ' order by result) from marts.empty_results
            having count(*) > 0
        """)
    ]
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
                    concat_ws(', ', coalesce(file, table_name), subject) || ': ' || message
                    order by row_count desc, file, subject, message
                ),
                count(*) - 1
            from marts.data_quality
            -- Each kind of assumption, and each table's units, get a line of their own.
            group by finding, case finding
                when 'reading_note' then regexp_replace(message, '.*(_id|is read as) .*', '')
                when 'unit' then table_name
            end
            order by finding = 'reading_note', 1, 2 limit 30
        """)
    ]
    return lines
