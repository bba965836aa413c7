"""Exact quartiles of each group in each of many overlapping samples, from one sort."""

from collections.abc import Iterator, Sequence
from math import isqrt

import numpy as np

from credit_spreads.pricing.arrays import Floats, Integers, Mask


def summarise(
    values: Floats, spans: Integers, groupings: Sequence[tuple[Integers, Mask]]
) -> Iterator[Floats]:
    """For each grouping, the mean and three quartiles by group and sample. NaN is left out.

    A grouping is each row's group, and a table of which spans (rows) each sample (column) holds.
    """
    order = np.argsort(values)[: np.count_nonzero(~np.isnan(values))]
    values, spans = values[order], spans[order]
    for groups, holds in groupings:
        yield _of_sorted(values, spans, groups[order], int(groups.max()) + 1, holds)


def _of_sorted(
    values: Floats, spans: Integers, groups: Integers, group_count: int, holds: Mask
) -> Floats:
    """Counts each cell's members by block, so that only one block is searched for a rank."""
    found = np.full((group_count, holds.shape[1], 4), np.nan)
    width = isqrt(values.size) + 1
    keys, key_count = groups * len(holds) + spans, group_count * len(holds)
    block_keys = np.arange(values.size) // width * key_count + keys
    counts = np.bincount(block_keys, minlength=width * key_count).reshape(-1, len(holds))
    counts = (counts @ holds.astype(float)).reshape(width, group_count, -1).astype(np.int64)
    group, sample = np.nonzero(counts.any(axis=0))
    through = counts[:, group, sample].cumsum(axis=0).T
    sizes = through[:, -1]
    sums = np.bincount(keys, values, key_count).reshape(group_count, -1) @ holds
    found[group, sample, 0] = sums[group, sample] / sizes

    def at_rank(ranks: Integers) -> Floats:
        block = np.count_nonzero(through <= ranks[:, None], axis=1)
        before = through[np.arange(block.size), block] - counts[block, group, sample]
        rows = np.minimum(block[:, None] * width + np.arange(width), values.size - 1)
        is_member = (groups[rows] == group[:, None]) & holds[spans[rows], sample[:, None]]
        place = np.count_nonzero(is_member.cumsum(axis=1) <= (ranks - before)[:, None], axis=1)
        return np.asarray(values[block * width + place])

    for quarter in (1, 2, 3):
        below, rest = np.divmod(quarter * (sizes - 1), 4)
        low = at_rank(below)
        found[group, sample, quarter] = low + (at_rank(below + (rest > 0)) - low) * rest / 4
    return found
