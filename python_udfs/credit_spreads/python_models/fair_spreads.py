"""Fair spreads: slopes from other firms' past month ends, the level from their latest quotes."""

from collections.abc import Iterator
from copy import deepcopy
from typing import NamedTuple

import duckdb
import numpy as np
import pyarrow as pa
from scipy.special import stdtrit

from credit_spreads.estimation.other_firms import Fits, OtherFirms, expanded
from credit_spreads.pricing.arrays import Floats, Integers, Mask, quiet
from credit_spreads.python_models.tables import as_matrix, by_month, from_batches
from credit_spreads.slow_imports import library

INPUTS = (
    *("log_distance_to_default", "leverage", "log_equity_vol", "log_recent_vol", "log_market_cap"),
    *("notch", "notches_below_investment_grade", "log_maturity", "maturity_years"),
    *("is_callable", "has_holders_option", "is_subordinated", "coupon_pct", "log_amount"),
    *("return_on_assets", "dividends_to_assets", "past_return", "book_leverage"),
    *("is_financial", "is_utility"),
)
HALF_LIFE_MONTHS = 12
PENALTY = 8
QUOTE_HALF_LIFE_DAYS = 2
RANGE = 0.8
SCHEMA = pa.schema(
    [("point_id", pa.int64()), ("basis", pa.string()), ("peer_firm_count", pa.int64())]
    + [(name, pa.float64()) for name in ("fair_spread_bps", "log_half_range")]
    + [("lacks_peer_maturity", pa.bool_())]
    + [(name, pa.float32()) for name in INPUTS]  # each one's coefficient
)


class Points(NamedTuple):
    point: Integers
    firm: Integers
    instrument: Integers
    day: Integers
    rows: Floats  # expanded

    def where(self, chosen: np.ndarray) -> "Points":
        return Points._make(column[chosen] for column in self)

    def is_last(self) -> Mask:
        """The rows come in order of date, so an instrument's first from the end is its last."""
        _, from_end = np.unique(self.instrument[::-1], return_index=True)
        return np.bincount(from_end, minlength=self.point.size)[::-1] > 0


def estimate_fair_spreads(
    session: duckdb.DuckDBPyConnection,
    inputs: duckdb.DuckDBPyRelation,
    firms: duckdb.DuckDBPyRelation,
    min_firms: int,
) -> duckdb.DuckDBPyRelation:
    session.register("fair_inputs", inputs)
    session.register("firms", firms.project("firm_id, row_number() over () - 1 as firm"))
    (count,) = firms.count("*").fetchall()[0]
    batches: list[pa.Table] = []
    for basis in ("bond", "cds"):
        query = f"""
            select
                point_id, firm, date, hash(instrument_type, instrument_id) as instrument,
                log_spread, instrument_type = 'firm' as is_curve, {", ".join(INPUTS)}
            from fair_inputs join firms using (firm_id)
            where instrument_type in ('firm', '{basis}') and no_fair_reason is null
        """
        batches += _months(by_month(session.sql(query)), count, min_firms, basis)
    return from_batches(session, batches, SCHEMA)


def _months(
    months: Iterator[tuple[int, pa.Table]], firms: int, min_firms: int, basis: str
) -> Iterator[pa.Table]:
    others = OtherFirms(firms, len(INPUTS), HALF_LIFE_MONTHS, has_period_effects=True)
    earlier, last_month = None, 0
    for month, table in months:
        points = Points(
            table["point_id"].to_numpy(),
            table["firm"].to_numpy(),
            table["instrument"].to_numpy(),
            table["date"].to_numpy().astype(np.int64),
            expanded(as_matrix(table, INPUTS), table["log_spread"].to_numpy()),
        )
        is_last, is_quote = points.is_last(), ~np.isnan(points.rows[:, 1])
        quotes = recent = points.where(is_quote)
        if earlier and month == last_month + 1:
            recent = Points._make(map(np.concatenate, zip(earlier, quotes, strict=True)))
        if np.unique(recent.firm).size >= min_firms:
            targets = points.where(is_last | table["is_curve"].to_numpy())
            has_past = others.firm_counts(targets.firm)[:, 0] >= min_firms
            if has_past.any():
                yield _fair(others, targets.where(has_past), recent, basis)
            for day in np.unique(targets.day[~has_past]):
                today = targets.where(~has_past & (targets.day == day))
                yield _fair(_with_quotes_until(day, others, quotes), today, recent, basis)
        if quotes.point.size:
            examples = points.where(is_last & is_quote)
            others.add_period(examples.firm, examples.rows)
        earlier, last_month = quotes, month


def _with_quotes_until(day: int, others: OtherFirms, quotes: Points) -> OtherFirms:
    """Where earlier months hold too few firms, as in a single snapshot, this month's help."""
    known, helped = quotes.where(quotes.day <= day), deepcopy(others)
    latest = known.where(known.is_last())
    helped.add_period(latest.firm, latest.rows)
    return helped


@quiet
def _fair(others: OtherFirms, targets: Points, recent: Points, basis: str) -> pa.Table:
    width = len(INPUTS)
    values, has_input = targets.rows[:, 2 : 2 + width], targets.rows[:, 2 + width :] > 0
    kinds = targets.firm << width | has_input @ (1 << np.arange(width))
    _, firsts, kind = np.unique(kinds, return_index=True, return_inverse=True)
    distinct = others.fit(targets.firm[firsts], has_input[firsts], PENALTY)
    fits = Fits._make(column[kind] for column in distinct)

    means, peers = _peer_means(targets, recent)
    usual = means[:, 2 : 2 + width] + (1 - means[:, 2 + width :]) * fits.input_means
    log_fair = means[:, 1] + (fits.coefficients * (values - usual)).sum(axis=1)
    # A firm's error persists, so the evidence is counted in firms, not months.
    peers = np.minimum(peers, fits.firm_count)
    freedom = np.maximum(peers - fits.freedom - 1, 1)
    variance = fits.residual_variance * (peers + fits.freedom + 1) / freedom
    half_range = stdtrit(freedom, (1 + RANGE) / 2) * np.sqrt(variance)

    term = INPUTS.index("log_maturity")
    is_off_curve = (fits.coefficients[:, term] == 0) & (np.abs(values - usual)[:, term] > 0.1)

    keys = [targets.point, pa.repeat(basis, kind.size), peers]
    results = [np.exp(log_fair), half_range, is_off_curve, *fits.coefficients.T.astype(np.float32)]
    return pa.table([*keys, *results], schema=SCHEMA).filter(peers > 0)


def _peer_means(targets: Points, recent: Points) -> tuple[Floats, Integers]:
    """Other firms' quotes up to each target's day, the latest weighing most, and their firms."""
    firms, numbers = np.unique(np.append(recent.firm, targets.firm), return_inverse=True)
    days, day = np.unique(np.append(recent.day, targets.day), return_inverse=True)
    split, width = recent.firm.size, recent.rows.shape[1]
    cells = day[:split] * firms.size + numbers[:split]
    weights = (1 / np.bincount(cells)[cells], cells, np.arange(split + 1))
    means = library("scipy.sparse").csc_array(weights, shape=(days.size * firms.size, split))
    sums = (means @ recent.rows).reshape(days.size, firms.size, width)
    is_seen = sums[:, :, 0].cumsum(axis=0) > 0
    # Each day's own quotes are taken out first, or they would swamp the digits of older ones.
    sums = sums.sum(axis=1, keepdims=True) - sums
    sums *= sums[:, :, :1] > 0.5
    for position, gap in enumerate(np.diff(days), 1):
        sums[position] += sums[position - 1] * 0.5 ** (gap / QUOTE_HALF_LIFE_DAYS)
    cell = day[split:], numbers[split:]
    return sums[cell] / sums[cell][:, :1], is_seen.sum(axis=1)[cell[0]] - is_seen[cell]
