"""Ridge regressions that each leave one firm out, from running sums and with no fit per firm.

An input may be missing. Among the examples it then counts as their mean. A row that lacks it is
predicted by the regression on the inputs that it has.
"""

from typing import NamedTuple

import numpy as np

from credit_spreads.pricing.arrays import Floats, Integers, Mask, quiet

FIRMS_TO_LEARN_AN_INPUT = 5  # or half of them, where they are few


class Fits(NamedTuple):
    """One row for each firm asked for. An input that was not used has the coefficient 0."""

    coefficients: Floats
    input_means: Floats
    mean: Floats
    residual_variance: Floats
    freedom: Floats  # the coefficients' effective number
    firm_count: Integers


def expanded(inputs: Floats, response: Floats) -> Floats:
    """Rows of 1, the response, the inputs with 0 where missing, and whether each is there."""
    is_there = ~np.isnan(inputs)
    return np.column_stack(
        [np.ones(len(inputs)), response, np.where(is_there, inputs, 0), is_there]
    )


class OtherFirms:
    """For each firm, the cross-products of all the others' examples so far."""

    def __init__(self, firms: int, inputs: int, half_life: float, has_period_effects: bool) -> None:
        self._inputs, self._has_period_effects = inputs, has_period_effects
        self._decay = 0.5 ** (1 / half_life)
        self._products = np.zeros((firms, 2 * inputs + 2, 2 * inputs + 2))
        self._sums = np.zeros(self._products.shape[:2])
        self._presence = np.zeros((firms, 1 + inputs))  # of the firm, then of each of its inputs

    @quiet
    def add_period(self, firms: Integers, rows: Floats) -> None:
        """`rows` are `expanded`. A firm weighs the same however many it has."""
        self._presence *= self._decay
        self._products *= self._decay
        self._sums *= self._decay
        if not firms.size:
            return
        order = np.argsort(firms, kind="stable")
        present, starts, counts = np.unique(firms[order], return_index=True, return_counts=True)
        own = np.array([block.T @ block for block in np.split(rows[order], starts[1:])])
        own /= counts[:, None, None]
        others = np.repeat(own.sum(axis=0)[None], len(self._products), axis=0)
        others[present] -= own
        self._sums += others[:, 0]
        if self._has_period_effects:
            means = others[:, 0] / np.maximum(others[:, 0, :1], 1)
            others -= others[:, 0, :, None] * means[:, None, :]
        self._products += others
        has_inputs = own[:, 0, 2 + self._inputs :] > 0
        seen = np.column_stack([np.ones(present.size), has_inputs])
        self._presence[present] = np.maximum(self._presence[present], seen)

    def firm_counts(self, firms: Integers) -> Integers:
        """For each firm, how many others have recent examples, then how many have each input."""
        is_recent = self._presence > 0.1
        return np.asarray(np.count_nonzero(is_recent, axis=0) - is_recent[firms])

    @quiet
    def fit(self, firms: Integers, has_input: Mask, penalty: float) -> Fits:
        """`penalty` is the ridge on standardised inputs, in firms' worth of evidence."""
        values, flags = slice(2, self._inputs + 2), slice(self._inputs + 2, None)
        products, sums = self._products[firms], self._sums[firms]
        size = np.maximum(sums[:, :1], 1e-9)
        firm_count, holders = np.split(self.firm_counts(firms), [1], axis=1)
        if not self._has_period_effects:
            products -= sums[:, :, None] * (sums / size)[:, None, :]
        # An input that hardly anyone else has cannot be learnt.
        is_known = sums[:, flags] > 0.05 * size
        is_known &= holders >= np.minimum(FIRMS_TO_LEARN_AN_INPUT, firm_count / 2)
        means = np.where(is_known, sums[:, values] / sums[:, flags], 0)
        filled = products[:, values] - means[:, :, None] * products[:, flags]
        inner = filled[:, :, values] - means[:, None, :] * filled[:, :, flags]

        variances = np.diagonal(inner, axis1=1, axis2=2)
        is_used = has_input & is_known & (variances > 1e-9 * size)
        scales = np.where(is_used, 1 / np.sqrt(variances), 0)
        ridge = penalty / np.maximum(holders, 1)
        correlations = inner * scales[:, :, None] * scales[:, None, :]
        inverse = np.linalg.inv(correlations + ridge[:, :, None] * np.eye(self._inputs))
        links = filled[:, :, 1] * scales
        weights = np.einsum("nij,nj->ni", inverse, links)
        explained = ((links + ridge * weights) * weights).sum(axis=1)
        return Fits(
            weights * scales,
            means,
            sums[:, 1] / size[:, 0],
            np.maximum(products[:, 1, 1] - explained, 0) / size[:, 0],
            self._inputs - np.einsum("ni,nii->n", ridge, inverse),
            firm_count[:, 0],
        )
