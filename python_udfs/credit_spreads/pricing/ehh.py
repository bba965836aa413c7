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


def below_recovery(d2: Floats, total_vol: Floats, recovery: Floats) -> tuple[Floats, Floats]:
    """The d2 of assets ending below the recovery, and E[assets / face] over those outcomes."""
    d2_recovery = d2 - np.log(recovery) / total_vol
    log_forward = total_vol * (d2 + total_vol / 2)
    paid = np.exp(log_forward) * ndtr(-d2_recovery - total_vol)
    if (extreme := log_forward > 300).any():
        in_logs = np.exp(log_forward + log_ndtr(-d2_recovery - total_vol))
        paid = np.where(extreme, np.where(d2 == np.inf, 0, in_logs), paid)
    return d2_recovery, paid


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
    d2_recovery, assets_paid = below_recovery(d2, vol * np.sqrt(t), kept)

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
