"""Finds flows that add up through the year on rows that claim to be quarters."""

import datetime as dt
from collections import defaultdict
from itertools import pairwise

import duckdb
import pyarrow as pa

from credit_spreads.inputs.layouts.plan import Plan
from credit_spreads.inputs.recognition.accounts import FLOWS

MIN_YEARS, MIN_SHARE = 2, 0.75
MIN_GROWTH = 2.5  # from the first quarter to the fourth, where 4 is to be expected
# These hardly change sign, so a running sum of them rises through every year.
STEADY = ("revenue", "interest_expense", "dividends_paid", "capex", "operating_cash_flow")
CASH_FLOWS = {*FLOWS} - {
    "revenue",
    "ebit",
    "ebita",
    "ebitda",
    "net_income",
    "interest_expense",
    "income_taxes",
}
Series = dict[int, float]  # by the number of the quarter


def undo_running_sums(connection: duckdb.DuckDBPyConnection, rows: str, plans: list[Plan]) -> None:
    """Cash flow statements are published year to date, and many exports leave them so."""
    parts = [part for part, plan in enumerate(plans) if plan.preset.name == "columns"]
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
        for statement in (CASH_FLOWS, {*FLOWS} - CASH_FLOWS):
            starts = [
                _first_quarter(series[name])
                for name in STEADY
                if name in statement and series[name]
            ]
            start = next((start for start in starts if start is not None), None)
            # One seasonal item among steady ones is no running sum.
            if start is None or 2 * starts.count(start) < len(starts):
                continue
            names = sorted(name for name in statement if series[name])
            for name in names:
                for quarter, row in zip(quarters, own, strict=True):
                    changes[name][row[0]] = _own_amount(series[name], quarter, start)
            plans[part].notes.append(
                f"{', '.join(names)} of {firm_id} add up through the year, and are read so."
            )
    for name, amounts in changes.items():
        connection.register(
            "amounts",
            pa.table({"id": list(amounts), "amount": pa.array(amounts.values(), pa.float64())}),
        )
        connection.execute(
            f"update {rows} as rows set {name} = amount from amounts where rows.rowid = id"
        )


def _quarter(period_end: dt.date, first: dt.date) -> int:
    return round((period_end - first).days / 91.31)


def _first_quarter(series: Series) -> int | None:
    """Which quarter, modulo 4, starts the years through which the series climbs."""
    for start in range(4):
        years = [[series.get(q + step) for step in range(4)] for q in series if q % 4 == start]
        whole = [[amount for amount in year if amount] for year in years if all(year)]
        rising = [
            y for y in whole if all(0 < a < b for a, b in pairwise(y)) and y[3] > MIN_GROWTH * y[0]
        ]
        if len(rising) >= max(MIN_YEARS, MIN_SHARE * len(whole)):
            return start
    return None


def _own_amount(series: Series, quarter: int, start: int) -> float | None:
    if quarter % 4 == start or quarter not in series:
        return series.get(quarter)
    return series[quarter] - series[quarter - 1] if quarter - 1 in series else None
