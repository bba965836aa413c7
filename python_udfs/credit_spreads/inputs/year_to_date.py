"""Finds flows on quarterly rows that cover other months than the rows claim."""

import datetime as dt
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import pairwise

import duckdb
import pyarrow as pa

from credit_spreads.inputs.layouts.plan import Plan
from credit_spreads.inputs.recognition.accounts import FLOWS

MIN_YEARS, MIN_SHARE = 2, 0.75
MIN_GROWTH = 2.5  # from the first quarter to the fourth, where 4 is to be expected
# These hardly change sign or size, so the months that they cover show in them.
STEADY = ("revenue", "interest_expense", "dividends_paid", "capex", "operating_cash_flow")
INCOME = {"revenue", "ebit", "ebita", "ebitda", "net_income", "interest_expense", "income_taxes"}
Series = dict[int, float]  # by the number of the quarter


@dataclass(frozen=True)
class Habit:
    words: str
    fits: Callable[[list[float]], bool]  # a year's four figures
    also_held: tuple[tuple[int, ...], ...]  # by each quarter: those so many before it


WHOLE_YEAR = Habit(
    "hold the whole year in its fourth quarter",
    lambda year: 1 / 6 < year[3] / sum(year[:3]) - 1 < 2 / 3,
    ((), (), (), (1, 2, 3)),
)
RUNNING_SUM = Habit(
    "add up through the year",
    lambda year: all(a < b for a, b in pairwise(year)) and year[3] > MIN_GROWTH * year[0],
    ((), (1,), (1,), (1,)),
)


def undo_running_sums(connection: duckdb.DuckDBPyConnection, rows: str, plans: list[Plan]) -> None:
    """Cash flows are published year to date, and an annual report has no fourth quarter.

    Many exports leave them so. A file with the table's own columns is taken at its word.
    """
    parts = [n for n, plan in enumerate(plans) if plan.preset.name in ("columns", "long")]
    found = connection.execute(
        f"""
        select part, firm_id, rowid, period_end, {", ".join(FLOWS)} from {rows}
        where status = 'used' and period_months = 3 and list_contains(?::integer[], part)
        order by all
        """,
        [parts],
    ).fetchall()
    firms = defaultdict(list)
    for part, firm_id, *cells in found:
        firms[part, firm_id].append(cells)
    changes: dict[str, dict[int, float | None]] = defaultdict(dict)
    noticed = defaultdict(list)
    for (part, firm_id), own in firms.items():
        quarters = [_quarter(period_end, own[0][1]) for _, period_end, *_ in own]
        series = {
            name: {
                q: row[place]
                for q, row in zip(quarters, own, strict=True)
                if row[place] is not None
            }
            for place, name in enumerate(FLOWS, 2)
        }
        for names, habit, start in _habits(series):
            noticed[part, ", ".join(names), habit].append(firm_id)
            for name in names if plans[part].preset.name == "columns" else ():
                for quarter, row in zip(quarters, own, strict=True):
                    earlier = habit.also_held[(quarter - start) % 4]
                    changes[name][row[0]] = _own_amount(series[name], quarter, earlier)
    for (part, items, habit), firm_ids in noticed.items():
        subject = f"{items} of {_first_of(firm_ids)}"
        plans[part].notes.append(
            f"{subject} {habit.words}, and are read so."
            if plans[part].preset.name == "columns"
            else f"{subject} seem to {habit.words}, but period_months is 3. If they do, "
            "twelve months' flows are too high: give the months that each row covers."
        )
    for name, amounts in changes.items():
        connection.register(
            "amounts",
            pa.table({"id": list(amounts), "amount": pa.array(amounts.values(), pa.float64())}),
        )
        connection.execute(
            f"update {rows} as rows set {name} = amount from amounts where rows.rowid = id"
        )


def note_trailing_years(
    connection: duckdb.DuckDBPyConnection, rows: str, plans: list[Plan]
) -> None:
    """A user may write 12 on every row. No figure shows whether it is a quarter's or a year's."""
    parts = [
        n
        for n, plan in enumerate(plans)
        if plan.preset.name == "long" or "period_months" in plan.reading.file.source.constants
    ]
    found = connection.execute(
        f"""
        select part, list(distinct firm_id order by firm_id) from (
            select part, firm_id, period_end - lag(period_end, 2) over own as days
            from (
                select distinct part, firm_id, period_end from {rows}
                where status = 'used' and period_months = 12 and list_contains(?::integer[], part)
                    and coalesce({", ".join(FLOWS)}) is not null
            )
            window own as (partition by part, firm_id order by period_end)
        )
        where days between 160 and 200 group by part
        """,
        [parts],
    ).fetchall()
    for part, firm_ids in found:
        plans[part].notes.append(
            f"Rows of {_first_of(firm_ids)} are a quarter apart, but "
            "period_months is 12, so flows are read as trailing years. If they are quarters or "
            "year to date, payouts are too low: give the months that each row covers."
        )


def _first_of(firm_ids: list[str]) -> str:
    first, *others = firm_ids
    return f"{first} and {len(others)} more" if others else first


def _quarter(period_end: dt.date, first: dt.date) -> int:
    return round((period_end - first).days / 91.31)


def _habits(series: dict[str, Series]) -> Iterator[tuple[list[str], Habit, int]]:
    """Each statement that has a habit: its items, the habit, and the quarter that starts a year."""
    income_has_whole_years = False
    for statement in (INCOME, {*FLOWS} - INCOME):
        names = sorted(name for name in statement if series[name])
        witnesses = [name for name in STEADY if name in names]
        for habit in (WHOLE_YEAR, RUNNING_SUM):
            starts = [_first_quarter(series[name], habit) for name in witnesses]
            start = next((start for start in starts if start is not None), None)
            # One seasonal item among steady ones is no habit, and nor is a large final dividend.
            if start is None or 2 * starts.count(start) < len(starts):
                continue
            if habit is WHOLE_YEAR:
                agreeing = [n for n, own in zip(witnesses, starts, strict=True) if own == start]
                if len(agreeing) < min(2, len(witnesses)):
                    continue
                if agreeing == ["dividends_paid"] and not income_has_whole_years:
                    continue
                income_has_whole_years = True
            yield names, habit, start
            break


def _first_quarter(series: Series, habit: Habit) -> int | None:
    """Which quarter, modulo 4, starts the years that fit the habit."""
    for start in range(4):
        firsts = [q for q in series if q % 4 == start and all(series.get(q + n) for n in range(4))]
        years = {q: [series[q + n] for n in range(4)] for q in firsts}
        # A fast-growing firm climbs too, but does not fall back when the year turns.
        fitting = [
            year
            for q, year in years.items()
            if min(year) > 0 and habit.fits(year) and series.get(q + 4, 0) < year[3] / 2
        ]
        if len(fitting) >= max(MIN_YEARS, MIN_SHARE * len(years)):
            return start
    return None


def _own_amount(series: Series, quarter: int, earlier: tuple[int, ...]) -> float | None:
    if any(quarter - back not in series for back in (0, *earlier)):
        return None
    return series[quarter] - sum(series[quarter - back] for back in earlier)
