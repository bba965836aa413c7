"""Who the demo firms are. Traits follow from a firm's number, so a small market has them all."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from credit_spreads.demo.economy import FIRST_PRICE_DAY, INDEX_ID, Rows

NAME_STARTS = ("Alv", "Bren", "Corv", "Dal", "Eskel", "Fjal", "Grim", "Hald", "Isk", "Jov", "Kvel")
NAME_ENDS = ("anta", "ovik", "erra", "unda", "ixen", "omar", "ysse")
TRADES = {"industrial": "Offshore", "other": "Brands", "financial": "Bank", "utility": "Power"}
SECTORS = ("industrial", "other", "financial", "industrial", "utility", "industrial", "other")

# Usual rating notch, leverage and own volatility, from AAA down to CCC.
GRADES = (
    (1, 0.10, 0.12),
    (9, 0.36, 0.22),
    (6, 0.27, 0.18),
    (15, 0.55, 0.33),
    (3, 0.18, 0.15),
    (12, 0.46, 0.27),
    (18, 0.66, 0.40),
    (9, 0.34, 0.24),
    (6, 0.29, 0.19),
)


@dataclass(frozen=True)
class Profile:
    firm_id: str
    name: str
    currency: str
    sector: str
    usual_notch: int
    usual_leverage: float
    own_vol: float
    listed_on: np.datetime64
    reporting: Literal["quarterly", "year_to_date", "annual"]
    reports_in_euro: bool
    gives_filing_dates: bool
    agencies: int
    has_cds: bool
    has_bonds: bool
    has_options: bool
    is_liquid: bool
    rating_withdrawn_on: np.datetime64 | None
    defaults_on: np.datetime64 | None

    def rows(self) -> Rows:
        return "firms", {
            "firm_id": self.firm_id,
            "name": self.name,
            "country": "NO" if self.currency == "NOK" else "FI",
            "currency": self.currency,
            "sector": self.sector,
            "index_id": INDEX_ID,
        }


def profile(number: int, is_liquid: bool = False) -> Profile:
    """A liquid firm has both instruments, and about one quote of each a day."""
    sector = SECTORS[number % len(SECTORS)]
    notch, leverage, vol = GRADES[number % len(GRADES)]
    if sector in ("financial", "utility"):
        leverage, vol = leverage + (0.2 if sector == "financial" else 0.08), 0.7 * vol
    stem = NAME_STARTS[number % len(NAME_STARTS)] + NAME_ENDS[number // 2 % len(NAME_ENDS)]
    currency = "NOK" if number % 2 else "EUR"
    defaults = number % 100 == 5
    is_listed_late = number % 17 == 9 and not defaults
    return Profile(
        firm_id=f"DEMO{number + 1:03d}",
        name=f"{stem} {TRADES[sector]} (synthetic)",
        currency=currency,
        sector=sector,
        usual_notch=notch,
        usual_leverage=leverage,
        own_vol=vol,
        listed_on=np.datetime64("2010-06-01") if is_listed_late else FIRST_PRICE_DAY,
        reporting=("quarterly", "year_to_date", "quarterly", "annual")[number // 2 % 4],
        reports_in_euro=number % 10 == 1,
        gives_filing_dates=number % 3 != 2,
        agencies=(1, 2, 2, 1, 2, 1, 2, 0, 0, 1)[number % 10],
        has_cds=is_liquid or number % 4 < 2 or number % 10 == 7,
        has_bonds=is_liquid or number % 4 != 0 or number % 5 == 0,
        has_options=number % 20 in (1, 3) and number < 40,
        is_liquid=is_liquid,
        rating_withdrawn_on=np.datetime64("2017-10-02") if number % 30 == 10 else None,
        defaults_on=np.datetime64("2009-03-16") if defaults else None,
    )
