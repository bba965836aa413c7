"""One demo firm's shares and accounts, and what the market knew of them on each day."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from credit_spreads.demo.accounts import simulate_accounts
from credit_spreads.demo.economy import END, Economy, Rows
from credit_spreads.demo.profiles import Profile
from credit_spreads.demo.ratings import rating_rows, simulate_notches
from credit_spreads.demo.truth import TRADING_DAYS, VOL_WINDOW_DAYS
from credit_spreads.pricing.arrays import Dates, Floats, Integers, Mask

DIVIDEND_YIELD = 0.025
PAYOUTS = ("interest_expense", "dividends_paid", "share_buybacks")


@dataclass(frozen=True)
class Shares:
    day: Integers  # positions in the economy's calendar
    dates: Dates
    close: Floats
    adjusted_close: Floats
    splits: Floats  # shares today per share at listing

    def at(self, dates: Dates) -> Integers:
        return np.maximum(np.searchsorted(self.dates, dates, side="right") - 1, 0)


@dataclass(frozen=True)
class Quarters:
    """Every quarter's figures in the reporting currency, whether or not the firm publishes them."""

    period_end: Dates
    number: Integers  # 1 to 4
    known_on: Dates
    is_published: Mask
    listing_shares: Floats
    stocks: dict[str, Floats]
    flows: dict[str, Floats]


@dataclass(frozen=True)
class Firm:
    """The arrays are as known on each trading day; ratios are NaN before they can be known."""

    profile: Profile
    shares: Shares
    quarters: Quarters
    leverage: Floats
    payout_ratio: Floats
    equity_vol: Floats
    notches: Integers  # a row per agency


def simulate_firm(rng: np.random.Generator, economy: Economy, profile: Profile) -> Firm:
    shares = _shares(rng, economy, profile)
    fx = economy.nok_per_eur[shares.day] if profile.reports_in_euro else np.ones(shares.day.size)
    quarters = _quarters(rng, economy, profile, shares, fx)

    published = np.flatnonzero(quarters.is_published)
    position = np.searchsorted(quarters.known_on[published], shares.dates, side="right") - 1
    latest = published[position]
    fx = np.where(position >= 0, fx, np.nan)
    debt = fx * (quarters.stocks["short_term_debt"] + quarters.stocks["long_term_debt"])[latest]
    payout = np.convolve(np.sum([quarters.flows[item] for item in PAYOUTS], axis=0), np.ones(4))
    value = debt + shares.close * shares.splits * quarters.listing_shares[latest]
    payout_ratio = np.where(latest >= 3, fx * payout[latest] / value, 0)
    leverage = debt / value
    notches = simulate_notches(rng, profile, shares.dates, leverage)
    return Firm(profile, shares, quarters, leverage, payout_ratio, _rolling_vol(shares), notches)


def firm_rows(firm: Firm) -> Iterator[Rows]:
    profile, shares, quarters = firm.profile, firm.shares, firm.quarters
    yield profile.rows()
    yield from rating_rows(profile, shares.dates, firm.notches)
    prices: dict[str, Floats | None] = {
        "close": shares.close,
        "adjusted_close": shares.adjusted_close,
    }
    # Options cost a little more than recent volatility would make them.
    recent = np.convolve(
        np.diff(np.log(shares.adjusted_close), prepend=np.log(shares.adjusted_close[0])) ** 2,
        np.ones(63) / 63,
    )
    implied_vol = 0.1 + 0.75 * np.sqrt(TRADING_DAYS * recent[: shares.day.size])
    prices["implied_vol_pct"] = (100 * implied_vol).round(2) if profile.has_options else None
    yield "equity_prices", {"firm_id": profile.firm_id, "date": shares.dates} | prices

    covered = np.ones_like(quarters.number) if profile.reporting == "quarterly" else quarters.number
    flows = {}
    for item, amounts in quarters.flows.items():
        total = np.concatenate([[0], amounts.cumsum()])
        flows[item] = total[1:] - total[np.arange(1, total.size) - covered]
    count = quarters.listing_shares * shares.splits[shares.at(quarters.period_end)]
    amounts_by_item = {"shares_outstanding": count} | quarters.stocks | flows
    shown = quarters.is_published
    statements = {
        "firm_id": profile.firm_id,
        "period_end": quarters.period_end[shown],
        "period_months": 3 * covered[shown],
        "published_on": quarters.known_on[shown] if profile.gives_filing_dates else None,
        "currency": "EUR" if profile.reports_in_euro else profile.currency,
    }
    whole = {
        item: values[shown].round().astype(np.int64) for item, values in amounts_by_item.items()
    }
    yield "fundamentals", statements | whole


def _shares(rng: np.random.Generator, economy: Economy, profile: Profile) -> Shares:
    day = np.flatnonzero(
        (economy.days >= profile.listed_on) & (economy.days < (profile.defaults_on or END))
    )
    dates = economy.days[day]
    own = profile.own_vol / np.sqrt(TRADING_DAYS) * economy.turbulence[day]
    # Student's t with 6 degrees of freedom, scaled to unit variance, gives fat tails.
    returns = (0.5 + 2.2 * profile.own_vol) * economy.market_returns[day]
    returns += own * rng.standard_t(6, day.size) / np.sqrt(1.5)
    if profile.defaults_on:
        returns[-300:] += np.linspace(0, -0.016, 300)
    total_return = np.exp(returns.cumsum())

    month = dates.astype("datetime64[M]").astype(np.int64) % 12 + 1
    starts_month = np.concatenate([[False], np.diff(month) != 0])
    after_dividends = np.where(starts_month & (month == 5), 1 - DIVIDEND_YIELD, 1).cumprod()
    unsplit = rng.uniform(60, 140) * total_return * after_dividends
    splits = np.ones(day.size)
    for june in np.flatnonzero(starts_month & (month == 6)):
        price = unsplit[june] / splits[june]
        splits[june:] *= 2 if price > 150 else 0.1 if price < 8 else 1
    close = unsplit / splits
    adjusted_close = total_return * close[-1] / total_return[-1]
    return Shares(day, dates, close.round(3), adjusted_close.round(5), splits)


def _quarters(
    rng: np.random.Generator, economy: Economy, profile: Profile, shares: Shares, fx: Floats
) -> Quarters:
    first_year = shares.dates[0].astype("datetime64[Y]").astype("datetime64[M]")
    period_end = np.arange(first_year + 3, END + 31, 3, dtype="datetime64[M]").astype("M8[D]") - 1
    period_end = period_end[period_end <= shares.dates[-1]]
    count = period_end.size
    number = np.arange(count) % 4 + 1
    day = shares.at(period_end)

    is_annual = (number == 4) & (profile.reporting != "quarterly")
    lag = rng.integers(25, 58, count) if profile.gives_filing_dates else np.where(is_annual, 90, 60)
    bought_back = rng.choice([0, 0.004], count, p=[0.7, 0.3])
    size = rng.lognormal(20.3 - 0.24 * profile.usual_notch, 0.3) * (
        8 if profile.currency == "NOK" else 1
    )
    listing_shares = (size * (1 - bought_back).cumprod()).round(-3)
    market_cap = listing_shares * (shares.close * shares.splits / fx)[day]

    # Debt follows the market cap slowly, so a crash raises leverage for years.
    target = market_cap * profile.usual_leverage / (1 - profile.usual_leverage)
    debt = target.copy()
    for quarter in range(1, count):
        drift = (target[quarter] / debt[quarter - 1]) ** 0.1
        debt[quarter] = debt[quarter - 1] * drift * rng.lognormal(0, 0.03)
    swap_pct = economy.rates_pct[profile.currency, "swap", 5][shares.day[day]]
    interest_pct = np.maximum(swap_pct, 0) + 0.4 + 0.2 * profile.usual_notch

    stocks, flows = simulate_accounts(
        rng, profile, debt, economy.in_crisis[shares.day[day]], interest_pct
    )
    flows["dividends_paid"] = np.where(number == 2, DIVIDEND_YIELD * market_cap, 0)
    flows["share_buybacks"] = bought_back * market_cap
    is_published = (number == 4) | (profile.reporting != "annual")
    return Quarters(
        period_end, number, period_end + lag, is_published, listing_shares, stocks, flows
    )


def _rolling_vol(shares: Shares) -> Floats:
    returns = np.diff(np.log(shares.adjusted_close))
    window = np.ones(VOL_WINDOW_DAYS)
    count, total, squares = (
        np.convolve(returns**power, window)[: returns.size] for power in (0, 1, 2)
    )
    count = np.where(count >= 20, count, np.nan)
    variance = (squares - total**2 / count) / (count - 1)
    return np.concatenate([[np.nan], np.sqrt(TRADING_DAYS * variance)])
