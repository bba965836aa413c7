"""The demo's default history: its quotes' mean default probabilities at the planted boundaries."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from credit_spreads.demo import truth
from credit_spreads.demo.economy import Economy, Rows
from credit_spreads.demo.firm import Firm
from credit_spreads.pricing.arrays import Dates, Floats
from credit_spreads.pricing.merton import merton_default_probability

MAX_YEARS = 10
INVESTMENT_GRADE = ("AAA", "AA", "A", "BBB")


class DefaultHistory:
    def __init__(self) -> None:
        # For each sample, the count and the sum of probabilities by whole years to maturity.
        self._totals: dict[str, Floats] = defaultdict(lambda: np.zeros((2, MAX_YEARS + 1)))

    def observe(self, economy: Economy, firm: Firm, instrument_rows: list[Rows]) -> None:
        maturities = {
            r["bond_id"]: r["maturity_date"] for table, r in instrument_rows if table == "bonds"
        }
        for table, rows in instrument_rows:
            if table == "cds_quotes":
                self._add(
                    economy, firm, rows["date"], np.full(rows["date"].size, rows["tenor_years"])
                )
            elif table == "bond_prices":
                days_left = (maturities[rows["bond_id"]] - rows["date"]).astype(float)
                self._add(economy, firm, rows["date"], days_left / 365.25)

    def rows(self) -> Iterator[Rows]:
        for name, (counts, sums) in self._totals.items():
            years = np.flatnonzero(counts)
            rates = {
                "maturity_years": years,
                "default_rate": (sums[years] / counts[years]).round(8),
            }
            yield "default_rates", {"rating_bucket": name} | rates

    def _add(self, economy: Economy, firm: Firm, dates: Dates, years: Floats) -> None:
        is_financial = firm.profile.sector == "financial"
        day, whole_years = (
            firm.shares.at(dates),
            np.clip(years.round(), 1, MAX_YEARS).astype(np.int64),
        )
        vol = truth.asset_vol(firm.leverage[day], firm.equity_vol[day])
        swap_pct = economy.swap_rate_pct(firm.profile.currency, firm.shares.day[day], years)
        boundary = truth.DEFAULT_BOUNDARIES["financial" if is_financial else "investment_grade"]
        probability = merton_default_probability(
            boundary * firm.leverage[day],
            vol,
            np.log1p(swap_pct / 100) + truth.ASSET_SHARPE_RATIO * vol,
            firm.payout_ratio[day],
            whole_years,
        )
        notch = firm.notches[:, day].max(axis=0)
        bucket = np.where(notch > 0, truth.bucket_number(notch), -1)
        by_rating = {name: bucket == number for number, name in enumerate(INVESTMENT_GRADE)}
        for name, members in ({"financial": notch >= 0} if is_financial else by_rating).items():
            for row, weights in enumerate((None, probability[members])):
                self._totals[name][row] += np.bincount(whole_years[members], weights, MAX_YEARS + 1)
