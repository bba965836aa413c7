"""Finds the models of this package, and prices claims by a model's name."""

import importlib
import pkgutil
from typing import NamedTuple

import numpy as np

from credit_spreads import pricing
from credit_spreads.pricing.arrays import Floats, as_rows, quiet
from credit_spreads.pricing.cds import par_spread
from credit_spreads.pricing.merton import default_at_maturity
from credit_spreads.pricing.model import Claims, Model

STEP = 1e-6  # small enough for a difference to be the derivative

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
    return _settled_spread_bps(model, model.settle(claims))


@quiet
def prices(model: Model, claims: Claims, drift: Floats, leakage_per_rate: Floats) -> Prices:
    """Each slope is the change in the spread per percentage point of an input.

    A row without `leakage_per_rate` gets no slopes, and is priced once in place of four times.
    Merton's default probabilities are left to the views, which have their closed form.
    """
    rows = as_rows(~np.isnan(leakage_per_rate))
    own, leakage = claims.where(rows), leakage_per_rate[rows]
    stepped = (
        own._replace(leverage=own.leverage + STEP),
        own._replace(asset_vol=own.asset_vol + STEP),
        own._replace(rate=own.rate + STEP, payout=own.payout + STEP * leakage),
    )
    stacked = model.settle(claims.followed_by(*stepped))
    spread, moved = np.split(_settled_spread_bps(model, stacked), [drift.size])
    slopes = np.full((len(stepped), drift.size), np.nan)
    slopes[:, rows] = (moved.reshape(len(stepped), -1) - spread[rows]) * 0.01 / STEP
    settled, probabilities = stacked.where(slice(drift.size)), np.full((2, drift.size), np.nan)
    if model.default_probability is not default_at_maturity:
        probabilities[0] = model.default_probability(settled)
        if model.has_drift:
            probabilities[1] = model.default_probability(settled._replace(rate=drift))
    return Prices(spread, settled.boundary, settled.recovery, *probabilities, *slopes)


def _settled_spread_bps(model: Model, claims: Claims) -> Floats:
    if not claims.at_par.any():
        return 1e4 * model.spread(claims)
    spreads, swaps = np.empty(claims.years.shape), claims.where(as_rows(claims.at_par))
    if not claims.at_par.all():
        spreads[~claims.at_par] = model.spread(claims.where(~claims.at_par))
    spreads[claims.at_par] = par_spread(
        lambda rows, years: model.default_probability(swaps.where(rows)._replace(years=years)),
        swaps.rate,
        swaps.years,
        swaps.recovery,
    )
    return 1e4 * spreads
