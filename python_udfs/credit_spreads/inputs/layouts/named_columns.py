"""Finds the columns that sources.yml names: by heading, by repeat, or in a formula."""

import re

from credit_spreads.inputs.layouts.plan import Group
from credit_spreads.inputs.values.words import name_key


def position_of(title: str, keys: list[str]) -> int | None:
    """`Price#2` is the second column headed Price. `keys` are the header's, by name_key."""
    repeat = re.fullmatch(r"(.+?)\s*#([1-9]\d{0,3})", title)
    if repeat and (own := [p for p, key in enumerate(keys) if key == name_key(repeat[1])]):
        return own[int(repeat[2]) - 1] if int(repeat[2]) <= len(own) else None
    return keys.index(name_key(title)) if name_key(title) in keys else None


def filter_pattern(values: list[str]) -> str:
    """For the values of `keep` or `drop`, in which a star stands for anything."""
    return "|".join(re.escape(value).replace(r"\*", ".*") for value in values)


def named_cells(name: str, formula: str, keys: list[str]) -> Group | None:
    """The first term fills `name`, and the others <name>_plus1, <name>_minus2 and so on."""
    parts = re.split(r" ([+/-]) ", formula)
    group: Group = {}
    start = 0
    while start < len(parts):
        # A heading may hold a dash of its own, so the longest that fits is taken.
        spans = ((end, " ".join(parts[start:end])) for end in range(len(parts), start, -2))
        found = ((end, position_of(title, keys)) for end, title in spans)
        end, position = next((pair for pair in found if pair[1] is not None), (0, None))
        if position is None:
            return None
        role = {"+": f"plus{len(group)}", "-": f"minus{len(group)}", "/": "per"}.get(
            parts[start - 1]
        )
        group[f"{name}_{role}" if start else name] = position
        start = end + 1
    return None if f"{name}_per" in group and len(group) > 2 else group
