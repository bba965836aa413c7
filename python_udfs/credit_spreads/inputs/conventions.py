"""Undoes the conventions that only a parsed row shows: signs, pence, centuries and dated links."""

import duckdb
import pyarrow as pa

from credit_spreads.inputs.layouts.plan import Plan
from credit_spreads.inputs.layouts.preset import Field
from credit_spreads.inputs.linking.mentions import STATED
from credit_spreads.inputs.linking.registry import Registry
from credit_spreads.inputs.parsing import MINOR_MARK


def with_conventions(
    connection: duckdb.DuckDBPyConnection,
    plan: Plan,
    parsed: str,
    names: list[str],
    registry: Registry,
) -> tuple[str, list[str]]:
    """SQL like `parsed`, with values changed, and the columns that it has."""
    table = plan.reading.table
    changes = _outflows(connection, plan, parsed, names)
    if table.name == "equity_prices" and "currency" in names:
        changes |= _whole_currency_units(plan, names)
    if plan.may_repeat_period_end:
        parsed = _without_repeated_period_ends(parsed)
    if table.name == "bonds":
        parsed, names = _with_century(parsed, names), [*names, "maturity_lacks_century"]
    elif "linked_as" in names:
        parsed = _with_dated_links(connection, parsed, table.date_column, registry)
    replaced = ", ".join(f"{sql} as {name}_value" for name, sql in changes.items())
    return (f"select * replace ({replaced}) from ({parsed})" if changes else parsed), names


def _outflows(
    connection: duckdb.DuckDBPyConnection, plan: Plan, parsed: str, names: list[str]
) -> dict[str, str]:
    """A firm whose payments are all of one sign shows its convention. Others follow the sheet."""
    columns = plan.reading.table.columns
    outflows = [name for name in names if name in columns and columns[name].is_outflow]
    changes = {}
    for name in outflows:
        value = f"{name}_value"
        if plan.fields.get(name, Field()).is_net_flow:
            # Net share issues mean no buyback. Net interest income says nothing of what was paid.
            changes[name] = f"if({value} < 0, 0, {value})" if name != "interest_expense" else value
            continue
        own = f"sum(sign({value})) over (partition by firm_id_value)"
        count = f"count(nullif({value}, 0)) over (partition by firm_id_value)"
        majority = f"if({count} > 1 and abs({own}) = {count}, {own}, sum(sign({value})) over ())"
        changes[name] = f"if({majority} < 0, 0 - {value}, {value})"
    return changes


def _whole_currency_units(plan: Plan, names: list[str]) -> dict[str, str]:
    """Vendors give market values in pounds even beside prices in pence."""
    is_minor = f"ends_with(currency_value, '{MINOR_MARK}')"
    prices = {"close", "adjusted_close", "dividends"}.intersection(names)
    if plan.reading.file.source.scale.keys() & prices:  # sources.yml has converted them
        prices = set()
    changes = {
        name: f"if({is_minor}, round({name}_value / 100, 10), {name}_value)"
        for name in sorted(prices)
    }
    return changes | {"currency": "left(currency_value, 3)"}


def _without_repeated_period_ends(parsed: str) -> str:
    is_repeat = "coalesce(published_on_value = period_end_value, false)"
    return f"""
        select * replace (
            if({is_repeat}, null, published_on_value) as published_on_value,
            {is_repeat} or published_on_is_missing as published_on_is_missing
        )
        from ({parsed})
    """


def _with_century(parsed: str, names: list[str]) -> str:
    """A bond matures after it is issued, and not long before a list shows it."""
    lacks = r"not regexp_matches(maturity_date_text, '\d{4}')"
    bounds = ["issue_date_value"] * ("issue_date" in names)
    bounds += ["as_of_value - 366"] * ("as_of" in names)
    earliest = f"greatest({', '.join(bounds)})" if bounds else "null::date"
    later = "(maturity_date_value + interval 100 year)::date"
    maturity = f"if({lacks} and maturity_date_value <= {earliest}, {later}, maturity_date_value)"
    return f"""
        select
            * replace ({maturity} as maturity_date_value),
            null::varchar as maturity_lacks_century_text,
            {lacks} as maturity_lacks_century_value,
            not coalesce({lacks}, false) as maturity_lacks_century_is_missing
        from ({parsed})
    """


def _with_dated_links(
    connection: duckdb.DuckDBPyConnection, parsed: str, date: str, registry: Registry
) -> str:
    links = [
        {
            "identifier": link.identifier.casefold(),
            "firm_id": registry.firm_of(((STATED, link.firm_id),)) or link.firm_id,
            "start_date": link.start_date,
            "end_date": link.end_date,
        }
        for link in registry.links.all
    ]
    connection.register("dated_links", pa.Table.from_pylist(links))
    linked = f"""(
        select min(firm_id) from dated_links
        where identifier = linked_as and {date}_value between start_date and end_date
    )"""
    return f"select * replace (coalesce({linked}, firm_id_value) as firm_id_value) from ({parsed})"
