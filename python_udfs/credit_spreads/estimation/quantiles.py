"""Exact quartiles of each group in each of many overlapping samples, from one sort."""

from collections.abc import Iterator, Sequence
from math import isqrt

import numpy as np

from credit_spreads.pricing.arrays import Floats, Integers, Mask


class Grouping:
    """Each row's group and span, and a table of which spans (rows) each sample (column) holds."""

    def __init__(self, groups: Integers, spans: Integers, holds: Mask) -> None:
        self.holds, self.group_count = holds, int(groups.max()) + 1
        self.key_count = self.group_count * len(holds)
        keys = groups.astype(np.int64) * len(holds) + spans
        # Narrow keys stay in the processor's cache while they are reordered.
        self.keys = keys.astype(np.min_scalar_type(self.key_count))


def summarise(values: Floats, groupings: Sequence[Grouping]) -> Iterator[Floats]:
    """For each grouping, the mean and three quartiles by group and sample. NaN is left out."""
    order, values = _ascending(values)
    for grouping in groupings:
        yield _of_sorted(values, grouping.keys.take(order), grouping)


def _ascending(values: Floats) -> tuple[Integers, Floats]:
    """As argsort without the NaNs, and the values in that order, in a third of the time.

    A row's number takes the place of its value's last bits, so a plain sort carries it along.
    That leaves only near-ties for the slower sort to put in order.
    """
    rows = np.flatnonzero(~np.isnan(values))
    last_bits = (1 << values.size.bit_length()) - 1
    bits = values.take(rows).view(np.int64)
    bits ^= bits >> 63 & np.iinfo(np.int64).max  # in the floats' order
    order = np.sort(bits & ~last_bits | rows) & last_bits
    values = values.take(order)
    exact = values.argsort(kind="stable")
    return order.take(exact), values.take(exact)


def _of_sorted(values: Floats, keys: Integers, grouping: Grouping) -> Floats:
    """Counts each cell's members by block, so that only one block is searched for a rank."""
    holds, key_count = grouping.holds, grouping.key_count
    found = np.full((grouping.group_count, holds.shape[1], 4), np.nan)
    width = isqrt(values.size) // 2 + 1
    block_count = values.size // width + 1
    blocks = np.full((block_count, width), key_count, keys.dtype)  # padded with no cell's key
    blocks.ravel()[: keys.size] = keys
    numbered = blocks + (key_count + 1) * np.arange(block_count)[:, None]
    counts = np.bincount(numbered.ravel()).reshape(block_count, -1)[:, :-1].astype(np.float32)
    counts = holds.T.astype(np.float32) @ counts.T.reshape(-1, len(holds), block_count)
    group, sample = np.nonzero(counts.any(axis=2))
    counts = counts[group, sample].astype(np.int64)
    sizes, through = counts.sum(axis=1), counts.cumsum()
    sums = np.bincount(keys, values, key_count).reshape(-1, len(holds)) @ holds
    found[group, sample, 0] = sums[group, sample] / sizes
    is_member = np.zeros((group.size, grouping.group_count + 1, len(holds)), bool)
    is_member[np.arange(group.size), group] = holds.T[sample]
    below, rest = np.divmod(np.array([[1], [2], [3]]) * (sizes - 1), 4)
    # Each quartile lies between the values at two ranks. The cells' ranks are numbered on.
    ranks = np.array([below, below + (rest > 0)]) + sizes.cumsum() - sizes
    searched, searches = np.unique(through.searchsorted(ranks, "right"), return_inverse=True)
    cell, block = np.divmod(searched, block_count)
    first_key = cell[:, None] * (key_count + len(holds))
    members = np.flatnonzero(is_member.take(blocks[block] + first_key))
    skipped = through[searched] - counts.take(searched).cumsum()
    low, high = values[block[searches] * width + members[ranks - skipped[searches]] % width]
    found[group, sample, 1:] = (low + (high - low) * rest / 4).T
    return found
