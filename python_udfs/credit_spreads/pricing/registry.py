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
    if not claims.at_par.any():
        return 1e4 * model.spread(claims)
    spreads, swaps = np.empty(claims.years.shape), claims.where(claims.at_par)
    spreads[~claims.at_par] = model.spread(claims.where(~claims.at_par))
    spreads[claims.at_par] = par_spread(
        lambda rows, years: model.default_probability(swaps.where(rows)._replace(years=years)),
        swaps.rate,
        swaps.years,
        swaps.recovery,
    )
    return 1e4 * spreads


@quiet
def prices(model: Model, claims: Claims, drift: Floats, needs_slopes: bool) -> Prices:
    """Each slope is the change in the spread per percentage point of an input."""
    settled, unknown = model.settle(claims), np.full(drift.shape, np.nan)
    if needs_slopes:
        spread, unmoved, *moved = spread_bps(model, _with_steps(claims)).reshape(-1, drift.size)
        slopes = [(own - unmoved) * 0.01 / STEP for own in moved]
    else:
        spread, slopes = spread_bps(model, claims), [unknown] * len(SLOPES)
    return Prices(
        spread,
        settled.boundary,
        settled.recovery,
        model.default_probability(settled),
        model.default_probability(settled._replace(rate=drift)) if model.has_drift else unknown,
        *slopes,
    )


def _with_steps(claims: Claims) -> Claims:
    """The claims, then a rounded copy, then that copy with each of SLOPES moved."""
    # So small a step magnifies an input's last bits, which a parallel sum leaves to chance.
    # Seven digits stay put.
    unsteady = ("leverage", "asset_vol", "payout", "recovery", "boundary")
    rounded = claims._replace(
        **{name: getattr(claims, name).astype(np.float32).astype(float) for name in unsteady}
    )
    moved = (rounded._replace(**{name: getattr(rounded, name) + STEP}) for name in SLOPES)
    return Claims._make(map(np.concatenate, zip(claims, rounded, *moved, strict=True)))
