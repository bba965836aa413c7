"""Chooses among the known layouts for a grid whose table is stated."""

from contextlib import suppress
from dataclasses import replace

from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.layouts.long_layout import plan_long
from credit_spreads.inputs.layouts.plan import Plan, Reading
from credit_spreads.inputs.layouts.preset import PRESETS, Preset
from credit_spreads.inputs.layouts.wide_layout import plan_wide
from credit_spreads.inputs.recognition.titles import read_title
from credit_spreads.inputs.values.dates import looks_like_date

VENDORS = sorted(
    (preset for preset in PRESETS.values() if preset.requires or preset.signature),
    # Named columns are the surest sign, and bare identifiers the weakest.
    key=lambda preset: (preset.or_known_ids, preset.shape != "long"),
)


def plan_known_layout(reading: Reading) -> Plan:
    source, table = reading.file.source, reading.table
    if chosen := source.layout or (source.across and "wide"):
        if table.name in PRESETS[chosen].tables and (
            plan := try_preset(reading, PRESETS[chosen], True)
        ):
            return plan
        raise InputError(f"does not have the layout {chosen}, or holds nothing for {table.name}")

    # The table's own column names come first, then a vendor's, then those in sources.yml.
    with suppress(InputError):
        plain = replace(reading, file=replace(reading.file, source=replace(source, constants={})))
        if plan_long(plain, PRESETS["long"]) and (plan := plan_long(reading, PRESETS["long"])):
            return _fullest(plan)
    failures = []
    own = PRESETS["wide" if source.value else "long"]
    # Headings that sources.yml names as columns are not identifiers.
    vendors = [
        v for v in VENDORS if table.name in v.tables and not (v.or_known_ids and source.columns)
    ]
    for preset in [*vendors, own]:
        try:
            if plan := try_preset(reading, preset, is_chosen=preset is own):
                return plan
        except InputError as error:
            failures.append(error)
    cause = str(failures[0]) if failures else "has no column of dates below a header"
    raise InputError(cause)


def try_preset(reading: Reading, preset: Preset, is_chosen: bool) -> Plan | None:
    if preset.shape == "wide":
        return plan_wide(reading, preset, is_chosen)
    if preset.shape == "transposed":
        dated = [row for row in reading.grid.head[:5] if _is_row_of_dates(row.cells)]
        if not is_chosen and not dated:
            return None
        # A title may hold a date too, but the periods' row is fuller, or has an empty corner.
        top = max(dated, key=lambda r: (sum(map(bool, r.cells[1:])), not r.cell(0)), default=None)
        first_line = top.line if top and not is_chosen else 0
        title = read_title([row for row in reading.grid.head if row.line < first_line])
        plan = plan_long(replace(reading, grid=reading.grid.transposed(first_line)), preset)
        return plan and replace(plan, title_facts=title)
    return plan_long(reading, preset)


def _fullest(own: Plan) -> Plan:
    """A vendor's export with a user's columns added may pass for our layout, and lose the rest."""
    for preset in VENDORS if own.ignored else []:
        if preset.shape == "long" and own.reading.table.name in preset.tables:
            with suppress(InputError):
                plan = plan_long(own.reading, preset)
                if plan and plan.columns.intersection(own.reading.table.public) - own.columns - {
                    "currency"
                }:
                    is_same = all(
                        plan.groups[0].get(n, cell) == cell or n == own.reading.id_column
                        for n, cell in own.groups[0].items()
                    )
                    if is_same and "adjusted_close_is_price" not in plan.columns:
                        return plan
    return own


def _is_row_of_dates(cells: list[str]) -> bool:
    return len(cells) > 1 and 2 * sum(map(looks_like_date, cells[1:])) >= len(cells) - 1
