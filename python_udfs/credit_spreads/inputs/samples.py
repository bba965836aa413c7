"""The latest figures of a few firms, for a user to hold against what they know."""

from collections.abc import Iterator

import duckdb

from credit_spreads.inputs.readiness import DEBT

_PRICE = "coalesce(close, adjusted_close)"
_WITHOUT_DEBT = f"(from used_fundamentals qualify count({DEBT}) over (partition by firm_id) = 0)"
_BONDS = "used_bond_prices left join (select bond_id, firm_id from used_bonds) using (bond_id)"
_CLEAN = "coalesce(clean_price, (bid_price + ask_price) / 2, bid_price, ask_price)"
_CAPS = """(
    select firm_id, date, sum(own) as market_cap, count(own) as classes
    from (select *, coalesce(market_cap, close * shares_outstanding) as own from used_equity_prices)
    group by firm_id, date
)"""
_OF_CLASSES = "if(classes > 1, format(' of {} share classes', classes), '')"
# Label, value, unit (NULL for the firm's currency), table and date, each as SQL.
_FIGURES = [
    ("'debt'", DEBT, "currency", "used_fundamentals", "period_end"),
    ("'liabilities'", "total_liabilities", "currency", _WITHOUT_DEBT, "period_end"),
    ("'shares'", "shares_outstanding", "''", "used_fundamentals", "period_end"),
    ("'share price'", _PRICE, "null", "used_equity_prices", "date"),
    (f"'market cap' || {_OF_CLASSES}", "market_cap", "null", _CAPS, "date"),
    ("format('{:g}-year CDS', tenor_years)", "spread_bps", "'bp'", "used_cds_quotes", "date"),
    ("'bond ' || bond_id || ' clean price'", _CLEAN, "''", _BONDS, "date"),
]


def sample_values(connection: duckdb.DuckDBPyConnection) -> Iterator[str]:
    firms = connection.execute(f"""
        select firm_id, currency from used_firms
        order by
            firm_id not in (select firm_id from used_equity_prices where {_PRICE} is not null),
            firm_id not in (select firm_id from used_fundamentals),
            firm_id
        limit 3
    """).fetchall()
    for firm, currency in firms or [(None, "")]:
        for label, value, unit, table, date in _FIGURES:
            query = f"""
                select firm_id, {label}, {value}, {unit}, {date} from {table}
                where {value} is not null and coalesce(firm_id = $1, $1 is null)
                order by 5 desc, {label} not like '5-%', 1, 2 limit 1
            """
            for own, what, number, stated, day in connection.execute(query, [firm]).fetchall():
                words = [own, what, _in_words(number), currency if stated is None else stated]
                yield f"{' '.join(filter(None, words))} at {day}"
    rates = connection.execute("""
        select distinct on (currency, curve) currency, curve, tenor_years, rate_pct, date
        from used_rates
        order by currency, curve, date desc, abs(tenor_years - 5), tenor_years limit 4
    """)
    for currency, curve, tenor, rate, day in rates.fetchall():
        when = "on every date" if day.year == 1900 else f"at {day}"
        yield f"{currency} {curve} {tenor:.3g}-year rate {rate:.2f}% {when}"


def _in_words(number: float) -> str:
    for size, word in ((1e12, "trillion"), (1e9, "billion"), (1e6, "million")):
        if abs(number) >= size:
            return f"{number / size:,.1f} {word}"
    return f"{number:,.2f}"
