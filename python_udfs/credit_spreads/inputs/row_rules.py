"""Rules that need a table's rows together, before those of one key are settled."""

import duckdb

from credit_spreads.inputs.cells import problem_sql
from credit_spreads.inputs.layouts.plan import Plan
from credit_spreads.inputs.schema import Table
from credit_spreads.inputs.year_to_date import note_trailing_years, undo_running_sums

FOREIGN_CURRENCY_RANK = 10**9


def apply_row_rules(
    connection: duckdb.DuckDBPyConnection,
    table: Table,
    rows: str,
    plans: list[Plan],
    has_firms: bool,
) -> None:
    if table.prefers_firm_currency and has_firms:
        connection.execute(f"""
            update {rows} as rows set rank = rank + {FOREIGN_CURRENCY_RANK} from known_firms
            where rows.firm_id = known_firms.id and rows.currency <> known_firms.currency
        """)
    if table.name == "equity_prices":
        if has_firms:
            _refuse_other_currencies(connection, rows)
        _keep_simultaneous_classes(connection, rows)
    if table.name == "bond_prices":
        _combine_trades(connection, rows, [n for n, plan in enumerate(plans) if plan.lists_trades])
    if table.name == "fundamentals":
        undo_running_sums(connection, rows, plans)
        note_trailing_years(connection, rows, plans)
    if parts := [part for part, plan in enumerate(plans) if plan.is_known_on_its_date]:
        _thin_daily_accounts(connection, rows, parts)


def _refuse_other_currencies(connection: duckdb.DuckDBPyConnection, rows: str) -> None:
    reason = "'is not the currency of the firm, which is ' || known_firms.currency"
    connection.execute(f"""
        update {rows} as rows set
            status = if(parts.is_stated, 'rejected', 'skipped'),
            problems = list_append(problems, {problem_sql("'currency'", "rows.currency", reason)})
        from known_firms, {rows}_parts as parts
        where rows.part = parts.part and rows.firm_id = known_firms.id and status = 'used'
            and rows.currency <> known_firms.currency
    """)


def _keep_simultaneous_classes(connection: duckdb.DuckDBPyConnection, rows: str) -> None:
    """A firm with one class at a time has one series, whatever its PERMNOs."""
    connection.execute(f"""
        update {rows} set share_class = null
        where share_class is not null and firm_id not in (
            select firm_id from {rows} where status = 'used' and share_class is not null
            group by firm_id, date having min(share_class) <> max(share_class)
        )
    """)


def _combine_trades(connection: duckdb.DuckDBPyConnection, rows: str, timed: list[int]) -> None:
    """A sheet lists trades if it has times, or sized prices that differ within a day."""
    prices = ("clean_price", "dirty_price", "yield_pct", "spread_bps")
    means = (
        f"round(sum({p} * weight) / sum(weight) filter ({p} is not null), 10) as {p}"
        for p in prices
    )
    connection.execute(
        f"""
        with sized as (
            select rowid as id, *, coalesce(volume, 1) as weight from {rows} where status = 'used'
        ),
        of_trades as (
            select distinct part from sized where volume is not null
            group by part, bond_id, date
            having count(distinct (volume, {", ".join(prices)})) > 1
            union select unnest(?::integer[])
        ),
        days as (
            select
                part, bond_id, date, arg_min(id, line) as first, count(*) as trade_count,
                sum(volume) as volume, {", ".join(means)}
            from sized semi join of_trades using (part)
            group by part, bond_id, date
            having sum(weight) > 0
                and (count(volume) = count(*)
                    or count(volume) = 0 and list_contains(?::integer[], part))
        )
        update {rows} as rows set
            status = if(rows.rowid = days.first, 'used', 'duplicate'),
            {", ".join(f"{name} = days.{name}" for name in (*prices, "volume", "trade_count"))}
        from days
        where (rows.part, rows.bond_id, rows.date) = (days.part, days.bond_id, days.date)
            and status = 'used'
        """,
        [timed, timed],
    )


def _thin_daily_accounts(
    connection: duckdb.DuckDBPyConnection, rows: str, parts: list[int]
) -> None:
    """Of a figure repeated day after day, each quarter's first is enough."""
    figures = "(short_term_debt, long_term_debt, total_debt, total_liabilities, total_assets)"
    connection.execute(
        f"""
        update {rows} set status = 'duplicate' where rowid in (
            select rowid from {rows} where status = 'used' and list_contains(?, part)
            qualify {figures} is not distinct from lag({figures}) over (
                partition by part, firm_id, date_trunc('quarter', period_end)
                order by period_end, line
            )
        )
        """,
        [parts],
    )
