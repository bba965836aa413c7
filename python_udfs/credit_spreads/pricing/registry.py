"""Finds the models of this package, and prices claims by a model's name."""

import importlib
import pkgutil
from typing import NamedTuple

import numpy as np

from credit_spreads import pricing
from credit_spreads.pricing.arrays import Floats, quiet
from credit_spreads.pricing.cds import par_spread
from credit_spreads.pricing.model import Claims, Model

STEP = 1e-6  # small enough for a difference to be the derivative
SLOPES = ("leverage", "asset_vol", "rate")

REGISTRY: dict[str, Model] = {
    model.name: model
    for module in pkgutil.iter_modules(pricing.__path__, f"{pricing.__name__}.")
    if module.name != __name__
    for model in getattr(importlib.import_module(module.name), "MODELS", ())
}


class Prices(NamedTuple):
    model_spread_bps: Floats
    default_boundary: Floats
    recovery_rate: Floats
    default_probability: Floats
    real_world_default_probability: Floats
    per_leverage_point_bps: Floats
    per_asset_vol_point_bps: Floats
    per_rate_point_bps: Floats


@quiet
def spread_bps(model: Model, claims: Claims) -> Floats:
    claims = model.settle(claims)
    spreads = np.empty(claims.years.shape)
    if not claims.at_par.all():
        spreads[~claims.at_par] = model.spread(claims.where(~claims.at_par))
    if claims.at_par.any():
        swaps = claims.where(claims.at_par)
        spreads[claims.at_par] = par_spread(
            lambda rows, years: model.default_probability(swaps.where(rows)._replace(years=years)),
            swaps.rate,
            swaps.years,
            swaps.recovery,
        )
    return 1e4 * spreads


@quiet
def prices(model: Model, claims: Claims, drift: Floats, needs_slopes: bool) -> Prices:
    settled = model.settle(claims)
    unknown = np.full(drift.shape, np.nan)
    return Prices(
        spread_bps(model, claims),
        settled.boundary,
        settled.recovery,
        model.default_probability(settled),
        model.default_probability(settled._replace(rate=drift)) if model.has_drift else unknown,
        *(_slopes(model, claims) if needs_slopes else [unknown] * len(SLOPES)),
    )


def _slopes(model: Model, claims: Claims) -> list[Floats]:
    """The change in the spread per percentage point of each input."""
    # So small a step magnifies an input's last bits, which a parallel sum leaves to chance.
    # Seven digits stay put.
    unsteady = ("leverage", "asset_vol", "payout", "recovery", "boundary")
    rounded = {name: getattr(claims, name).astype(np.float32).astype(float) for name in unsteady}
    claims = claims._replace(**rounded)
    unmoved = spread_bps(model, claims)
    moved = (claims._replace(**{name: getattr(claims, name) + STEP}) for name in SLOPES)
    return [(spread_bps(model, own) - unmoved) * 0.01 / STEP for own in moved]
