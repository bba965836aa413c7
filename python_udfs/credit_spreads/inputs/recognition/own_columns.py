"""What a user has added to a file in a known layout: columns, identifiers and row filters."""

from credit_spreads.inputs.layouts.named_columns import filter_pattern, position_of
from credit_spreads.inputs.layouts.plan import Plan, lacks_named_column
from credit_spreads.inputs.layouts.preset import Field
from credit_spreads.inputs.recognition.draft import add_keys
from credit_spreads.inputs.recognition.header import read_header
from credit_spreads.inputs.recognition.headings import read_heading
from credit_spreads.inputs.recognition.sheet import Sheet
from credit_spreads.inputs.recognition.titles import read_title
from credit_spreads.inputs.values.words import name_key


def add_own_columns(plan: Plan) -> None:
    """A column under one of our names, beside a vendor's."""
    table, source = plan.reading.table, plan.reading.file.source
    own = {name_key(name): name for name in table.public}
    used = {cell for group in plan.groups for cell in group.values()}
    for position in range(plan.width):
        title = plan.title(position)
        name = own.get(name_key(title)) or own.get(name_key(read_heading(title).bare))
        if (
            position in used
            or name is None
            or name in source.constants
            or name == table.date_column
        ):
            continue
        before = [
            g
            for g in plan.groups
            if plan.preset.shape != "wide"
            or any(
                isinstance(p, int) and p < position and n in plan.series_columns
                for n, p in g.items()
            )
        ]
        group = before[-1 if plan.preset.shape == "wide" else 0] if before else {}
        is_key = name == plan.reading.id_column and plan.preset.shape == "long"
        if (
            not group
            or (name in table.key and not is_key)
            or (isinstance(group.get(name), int) and not is_key)
        ):
            continue
        if any(isinstance(other.get(name), int) for other in plan.groups) and not is_key:
            continue  # the vendor's has its own unit
        for target in plan.groups if is_key or name == "currency" else [group]:
            target[name] = position
        plan.fields[name] = plan.reading.fields({name: Field([title])})[name]
        plan.ignored = [entry for entry in plan.ignored if not entry[0].endswith(title)]
        if plan.series_columns and table.columns[name].is_numeric:
            plan.series_columns.add(name)
        if is_key:
            plan.named_by_file, plan.id_alternatives = None, []
    if "close" in source.columns:  # the user says that it is as traded
        for group in plan.groups:
            group.pop("close_may_be_adjusted", None)


def add_identifiers(plan: Plan, sheet: Sheet) -> None:
    """Every other identifier on a row helps to link it."""
    table = plan.reading.table
    if plan.preset.shape != "long" or plan.reading.id_column not in ("firm_id", "bond_id"):
        return
    header = read_header(sheet, plan.header_rows)
    add_keys(
        plan, header, read_title(sheet.grid.head[: plan.header_rows - 1]), "bond_id" in plan.columns
    )
    if (
        isinstance(bond := plan.groups[0].get("bond_id"), int)
        and bond not in plan.bond_keys.values()
    ):
        others = {k: v for k, v in plan.bond_keys.items() if not k.startswith(("term", "code"))}
        plan.bond_keys = {"code": bond, **others}
    if table.name == "firms" and "index_id" in plan.columns:
        plan.details["index_id"] = plan.groups[0]["index_id"]
    if table.name == "bonds" and isinstance(name := plan.firm_keys.get("name"), int):
        plan.groups[0]["issuer_name"] = name
    keys = {*plan.firm_keys.values(), *plan.bond_keys.values()}
    linking = {plan.title(position) for position in keys if isinstance(position, int)}
    plan.ignored = [entry for entry in plan.ignored if entry[0] not in linking]


def add_row_filters(plan: Plan) -> None:
    source = plan.reading.file.source
    header = [plan.title(position) for position in range(plan.width)]
    for setting, filters in (("keep", source.keep), ("drop", source.drop)):
        for title, values in filters.items():
            position = position_of(title, list(map(name_key, header)))
            if position is None:
                raise lacks_named_column(title, f"`{setting}`", header)
            pattern = filter_pattern(values)
            if setting == "keep":
                plan.keep[position] = pattern
            else:
                plan.drop.append((position, pattern))
