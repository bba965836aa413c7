"""How far the loaded tables, as views named used_<table>, go towards a priced spread."""

from collections.abc import Iterator
from typing import NamedTuple

import duckdb

MAX_NAMED = 5
PLAUSIBLE_DEBT = (0.003, 100)  # times market cap
MAX_AGE_DAYS, STATEMENT_MAX_AGE_DAYS, REPORT_LAG_DAYS = 7, 550, 60
_DEBT = "coalesce(short_term_debt + long_term_debt, total_debt, short_term_debt, long_term_debt)"
_NO_DEBT = f"(from used_fundamentals qualify count({_DEBT}) over (partition by firm_id) = 0)"
# What each lacks, in the order in which a build finds out.
_NEEDS = {
    "has_spread": "a bond price or CDS quote",
    "has_prices": "share prices",
    "has_market_cap": "a market cap or share count",
    "has_debt": "a debt figure",
    "has_curve": "a curve in the currency of its spreads",
    "meets_prices": "a share price within a week of a spread",
    "meets_history": "enough earlier share prices for a volatility",
    "meets_debt": "a debt figure that was public on the date of a spread",
    "meets_fx": "exchange rates for its statements",
    "meets_all": "a curve on the date of a spread",
}
_FIRMS = f"""
    with spreads as (
        select distinct firm_id, date, coalesce(quotes.currency, firms.currency) as currency
        from (
            select firm_id, date, currency from used_cds_quotes
            union all
            select firm_id, date, currency from used_bond_prices join used_bonds using (bond_id)
        ) as quotes
        join used_firms as firms using (firm_id)
    ),
    prices as (
        select firm_id, date, row_number() over (partition by firm_id order by date) as count
        from used_equity_prices
        qualify count(coalesce(close, adjusted_close)) over (partition by firm_id) > 0
            or (max(date) over (partition by firm_id) - min(date) over (partition by firm_id))
                < 45 * count(*) over (partition by firm_id)
    ),
    debts as (
        select firm_id, period_end, currency, case
            when stands_for_earlier_dates then date '1900-01-01'
            else coalesce(published_on, period_end + {REPORT_LAG_DAYS})
        end as known_on
        from used_fundamentals where {_DEBT} is not null
        qualify period_end = max(period_end) over (partition by firm_id order by known_on)
    ),
    curves as (select distinct currency, date from used_rates where curve <> 'interbank'),
    met as (
        select
            spreads.firm_id,
            spreads.currency in (select currency from curves) as has_curve,
            coalesce(spreads.date - prices.date <= {MAX_AGE_DAYS}, false) as meets_prices,
            meets_prices and prices.count > 12 as meets_history,
            meets_history and coalesce(spreads.date - debts.period_end <= {STATEMENT_MAX_AGE_DAYS}, false) as meets_debt,
            meets_debt and (coalesce(debts.currency = firms.currency, true) or pair is not null) as meets_fx,
            meets_fx and coalesce(spreads.date - curves.date <= {MAX_AGE_DAYS} or year(curves.date) = 1900, false) as meets_all
        from spreads
        join used_firms as firms using (firm_id)
        asof left join prices on spreads.firm_id = prices.firm_id and spreads.date >= prices.date
        asof left join debts on spreads.firm_id = debts.firm_id and spreads.date >= debts.known_on
        asof left join curves on spreads.currency = curves.currency and spreads.date >= curves.date
        left join (select distinct list_sort([from_currency, to_currency]) as pair from used_fx_rates)
            on pair = list_sort([debts.currency, firms.currency])
    )
    select
        firm_id,
        firm_id in (select firm_id from spreads) as has_spread,
        firm_id in (select firm_id from prices) as has_prices,
        firm_id in (select firm_id from used_equity_prices where coalesce(market_cap, close * shares_outstanding) is not null)
            or firm_id in (select firm_id from used_equity_prices where close is not null or adjusted_close_is_price)
            and firm_id in (select firm_id from used_fundamentals where coalesce(shares_outstanding, market_cap) is not null)
            as has_market_cap,
        firm_id in (select firm_id from debts) as has_debt,
        coalesce(columns('has_curve|meets_.*'), false)
    from used_firms
    left join (select firm_id, bool_or(columns(* exclude (firm_id))) from met group by firm_id) using (firm_id)
    order by firm_id
"""


class Priceable(NamedTuple):
    count: int
    obstacle: str  # for the firms that come closest


def describe_readiness(connection: duckdb.DuckDBPyConnection) -> tuple[Priceable, list[str]]:
    firms = {
        row[0]: dict(zip(_NEEDS, row[1:], strict=True))
        for row in connection.execute(_FIRMS).fetchall()
    }
    if not firms:
        counts = connection.execute("""
            select
                (select count(distinct firm_id) from used_equity_prices),
                (select count(distinct firm_id) from used_fundamentals),
                (select count(distinct firm_id) from (select firm_id from used_cds_quotes union all select firm_id from used_bonds))
        """).fetchall()[0]
        found = "{:,} firms have share prices, {:,} accounts, and {:,} bonds or CDS.".format(
            *counts
        )
        return Priceable(
            0, "no firm's currency is known" if any(counts) else "no file is about a firm"
        ), [found]

    def having(need: str) -> int:
        return sum(own[need] for own in firms.values())

    lacking: dict[tuple[str, ...], list[str]] = {}
    for firm, own in firms.items():
        unmet = [need for need in _NEEDS if not own[need]]
        basic = [
            need
            for need in unmet
            if need.startswith("has_") and (need != "has_curve" or own["has_spread"])
        ]
        lacking.setdefault(tuple(basic or unmet[:1]), []).append(firm)
    ready = lacking.pop((), [])
    lines = [
        f"Of {len(firms):,} firms, {having('has_prices'):,} have share prices, {having('has_debt'):,} debt, "
        f"{having('has_spread'):,} spreads and {having('has_curve'):,} a curve for them. "
        f"{len(ready):,} have all that is needed on the same dates."
    ]
    nearest = sorted(lacking, key=lambda needs: (len(needs), -list(_NEEDS).index(needs[0])))
    for needs in nearest:
        names = lacking[needs]
        more = f" and {len(names) - MAX_NAMED:,} more" if len(names) > MAX_NAMED else ""
        lines.append(f"{len(names):,} lack {_listed(needs)}: {', '.join(names[:MAX_NAMED])}{more}")
    lines += _out_of_scale(connection)
    obstacle = (
        f"the firms that come closest, such as {lacking[nearest[0]][0]}, lack {_listed(nearest[0])}"
        if nearest
        else ""
    )
    if nearest and nearest[0] == ("meets_debt",):
        obstacle += (
            ". To let later accounts stand for earlier dates, set `look_ahead: true` for their file"
        )
    return Priceable(len(ready), obstacle), lines


def _out_of_scale(connection: duckdb.DuckDBPyConnection) -> list[str]:
    """A unit that a file has wrong, or does not state, shows as debt far from the market cap."""
    found = connection.execute(f"""
        select firm_id, debt / coalesce(market_cap, price * coalesce(prices.shares, accounts.shares)) as ratio
        from (
            select firm_id, median({_DEBT}) as debt, median(shares_outstanding) as shares
            from used_fundamentals group by firm_id
        ) as accounts
        join (
            select firm_id, avg(market_cap) as market_cap, avg(shares_outstanding) as shares,
                avg(coalesce(close, if(adjusted_close_is_price, adjusted_close, null))) as price
            from used_equity_prices group by firm_id
        ) as prices using (firm_id)
        where debt > 0 and ratio not between {PLAUSIBLE_DEBT[0]} and {PLAUSIBLE_DEBT[1]} order by 1
    """).fetchall()
    examples = ", ".join(f"{firm} {ratio:.2g} times" for firm, ratio in found[:MAX_NAMED])
    return [f"Check the units: debt is far from market cap for {len(found):,}: {examples}"] * bool(
        found
    )


def _listed(needs: tuple[str, ...]) -> str:
    return "; ".join(_NEEDS[need] for need in needs)


def sample_values(connection: duckdb.DuckDBPyConnection) -> Iterator[str]:
    """The latest figures of a few firms, for a user to hold against what they know."""
    firms = connection.execute("""
        select firm_id, currency from used_firms
        order by
            (firm_id in (select firm_id from used_equity_prices where coalesce(close, adjusted_close) is not null))::integer
            + (firm_id in (select firm_id from used_fundamentals))::integer desc,
            firm_id
        limit 3
    """).fetchall()
    price = "coalesce(clean_price, (bid_price + ask_price) / 2, bid_price, ask_price)"
    bonds = "(from used_bond_prices left join (select bond_id, firm_id from used_bonds) using (bond_id))"
    figures = [
        ("'debt'", _DEBT, "currency", "used_fundamentals", "period_end"),
        ("'liabilities'", "total_liabilities", "currency", _NO_DEBT, "period_end"),
        ("'shares'", "shares_outstanding", "''", "used_fundamentals", "period_end"),
        ("'share price'", "coalesce(close, adjusted_close)", "null", "used_equity_prices", "date"),
        (
            "'market cap'",
            "coalesce(market_cap, close * shares_outstanding)",
            "null",
            "used_equity_prices",
            "date",
        ),
        ("format('{:g}-year CDS', tenor_years)", "spread_bps", "'bp'", "used_cds_quotes", "date"),
        ("'bond ' || bond_id || ' clean price'", price, "''", bonds, "date"),
    ]
    for firm, currency in firms or [(None, "")]:
        for label, value, unit, table, date in figures:
            query = f"""
                select firm_id, {label}, {value}, {unit}, {date} from {table}
                where {value} is not null and coalesce(firm_id = $1, $1 is null)
                order by 5 desc, {label} not like '5-%', 1, 2 limit 1
            """
            for own, what, number, stated, day in connection.execute(query, [firm]).fetchall():
                yield " ".join(
                    filter(
                        None,
                        [
                            own,
                            what,
                            _in_words(number),
                            currency if stated is None else stated,
                            f"at {day}",
                        ],
                    )
                )
    for currency, curve, tenor, rate, day in connection.execute("""
        select distinct on (currency, curve) currency, curve, tenor_years, rate_pct, date from used_rates
        order by currency, curve, date desc, abs(tenor_years - 5), tenor_years limit 4
    """).fetchall():
        yield f"{currency} {curve} {tenor:g}-year rate {rate:.2f}% " + (
            "on every date" if day.year == 1900 else f"at {day}"
        )


def _in_words(number: float) -> str:
    for size, word in ((1e12, "trillion"), (1e9, "billion"), (1e6, "million")):
        if abs(number) >= size:
            return f"{number / size:,.1f} {word}"
    return f"{number:,.2f}"
