"""What a pricing model is. A module in this package adds some by listing them in `MODELS`."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from credit_spreads.pricing.arrays import Floats, Mask, Rows


class Claims(NamedTuple):
    """Bonds, CDS or a firm's notional debt, with all that a model may read."""

    is_bond: Mask
    at_par: Mask
    leverage: Floats  # debt over assets
    asset_vol: Floats
    rate: Floats
    payout: Floats
    years: Floats
    recovery: Floats
    boundary: Floats  # the default point, as a share of debt
    coupon: Floats
    frequency: Floats
    # The rest are the same for every claim, and come from vars.
    barrier_deviation: float
    debt_years: float
    tax_rate: float
    bankruptcy_cost: float
    jump_rate: float
    jump_mean: float
    jump_vol: float

    @property
    def barrier(self) -> Floats:
        return self.leverage * self.boundary

    @property
    def terms(self) -> tuple[Floats, Floats, Floats, Floats, Floats, Floats]:
        """The six arguments that most spread formulas take."""
        return self.barrier, self.asset_vol, self.rate, self.payout, self.years, self.recovery

    def where(self, rows: Rows) -> "Claims":
        return Claims._make(own[rows] if isinstance(own, np.ndarray) else own for own in self)

    def followed_by(self, *others: "Claims") -> "Claims":
        return Claims._make(
            np.concatenate(own) if isinstance(own[0], np.ndarray) else own[0]
            for own in zip(self, *others, strict=True)
        )


@dataclass(frozen=True)
class Model:
    name: str
    spread: Callable[[Claims], Floats]
    # By `years`, with the assets growing at `rate`. It also prices a CDS at par, and then
    # `years` has a row for each payment.
    default_probability: Callable[[Claims], Floats]
    # For a model whose boundary and recovery are results, not inputs.
    settle: Callable[[Claims], Claims] = lambda claims: claims
    coupon: Literal["bond", "firm"] | None = None
    # When default comes, for calibrating a boundary. None if it cannot be calibrated.
    calibration: Literal["at_maturity", "first_passage"] | None = "at_maturity"
    has_drift: bool = True
