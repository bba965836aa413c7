"""Quartiles by group and sample, against numpy's on each cell."""

import numpy as np
import pytest

from credit_spreads.estimation.quantiles import Grouping, summarise


@pytest.mark.parametrize("size", [1, 2, 3, 16, 17, 2500])
@pytest.mark.parametrize("missing", [0, 0.3, 1])
def test_each_cell_has_the_quartiles_of_its_own_rows(size, missing):
    rng = np.random.default_rng(size)
    values = np.where(rng.random(size) < missing, np.nan, rng.normal(size=size).round(1))
    values *= 1 + 1e-15 * rng.integers(3, size=size)  # near-ties, beside the true ones
    spans, groups = rng.integers(6, size=size), rng.integers(4, size=size)
    holds = rng.random((6, 5)) < 0.5
    (found,) = summarise(values, [Grouping(groups, spans, holds)])
    for group, sample in np.ndindex(groups.max() + 1, 5):
        own = values[(groups == group) & holds[spans, sample] & ~np.isnan(values)]
        expected = [own.mean(), *np.quantile(own, [0.25, 0.5, 0.75])] if own.size else [np.nan] * 4
        np.testing.assert_allclose(found[group, sample], expected, rtol=1e-13, atol=1e-12)
