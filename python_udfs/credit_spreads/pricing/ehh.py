"""The extended Merton model of Eom, Helwege and Huang (2004), for a zero-coupon bond."""

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import log_ndtr, ndtr

from credit_spreads.pricing.arrays import Floats, as_floats, keep_valid, quiet
from credit_spreads.pricing.merton import (
    default_at_maturity,
    distance_to_default,
    fixed_recovery_spread,
    is_fraction,
)
from credit_spreads.pricing.model import Model


@quiet
def ehh_spread(
    leverage: ArrayLike,
    asset_vol: ArrayLike,
    rate: ArrayLike,
    payout: ArrayLike,
    years: ArrayLike,
    recovery: ArrayLike,
) -> Floats:
    """Spread when the holder gets min(R, V_T / face) at maturity on default.

    The expected loss is the fixed-recovery one, (1 - R) Q, plus a put on V_T / face struck at R.
    """
    lev, vol, r, q, t, kept = as_floats(leverage, asset_vol, rate, payout, years, recovery)
    d2 = distance_to_default(lev, vol, r, q, t)
    d2_recovery = distance_to_default(kept * lev, vol, r, q, t)
    log_assets_paid = (r - q) * t - np.log(lev) + log_ndtr(-d2_recovery - vol * np.sqrt(t))
    assets_paid = np.where(lev == 0, 0.0, np.exp(log_assets_paid))

    expected_loss = (1 - kept) * ndtr(-d2) + np.maximum(kept * ndtr(-d2_recovery) - assets_paid, 0)
    log_payoff = np.log1p(-expected_loss)
    # Near a total loss, 1 - loss has no digits left, so add up what is paid instead.
    if (distressed := expected_loss >= 0.5).any():
        payoff = (1 - kept) * ndtr(d2) + kept * ndtr(d2_recovery) + assets_paid
        log_payoff = np.where(distressed, np.log(payoff), log_payoff)
    return keep_valid(-log_payoff / t, is_fraction(kept))


@quiet
def ehh_spread_as_published(
    leverage: ArrayLike,
    asset_vol: ArrayLike,
    rate: ArrayLike,
    payout: ArrayLike,
    years: ArrayLike,
    recovery: ArrayLike,
) -> Floats:
    """The Nordic CDS study's erratum: price = e^(-rT) (1 - Q) + R Q.

    The recovery is neither capped by the assets nor discounted, so long spreads can be negative.
    """
    lev, vol, r, q, t, kept = as_floats(leverage, asset_vol, rate, payout, years, recovery)
    d2 = distance_to_default(lev, vol, r, q, t)
    return keep_valid(fixed_recovery_spread(d2, kept * np.exp(r * t), t), is_fraction(kept))


MODELS = [
    Model("ehh", lambda claims: ehh_spread(*claims.terms), default_at_maturity),
    Model("ehh_as_published", lambda c: ehh_spread_as_published(*c.terms), default_at_maturity),
]
