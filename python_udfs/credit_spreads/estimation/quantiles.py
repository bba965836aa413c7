"""Exact quartiles of each group in each of many overlapping samples."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from credit_spreads.pricing.arrays import Floats, Integers


class Cell(NamedTuple):
    sample: int
    group: int
    size: int
    statistics: list[tuple[float, ...]]  # for each measure, its mean and three quartiles


def summarise(
    measures: Sequence[Floats], groups: Integers, spans: Integers, samples: dict[int, list[int]]
) -> Iterator[Cell]:
    """A sample is a list of spans. Groups and spans are numbered from 0, and NaN is left out."""
    span_count, group_count = int(spans.max()) + 1, int(groups.max()) + 1
    keys = groups * span_count + spans
    # A stable sort of small integers is a radix sort.
    order = np.argsort(keys.astype(np.min_scalar_type(keys.max())), kind="stable")
    edges = [0, *np.bincount(keys, minlength=group_count * span_count).cumsum().tolist()]
    arranged = [values[order] for values in measures]
    for sample, own in samples.items():
        for group in range(group_count):
            places = (group * span_count + span for span in own)
            parts = [slice(edges[n], edges[n + 1]) for n in places if edges[n + 1] > edges[n]]
            if parts:
                members = [np.concatenate([values[p] for p in parts]) for values in arranged]
                yield Cell(sample, group, members[0].size, list(map(_statistics, members)))


def _statistics(values: Floats) -> tuple[float, ...]:
    values.sort()
    values = values[: values.searchsorted(np.nan)]
    if not values.size:
        return (np.nan,) * 4
    found = [values.sum() / values.size]
    for quarter in (1, 2, 3):
        below, rest = divmod(quarter * (values.size - 1), 4)
        found.append(values[below] + (values[below + (rest > 0)] - values[below]) * rest / 4)
    return tuple(found)
