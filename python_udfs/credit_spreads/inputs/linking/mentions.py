"""How each row of a file names its firm and its bond."""

import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from credit_spreads.inputs.layouts.plan import Group, Plan
from credit_spreads.inputs.linking.names import issuer_part
from credit_spreads.inputs.values.words import TOTAL_PATTERN, is_missing, tidy

Names = tuple[tuple[str, str], ...]  # (concept, text), the identifier column's first
STATED = "stated"  # the concept of an identifier that sources.yml gives


class Mention(NamedTuple):
    firm: Names
    bond: Names
    details: Names = ()


def key_positions(plan: Plan) -> list[int]:
    ids = [group.get(name) for group in plan.groups for name in ("firm_id", "bond_id")]
    cells = [
        *ids,
        *plan.firm_keys.values(),
        *plan.bond_keys.values(),
        plan.details.get("share_class"),
    ]
    return list(dict.fromkeys(cell for cell in cells if isinstance(cell, int)))


def read_rows(plan: Plan) -> list[dict[int, str]]:
    """The distinct identifiers and descriptions on the rows that the plan keeps, by position."""
    described = [*plan.details.values(), *(group.get("currency") for group in plan.groups)]
    filters = [*plan.keep, *(position for position, _ in plan.drop)]
    wanted = [*key_positions(plan), *plan.id_alternatives, *described, *filters]
    positions = list(dict.fromkeys(cell for cell in wanted if isinstance(cell, int)))
    if not positions:
        return [{}]
    found = plan.reading.grid.distinct(plan.header_rows, plan.width, positions)
    rows = (dict(zip(positions, map(tidy, cells), strict=True)) for cells in found)
    keys = key_positions(plan)[:1]
    drop = [*plan.drop, *((key, f"{TOTAL_PATTERN}|{re.escape(plan.title(key))}") for key in keys)]
    tests = [(p, pattern, True) for p, pattern in plan.keep.items()] + [
        (*own, False) for own in drop
    ]
    compiled = [
        (p, re.compile(pattern, re.I | re.S).fullmatch, is_kept) for p, pattern, is_kept in tests
    ]
    return [
        row for row in rows if all(bool(fits(row[p])) == is_kept for p, fits, is_kept in compiled)
    ]


def mentions_in(plan: Plan, rows: list[dict[int, str]]) -> Iterator[Mention]:
    identities = {
        tuple(g.get(name) for name in ("firm_id", "bond_id", "currency")): g for g in plan.groups
    }
    for group in identities.values():
        for row in rows:
            facts = plan.details | {"currency": group.get("currency", "")}
            if (spec := plan.fields.get("currency")) and spec.map:
                cell = facts["currency"]
                facts["currency"] = spec.mapped(row[cell] if isinstance(cell, int) else cell)
            yield mention_of(plan, group, row)._replace(details=_texts(facts, row))


def mention_of(plan: Plan, group: Group, row: Mapping[int, str]) -> Mention:
    is_cds = plan.reading.table.name == "cds_quotes"
    return Mention(
        _names(
            plan,
            "firm_id",
            group.get("firm_id"),
            plan.firm_keys,
            row,
            "alias" if is_cds else "code",
        ),
        _names(plan, "bond_id", group.get("bond_id"), plan.bond_keys, row, "code"),
    )


def _names(
    plan: Plan,
    column: str,
    cell: int | str | None,
    keys: Group,
    row: Mapping[int, str],
    untold: str,
) -> Names:
    if cell is None and not keys:
        return ()
    others = _texts(keys, row)
    if plan.bond_keys and "name" in keys:
        others = tuple((c, issuer_part(text) if c == "name" else text) for c, text in others)
    if "term0" in keys:
        return (("code", " ".join(text for _, text in others)),) if len(others) == 3 else ()
    text = row[cell] if isinstance(cell, int) else tidy(cell or "")
    concept = next((concept for concept, own in keys.items() if own == cell), untold)
    text = dict(others).get(concept, text) if concept == "name" else text
    if (is_missing(text) and concept not in (column, "ticker", "alias", "code")) or not text:
        names = others
    else:
        is_known = plan.reading.identifiers.recognises(text)
        spelt = text if is_known or column not in plan.fields else plan.fields[column].mapped(text)
        aliases = [
            ("code", alias) for alias in [text, *plan.aliases.get(text, [])] if alias != spelt
        ]
        names = ((concept, spelt), *(pair for pair in others if pair[0] != concept), *aliases)
    if plan.reading.table.key == [column]:
        return names  # the table that defines them
    mapped = plan.reading.identifiers.mapped
    target = next((mapped[text] for _, text in names if text in mapped), None)
    return ((STATED, target), *names) if target else names


def _texts(cells: Group, row: Mapping[int, str]) -> Names:
    texts = [(name, row.get(c, "") if isinstance(c, int) else c) for name, c in cells.items()]
    return tuple([pair for pair in texts if not is_missing(pair[1])])
