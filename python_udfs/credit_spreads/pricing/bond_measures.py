"""All that a bond's price says: its yields to maturity and to worst, and its Z-spread."""

from typing import NamedTuple

import numpy as np

from credit_spreads.pricing.arrays import Dates, Floats, is_among, keep_valid, quiet
from credit_spreads.pricing.cash_flows import FACE, Bonds, Flows, cash_flows
from credit_spreads.pricing.schedule import COUPON_FREQUENCIES, DayCount
from credit_spreads.pricing.yields import bond_clean_price, bond_yield
from credit_spreads.pricing.zero_curve import Curves

CALL_NOTICE = np.timedelta64(30, "D")
MAX_LIFE = np.timedelta64(200 * 366, "D")  # beyond it, listing the payments is not worth while


class Quotes(NamedTuple):
    """The first of the three prices that a row has is used."""

    clean_price: Floats
    dirty_price: Floats
    yield_rate: Floats
    call_date: Dates
    call_price: Floats


class Measures(NamedTuple):
    clean_price: Floats
    yield_rate: Floats
    yield_to_worst: Floats
    z_spread: Floats


@quiet
def bond_measures(bonds: Bonds, quotes: Quotes, curves: Curves) -> Measures:
    """Rates are decimals, compounded like the coupon."""
    terms = (bonds.settlement, bonds.maturity, bonds.coupon)
    conventions = (bonds.frequency, bonds.day_count)
    clean = quotes.clean_price.copy()
    if np.isnan(clean).any():
        by_yield = bond_clean_price(*terms, quotes.yield_rate, *conventions)
        clean = np.where(np.isnan(clean) & np.isnan(quotes.dirty_price), by_yield, clean)

    life = bonds.maturity - bonds.settlement
    is_live = (life > np.timedelta64(0, "D")) & (life < MAX_LIFE) & (bonds.coupon >= 0)
    is_live &= is_among(bonds.frequency.astype(float), COUPON_FREQUENCIES)
    rows = np.flatnonzero(is_live & is_among(bonds.day_count.astype(float), DayCount))
    if not rows.size:
        found = bond_yield(*terms, clean, *conventions)
        return Measures(clean, found, found, np.full(clean.shape, np.nan))
    live, own = bonds.where(rows), Quotes._make(column[rows] for column in quotes)
    live = live._replace(frequency=live.frequency.astype(int), day_count=live.day_count.astype(int))
    flows = cash_flows(live)
    clean[rows] = _clean_price(flows, own, live, clean[rows])
    dirty = clean[rows] + flows.accrued

    found = bond_yield(*terms, clean, *conventions)
    if (odd := flows.is_odd).any():
        per_period = cash_flows(live.where(odd)).yield_per_period(dirty[odd])
        found[rows[odd]] = per_period * live.frequency[odd]
    worst, z_spread = found.copy(), np.full(clean.shape, np.nan)
    worst[rows] = np.fmin(found[rows], _yield_to_call(live, own, dirty))

    # The curve's year has 365.25 days, whatever the bond's has.
    stretch = np.nan_to_num(live.days_per_year() / 365.25, nan=1)
    flows = flows._replace(periods=flows.periods * stretch[flows.bond])
    years = flows.periods / live.frequency[flows.bond]
    # A payment that is due at once has no rate of its own, and needs none.
    logs = curves.log_discounts(rows[flows.bond], years)
    base = np.where(years > 0, np.expm1(-logs / flows.periods), logs)
    last = np.append(flows.starts[1:], base.size) - 1
    guess = np.maximum(found[rows] / live.frequency, -0.5) - base[last]
    z_spread[rows] = flows.margin(dirty, base, guess) * live.frequency
    return Measures(clean, found, keep_valid(worst, np.isfinite(found)), z_spread)


def _clean_price(flows: Flows, quotes: Quotes, bonds: Bonds, regular: Floats) -> Floats:
    if not np.isnan(quotes.clean_price).any():
        return regular
    by_yield = flows.dirty_price(quotes.yield_rate / bonds.frequency)
    dirty = np.where(np.isnan(quotes.dirty_price), by_yield, quotes.dirty_price)
    is_known = ~np.isnan(quotes.clean_price) | (~flows.is_odd & ~np.isnan(regular))
    return np.where(is_known, regular, dirty - flows.accrued)


def _yield_to_call(bonds: Bonds, quotes: Quotes, dirty: Floats) -> Floats:
    """To the first day on which the bond can be called, which needs a month's notice."""
    found = np.full(dirty.shape, np.nan)
    is_open = quotes.call_date <= bonds.settlement
    called_on = np.where(is_open, bonds.settlement + CALL_NOTICE, quotes.call_date)
    if (rows := called_on < bonds.maturity).any():
        price = np.nan_to_num(quotes.call_price[rows], nan=FACE)
        flows = cash_flows(bonds.where(rows), called_on[rows], price)
        found[rows] = flows.yield_per_period(dirty[rows]) * bonds.frequency[rows]
    return found
