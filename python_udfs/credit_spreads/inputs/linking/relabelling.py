"""Replaces each row's identifiers in `text_rows` by those of its firm and bond."""

from collections import defaultdict

import duckdb
import pyarrow as pa

from credit_spreads.inputs.layouts.plan import Group, Plan
from credit_spreads.inputs.layouts.reshaping import KEY_SEPARATOR
from credit_spreads.inputs.linking.keys import split_ticker
from credit_spreads.inputs.linking.mentions import STATED, Mention, key_positions, mention_of
from credit_spreads.inputs.linking.own_currencies import is_in_own_currency
from credit_spreads.inputs.linking.registry import Registry
from credit_spreads.inputs.values.currencies import major_of
from credit_spreads.inputs.values.words import tidy

# Where a file says nothing, these quote shares in hundredths of a firm's currency.
_DATASTREAM_MINOR = {"GBP": "GBp"}


def relabel(
    connection: duckdb.DuckDBPyConnection,
    plan: Plan,
    names: list[str],
    registry: Registry,
    currencies: dict[str, str],
) -> list[str]:
    """Returns the columns that `text_rows` then has. `currencies` are the firms'."""
    table = plan.reading.table
    if not {"firm_id", "bond_id"} & set(names) or table.name in ("firms", "links"):
        return names
    found = connection.execute(
        "select distinct number, keys from text_rows order by all"
    ).fetchall()
    positions = key_positions(plan)
    rows: list[dict[str, object]] = []
    listings: dict[object, set[object]] = defaultdict(set)
    for number, keys in found:
        cells = dict(zip(positions, map(tidy, (keys or "").split(KEY_SEPARATOR)), strict=False))
        cells = {position: cells.get(position, "") for position in positions}
        mention = mention_of(plan, plan.groups[number], cells)
        row = _identifiers(plan, mention, registry)
        if table.name == "equity_prices":
            row["currency"] = _minor_unit(plan, mention, registry, row["firm_id"] or "", currencies)
            row["share_class"] = _share_class(plan, plan.groups[number], mention, cells)
            listings[row["firm_id"]].add(row["share_class"])
        if table.name == "fundamentals":
            gvkey = dict(mention.firm).get("gvkey", "").removesuffix(".0").lstrip("0")
            row["linked_gvkey"] = gvkey if gvkey in registry.wrds.by_gvkey else None
        rows.append({"number": number, "keys": keys} | row)
    for own in rows if listings and "permno" not in plan.firm_keys else ():
        own["share_class"] = own["share_class"] if len(listings[own["firm_id"]]) > 1 else None

    labels = ("currency", "share_class", "linked_as", "linked_gvkey")
    added = [c for c in labels if any(row.get(c) for row in rows)]
    replaced = [name for name in ("firm_id", "bond_id") if name in names]
    types = {"number": pa.int64()} | dict.fromkeys(["keys", *replaced, *added], pa.string())
    connection.register("labels", pa.Table.from_pylist(rows, pa.schema(types)))
    new = [f"labels.{name} as {name}" for name in replaced]
    new += [
        f"coalesce(nullif(trim(rows.{c}), ''), labels.{c}) as {c}" if c in names else f"labels.{c}"
        for c in added
    ]
    connection.execute(f"""
        create or replace temp table text_rows as
        select rows.* exclude ({", ".join(c for c in replaced + added if c in names)}),
            {", ".join(new)}
        from text_rows as rows
        left join labels
            on rows.number = labels.number and rows.keys is not distinct from labels.keys
    """)
    return list(dict.fromkeys(names + added))


def _identifiers(plan: Plan, mention: Mention, registry: Registry) -> dict[str, str | None]:
    """One that links to nothing stays as written, to be reported."""
    bond = registry.bonds.find(mention.bond)
    bond_id = bond.bond_id if bond else mention.bond[0][1] if mention.bond else None
    if "firm_id" not in plan.reading.table.columns:
        return {"bond_id": bond_id}
    firm_names = mention.firm
    if (
        bond
        and plan.reading.table.name == "bonds"
        and not (firm_names and firm_names[0][0] == STATED)
    ):
        firm_names = (*bond.spellings.items(), *bond.names)
    links = registry.links.of(firm_names)
    is_own_column = bool(mention.firm) and mention.firm[0][0] in ("firm_id", STATED)
    by_bond = bond and bond.firm and bond.firm.firm_id
    is_by_names = is_own_column and not (links and plan.reading.table.name == "bonds")
    linked = (
        (not is_by_names and by_bond)
        or (mention.firm and registry.firm_of(mention.firm))
        or by_bond
    )
    written = mention.firm or (bond.names if bond else ()) or mention.bond
    if mention.firm and not (linked or bond or registry.own) and written[0][1] in registry.by_id:
        # As written, it would pass for the firm that it was kept apart from.
        linked = f"{written[0][1]} ({dict(written).get('name', written[0][0])})"
    return {
        "bond_id": bond_id,
        "firm_id": linked
        or (
            written[0][1]
            if written
            and (mention.firm or plan.reading.table.name != "bonds" or (bond and bond.names))
            else None
        ),
        "linked_as": links[0].identifier.casefold()
        if any(link.is_dated for link in links)
        else None,
    }


def _minor_unit(
    plan: Plan, mention: Mention, registry: Registry, firm_id: str, currencies: dict[str, str]
) -> str | None:
    """Pence and the like, where a list of firms, the exchange or the vendor says so."""
    if not plan.columns & {"close", "adjusted_close"}:
        return None
    firm, firm_currency = registry.by_id.get(firm_id), currencies.get(firm_id)
    listed = firm.facts.get("list currency", ()) if firm else ()
    quoted = (
        split_ticker(text).currency
        for concept, text in mention.firm
        if concept in ("ticker", "code")
    )
    unit = next(filter(major_of, listed), None)
    if is_in_own_currency(plan, registry):
        unit = None
    elif plan.preset.name != "long":
        unit = unit or next(filter(None, quoted), None)
    if plan.preset.name == "datastream" and "~" not in " ".join(
        " ".join(row.cells) for row in plan.reading.grid.head[: plan.header_rows]
    ):
        unit = _DATASTREAM_MINOR.get(firm_currency or "")
    if not unit or not major_of(unit) or major_of(unit) != firm_currency:
        return None
    if "currency" not in plan.columns:
        plan.notes.append(
            f"Prices are read in {unit}, as that market quotes them. "
            f"Set `currency: {firm_currency}` for this file otherwise."
        )
    return unit


def _share_class(plan: Plan, group: Group, mention: Mention, cells: dict[int, str]) -> str | None:
    """The PERMNO, the class, or the ticker under which a firm is listed."""
    names = dict(mention.firm)
    if (
        isinstance(position := plan.details.get("share_class"), int)
        and "permno" not in names
        and cells[position]
    ):
        return cells[position]
    listed = [text for concept, text in mention.firm if concept != STATED]
    return names.get("permno") or (split_ticker(listed[0]).root if listed else None)
