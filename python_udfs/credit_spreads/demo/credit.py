"""A demo firm's CDS quotes and bond trades, from the planted spreads."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from credit_spreads.demo import truth
from credit_spreads.demo.economy import FIRST_SPREAD_DAY, Economy, Rows
from credit_spreads.demo.firm import Firm
from credit_spreads.pricing.arrays import Floats, Integers
from credit_spreads.pricing.merton import merton_spread
from credit_spreads.pricing.schedule import DAY_COUNT_NAMES
from credit_spreads.pricing.yields import bond_clean_price

SETTLEMENT_DAYS = 2
FLOATER_TENOR_YEARS = 0.25


def cds_rows(
    rng: np.random.Generator, economy: Economy, firm: Firm, has_premia: bool
) -> Iterator[Rows]:
    """Weekly quotes at five years; the best-rated firms have a ten-year contract too."""
    day = _quotable_days(firm)
    if not firm.profile.is_liquid:
        day = day[np.is_busday(firm.shares.dates[day], weekmask="Wed")]
    for tenor in (5, 10) if firm.profile.usual_notch <= 3 else (5,):
        spread = _spread_bps(rng, economy, firm, day, np.full(day.size, float(tenor)), has_premia)
        quotes = {
            "date": firm.shares.dates[day],
            "tenor_years": tenor,
            "spread_bps": spread.round(2),
        }
        yield "cds_quotes", {"firm_id": firm.profile.firm_id} | quotes


def bond_rows(
    rng: np.random.Generator, economy: Economy, firm: Firm, has_premia: bool
) -> Iterator[Rows]:
    """A new bond about every three years, each traded on a few days a month."""
    quotable = _quotable_days(firm)
    gaps = rng.integers(500, 1000, quotable.size // 500 + 1)
    issues = np.concatenate([[0], gaps.cumsum()])
    for number, first in enumerate(issues[issues < quotable.size], start=1):
        terms = _terms(rng, economy, firm, quotable[first : first + 1], number, has_premia)
        yield "bonds", terms
        alive = quotable[first:][firm.shares.dates[quotable[first:]] < terms["maturity_date"] - 10]
        share_of_days = (0.45, 0.61) if firm.profile.is_liquid else (0.03, 0.15)
        traded = alive[rng.random(alive.size) < rng.uniform(*share_of_days)]
        yield "bond_prices", _trades(rng, economy, firm, traded, terms, has_premia)

        default = firm.profile.defaults_on
        if default and terms["maturity_date"] > default + 60:
            after = np.busday_offset(default, np.arange(0, 30, 5))
            price = (100 * truth.RECOVERY_RATE + rng.normal(0, 2, after.size)).round(2)
            yield (
                "bond_prices",
                {
                    "bond_id": terms["bond_id"],
                    "date": after,
                    "clean_price": price,
                    "volume": 5_000_000,
                },
            )


def _quotable_days(firm: Firm) -> Integers:
    known = np.isfinite(firm.leverage + firm.equity_vol)
    return np.flatnonzero(known & (firm.shares.dates >= FIRST_SPREAD_DAY))


def _spread_bps(
    rng: np.random.Generator,
    economy: Economy,
    firm: Firm,
    day: Integers,
    years: Floats,
    has_premia: bool,
) -> Floats:
    profile, economy_day = firm.profile, firm.shares.day[day]
    model = merton_spread(
        firm.leverage[day],
        truth.asset_vol(firm.leverage[day], firm.equity_vol[day]),
        np.log1p(economy.swap_rate_pct(profile.currency, economy_day, years) / 100),
        firm.payout_ratio[day],
        years,
        truth.RECOVERY_RATE,
    )
    if not has_premia:  # noise of a fixed size would then turn many spreads negative
        return 1e4 * model * rng.normal(1, truth.RELATIVE_NOISE, day.size)
    notch = firm.notches[:, day].max(axis=0)
    premium = (
        truth.rating_premium_bps(np.where(notch > 0, notch, profile.usual_notch))
        + truth.SECTOR_PREMIUM_BPS[profile.sector]
        + truth.UNRATED_PREMIUM_BPS * (notch == 0)
        + truth.CRISIS_PREMIUM_BPS * economy.in_crisis[economy_day]
    )
    return np.asarray(1e4 * model + premium + rng.normal(0, truth.NOISE_BPS, day.size))


def _terms(
    rng: np.random.Generator,
    economy: Economy,
    firm: Firm,
    day: Integers,
    number: int,
    has_premia: bool,
) -> dict[str, Any]:
    profile = firm.profile
    years = rng.choice([3.0, 5.0, 5.0, 7.0, 10.0], 1)
    odds = [0.4, 0.55, 0.05] if profile.currency == "NOK" else [0.75, 0.15, 0.1]
    kind = str(rng.choice(["fixed", "floating", "zero"], p=odds))
    spread = (
        _spread_bps(rng, economy, firm, day, years, has_premia)
        + truth.BOND_PREMIUM_BPS * has_premia
    ).round()[0]
    swap_pct = economy.swap_rate_pct(profile.currency, firm.shares.day[day], years)[0]
    floats = kind == "floating"
    return {
        "bond_id": f"{profile.firm_id}_B{number}",
        "firm_id": profile.firm_id,
        "currency": profile.currency,
        "issue_date": firm.shares.dates[day][0],
        "maturity_date": firm.shares.dates[day][0] + round(365.25 * years[0]),
        "coupon_type": kind,
        "coupon_pct": max(round(8 * (swap_pct + spread / 100)), 1) / 8 if kind == "fixed" else None,
        "coupon_frequency": 4 if floats else int(rng.choice([1, 1, 2])),
        "day_count": "ACT/360" if floats else str(rng.choice(["30/360", "30E/360", "ACT/ACT"])),
        "settlement_days": SETTLEMENT_DAYS,
        "reference_tenor_years": FLOATER_TENOR_YEARS if floats else None,
        "margin_bps": spread if floats else None,
        "amount_issued": int(rng.integers(2, 21)) * 50_000_000,
        "issue_spread_bps": spread,
        "seniority": "subordinated" if rng.random() < 0.03 else "senior",
        "is_secured": bool(rng.random() < 0.02),
        "is_callable": bool(rng.random() < 0.05),
    }


def _trades(
    rng: np.random.Generator,
    economy: Economy,
    firm: Firm,
    day: Integers,
    terms: dict[str, Any],
    has_premia: bool,
) -> dict[str, Any]:
    dates, economy_day = firm.shares.dates[day], firm.shares.day[day]
    years = (terms["maturity_date"] - dates).astype(float) / 365.25
    if terms["coupon_type"] == "floating":
        base_pct = economy.rates_pct[terms["currency"], "interbank", FLOATER_TENOR_YEARS][
            economy_day
        ]
        coupon_pct = np.maximum(base_pct + terms["margin_bps"] / 100, 0)
    else:
        base_pct = economy.swap_rate_pct(terms["currency"], economy_day, years)
        coupon_pct = np.full(day.size, terms["coupon_pct"] or 0.0)
    spread = (
        _spread_bps(rng, economy, firm, day, years, has_premia)
        + truth.BOND_PREMIUM_BPS * has_premia
    )
    price = bond_clean_price(
        np.busday_offset(dates, SETTLEMENT_DAYS),
        terms["maturity_date"],
        coupon_pct / 100,
        base_pct / 100 + spread / 1e4,
        terms["coupon_frequency"],
        DAY_COUNT_NAMES.index(terms["day_count"]),
    )
    # Some prices are a vendor's estimate, with no trade behind them.
    volume = rng.integers(1, 40, day.size) * 500_000 * (rng.random(day.size) > 0.04)
    return {
        "bond_id": terms["bond_id"],
        "date": dates,
        "clean_price": price.round(4),
        "volume": volume,
    }
