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
    order = _ascending(values)
    values = values.take(order)
    for groups, holds in groupings:
        keys = groups * len(holds) + spans
        # Narrow keys stay in the processor's cache while they are reordered.
        keys = keys.astype(np.min_scalar_type(keys.max())).take(order)
        yield _of_sorted(values, keys, int(groups.max()) + 1, holds)


def _ascending(values: Floats) -> Integers:
    """As argsort without the NaNs, in half the time.

    A radix sort on the leading bits leaves only near-ties for the slower sort to put in order.
    """
    rows = np.flatnonzero(~np.isnan(values))
    bits = values.take(rows).view(np.int64)
    bits = bits ^ (bits >> 63 | np.iinfo(np.int64).min)  # in the floats' order, if read unsigned
    order = rows.take(np.lexsort([(bits >> shift).astype(np.uint16) for shift in (32, 48)]))
    return np.asarray(order.take(values.take(order).argsort(kind="stable")))


def _of_sorted(values: Floats, keys: Integers, group_count: int, holds: Mask) -> Floats:
    """Counts each cell's members by block, so that only one block is searched for a rank."""
    found = np.full((group_count, holds.shape[1], 4), np.nan)
    width, key_count = isqrt(values.size) // 2 + 1, group_count * len(holds)
    block_count = values.size // width + 1
    blocks = np.full((block_count, width), key_count)  # the last is padded with a key of no cell
    blocks.ravel()[: keys.size] = keys
    numbered = blocks + (key_count + 1) * np.arange(block_count)[:, None]
    counts = np.bincount(numbered.ravel()).reshape(block_count, -1)[:, :-1].reshape(-1, len(holds))
    counts = (counts @ holds.astype(float)).reshape(block_count, group_count, -1)
    group, sample = np.nonzero(counts.any(axis=0))
    counts = counts[:, group, sample].T.astype(np.int64)
    through, cell = counts.cumsum(axis=1), np.arange(group.size)
    sizes = through[:, -1]
    sums = np.bincount(keys, values, key_count).reshape(group_count, -1) @ holds
    found[group, sample, 0] = sums[group, sample] / sizes
    is_member = np.zeros((group.size, group_count + 1, len(holds)), bool)
    is_member[cell, group] = holds.T[sample]
    below, rest = np.divmod(np.array([[1], [2], [3]]) * (sizes - 1), 4)
    # Each quartile lies between the values at two ranks, and all six are looked up at once.
    ranks, cell = np.append(below, below + (rest > 0)), np.tile(cell, 6)
    block = (through[cell] > ranks[:, None]).argmax(axis=1)
    in_block = counts[cell, block]
    first_key = cell[:, None] * (key_count + len(holds))
    members = np.flatnonzero(is_member.take(blocks[block] + first_key))
    member = members[in_block.cumsum() + ranks - through[cell, block]]
    low, high = values[block * width + member % width].reshape(2, 3, -1)
    found[group, sample, 1:] = (low + (high - low) * rest / 4).T
    return found
