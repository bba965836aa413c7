"""The default boundary that best fits historical default rates (Feldhütter and Schaefer 2018)."""

import os
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import NamedTuple

import numpy as np
from scipy.special import ndtr

from credit_spreads.pricing.arrays import Floats, Integers, quiet
from credit_spreads.pricing.first_passage import hitting_probability
from credit_spreads.slow_imports import library

BOUNDARY_RANGE = (0.1, 3.0)
KNOTS = np.log(np.geomspace(*BOUNDARY_RANGE, 120))
COARSE = 7  # every seventh knot, which takes in both ends
SEARCHED = np.linspace(KNOTS[0], KNOTS[-1], 40_001)


class Batch(NamedTuple):
    """Observations: each one's cell, its distance to default at a boundary of 1, and s sqrt(T)."""

    cell: Integers
    distance: Floats
    total_vol: Floats
    growth: Floats | None = (
        None  # the log drift to T over s sqrt(T), if default is by first passage
    )


class Calibration(NamedTuple):
    boundary: float | None  # None if the best fit lies at an end of the range
    model_rates: Floats  # by cell, at the best fit


@quiet
def calibrate_boundary(
    batches: Callable[[], Iterable[Batch]], historical_rates: Floats, weights: Floats | None = None
) -> Calibration:
    """Minimise the sum over cells of n x |mean model default probability - historical rate|.

    `weights` take the place of n.

    The objective has kinks and may have several minima, so all of the range is searched. Sums are
    kept at a few boundaries and interpolated, which lets observations stream through. Defaults
    rise with the boundary, so a coarse pass shows where the best fit cannot lie.
    """
    cells = historical_rates.size
    is_summed, sums = np.arange(KNOTS.size) % COARSE == 0, np.zeros((KNOTS.size, cells))
    counts, sums[is_summed] = _sums(batches(), cells, KNOTS[is_summed])
    per_case = np.ones(cells) if weights is None else weights / counts
    excess = sums[is_summed] - counts * historical_rates
    floors = (np.maximum(excess[:-1], 0) - np.minimum(excess[1:], 0)) @ per_case
    slack = 1e-9 * counts @ per_case
    is_open = floors <= (np.abs(excess) @ per_case).min() + slack
    # A spline needs a few knots on either side.
    is_near = np.convolve(np.append(is_open.repeat(COARSE), False), np.ones(COARSE + 2), "same") > 0
    sums[is_near & ~is_summed] = _sums(batches(), cells, KNOTS[is_near & ~is_summed])[1]
    is_summed |= is_near

    defaults = library("scipy.interpolate").CubicSpline(KNOTS[is_summed], sums[is_summed])(SEARCHED)
    errors = np.abs(defaults - counts * historical_rates) @ per_case
    is_searched = is_open[np.searchsorted(KNOTS[COARSE:-1:COARSE], SEARCHED)]
    best = int(np.where(is_searched, errors, np.inf).argmin())
    is_inside = errors[best] < min(errors[0], errors[-1]) - slack
    boundary = float(np.exp(SEARCHED[best])) if is_inside else None
    return Calibration(boundary, np.clip(defaults[best] / np.maximum(counts, 1), 0, 1))


def _sums(batches: Iterable[Batch], cells: int, knots: Floats) -> tuple[Floats, Floats]:
    """Each cell's observations, and its expected defaults at each knot."""
    counts, sums = np.zeros(cells), np.zeros((knots.size, cells))
    with ThreadPoolExecutor(os.cpu_count()) as pool:  # all pricing waits for this step
        for batch in batches:
            counts += np.bincount(batch.cell, minlength=cells)
            sums += list(pool.map(partial(_expected_defaults, batch, cells), knots))
    return counts, sums


@quiet
def _expected_defaults(batch: Batch, cells: int, log_boundary: float) -> Floats:
    shortfall = log_boundary / batch.total_vol - batch.distance
    if batch.growth is None:
        probability = ndtr(shortfall)
    else:
        probability = hitting_probability(shortfall + batch.growth, batch.growth)
    return np.asarray(np.bincount(batch.cell, probability, cells), dtype=float)
