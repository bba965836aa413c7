"""How far the loaded tables, as views named used_<table>, go towards a priced spread."""

from collections import defaultdict
from importlib.resources import files
from typing import Any, NamedTuple

import duckdb

MAX_NAMED = 5
PLAUSIBLE_DEBT = (0.003, 100)  # times market cap
DEBT = "coalesce(short_term_debt + long_term_debt, total_debt, short_term_debt, long_term_debt)"
# The columns of readiness.sql, in the order in which a build finds out.
_NEEDS = {
    "has_spread": "a bond price or CDS quote",
    "has_prices": "share prices",
    "has_market_cap": "a market cap or share count",
    "has_debt": "a debt figure",
    "has_curve": "a curve in the currency of their spreads",
    "meets_prices": "a share price within a week of a spread",
    "meets_history": "enough earlier share prices for a volatility",
    "meets_debt": "a debt figure that was public on the date of a spread",
    "meets_fx": "exchange rates for their statements",
    "meets_all": "a curve on the date of a spread",
}
_CONSENT = "To let later accounts stand for earlier dates, set `look_ahead: true` for their file"


class Readiness(NamedTuple):
    ready: int  # firms
    obstacle: str  # for those that come closest
    lines: list[str]


def assess_readiness(connection: duckdb.DuckDBPyConnection, settings: dict[str, Any]) -> Readiness:
    """`settings` are the project's vars."""
    limits = {
        "max_age": settings["market_data_max_age_days"],
        "statement_max_age": settings["statement_max_age_days"],
        "report_lag": settings["interim_report_lag_days"],
    }
    query = (files(__package__) / "readiness.sql").read_text(encoding="utf-8")
    rows = connection.execute(query, limits).fetchall()
    firms = {firm: dict(zip(_NEEDS, met, strict=True)) for firm, *met in rows}
    if not firms:
        return _without_firms(connection)

    lacking = defaultdict(list)
    for firm, own in firms.items():
        lacking[_lacks(own)].append(firm)
    ready = len(lacking.pop((), []))
    have = {need: sum(own[need] for own in firms.values()) for need in _NEEDS}
    lines = [
        f"Of {len(firms):,} firms, {have['has_prices']:,} have share prices, "
        f"{have['has_debt']:,} debt, {have['has_spread']:,} spreads and {have['has_curve']:,} a "
        f"curve for them. {ready:,} have all that is needed on the same dates."
    ]
    obstacles = []
    for needs in sorted(lacking, key=lambda own: (len(own), -list(_NEEDS).index(own[0]))):
        names, wanted = lacking[needs], "; ".join(_NEEDS[need] for need in needs)
        more = f" and {len(names) - MAX_NAMED:,} more" if len(names) > MAX_NAMED else ""
        lines.append(f"{len(names):,} lack {wanted}: {', '.join(names[:MAX_NAMED])}{more}")
        advice = f". {_CONSENT}" if needs == ("meets_debt",) else ""
        obstacles.append(f"the firms that come closest, such as {names[0]}, lack {wanted}{advice}")
    return Readiness(ready, "".join(obstacles[:1]), lines + _out_of_scale(connection))


def _lacks(met: dict[str, bool]) -> tuple[str, ...]:
    """Every input that is missing altogether, or else the first that misses the others' dates."""
    unmet = [
        need for need in _NEEDS if not met[need] and (need != "has_curve" or met["has_spread"])
    ]
    return tuple([need for need in unmet if need.startswith("has_")] or unmet[:1])


def _without_firms(connection: duckdb.DuckDBPyConnection) -> Readiness:
    quoted = "(select firm_id from used_cds_quotes union all select firm_id from used_bonds)"
    counts = [
        connection.execute(f"select count(distinct firm_id) from {table}").fetchall()[0][0]
        for table in ("used_equity_prices", "used_fundamentals", quoted)
    ]
    if not any(counts):
        return Readiness(0, "no file is about a firm", [])
    found = "{:,} firms have share prices, {:,} accounts, and {:,} bonds or CDS.".format(*counts)
    return Readiness(0, "no firm's currency is known", [found])


def _out_of_scale(connection: duckdb.DuckDBPyConnection) -> list[str]:
    """A unit that a file has wrong, or does not state, shows as debt far from the market cap."""
    found = connection.execute(f"""
        with accounts as (
            select firm_id, median({DEBT}) as debt, median(shares_outstanding) as stated
            from used_fundamentals group by firm_id
        ),
        prices as (
            select
                firm_id, avg(market_cap) as market_cap, avg(shares_outstanding) as shares,
                avg(coalesce(close, if(adjusted_close_is_price, adjusted_close, null))) as price
            from used_equity_prices group by firm_id
        )
        select firm_id, debt / coalesce(market_cap, price * coalesce(shares, stated)) as ratio
        from accounts join prices using (firm_id)
        where debt > 0 and ratio not between {PLAUSIBLE_DEBT[0]} and {PLAUSIBLE_DEBT[1]} order by 1
    """).fetchall()
    examples = ", ".join(f"{firm} {ratio:.2g} times" for firm, ratio in found[:MAX_NAMED])
    warning = f"Check the units: debt is far from market cap for {len(found):,}: {examples}"
    return [warning] if found else []
