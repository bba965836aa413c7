"""A setting in sources.yml that cannot take effect is an error."""

import re

from credit_spreads.inputs.errors import InputError, naming
from credit_spreads.inputs.formats.content import decoding_errors
from credit_spreads.inputs.layouts.named_columns import filter_pattern, position_of
from credit_spreads.inputs.layouts.plan import Plan
from credit_spreads.inputs.readings import Readings
from credit_spreads.inputs.recognition.plan_columns import values_of
from credit_spreads.inputs.sources import (
    AMOUNTS,
    BY_COLUMN,
    SOURCES_FILE,
    Settings,
    Source,
    column_meant,
)
from credit_spreads.inputs.values.dates import DAY_COUNT
from credit_spreads.inputs.values.words import name_key


def check_settings_apply(settings: Settings, readings: Readings) -> None:
    failed = {name for files in readings.errors.values() for name in files}
    for entry in settings.entries:
        if entry.skip or any(map(entry.matches, failed)):
            continue  # the file's own error comes first
        plans = [
            plan
            for plan in readings.plans
            if entry.matches(plan.reading.file.name)
            and entry.table in (None, plan.reading.table.name)
            and entry.sheet in (None, plan.reading.grid.sheet)
        ]
        with naming(f"{SOURCES_FILE}, entry {entry.files!r}"):
            if not plans:
                reasons = [
                    f"{s.file} {s.reason}" for s in readings.skipped if entry.matches(s.file)
                ]
                cause = reasons[0] if reasons else f"No such file has a sheet {entry.sheet!r}"
                raise InputError(
                    f"matches no file of an input table. {cause}. Check the pattern, or set `table`"
                )
            _check(entry, plans)


def _check(entry: Source, plans: list[Plan]) -> None:
    tables = {plan.reading.table.name: plan.reading.table for plan in plans}
    # These tell which firm or bond a file is about, or which bonds are alive.
    of_rows = ["firm_id", "bond_id", *["date"] * any(plan.as_of for plan in plans)]
    linking = {name: text for name, text in entry.constants.items() if name not in of_rows}
    Source(**vars(entry) | {"constants": linking}).check_against(tables.values())
    for setting in BY_COLUMN:
        for name in linking if setting == "constants" else getattr(entry, setting):
            if not any(_has(plan, name) for plan in plans):
                raise InputError(
                    f"`{setting}` cannot take effect on {name}, as no such column is read"
                )
    if entry.value and not any(plan.preset.shape == "wide" for plan in plans):
        raise InputError("`value` cannot take effect, as the file names its columns")
    if entry.is_on("look_ahead") and "fundamentals" not in tables:
        raise InputError("`look_ahead` cannot take effect, as the file holds no accounts")
    if entry.date_origin and not any(map(_has_day_counts, plans)):
        raise InputError("`date_origin` cannot take effect, as no date is a count of days")
    for setting, filters in (("keep", entry.keep), ("drop", entry.drop)):
        for title, values in filters.items():
            if not any(_has_value(plan, title, values) for plan in plans):
                raise InputError(
                    f"`{setting}` cannot take effect, as no row has {' or '.join(values)} "
                    f"under {title}"
                )
    for setting in ("encoding", "separator"):
        if getattr(entry, setting) and not any(plan.reading.grid.separator for plan in plans):
            raise InputError(f"`{setting}` cannot take effect, as the file is not text")


def _has_day_counts(plan: Plan) -> bool:
    dated = [name for name, column in plan.reading.table.columns.items() if column.type == "date"]
    return any(DAY_COUNT.fullmatch(value) for name in dated for value in values_of(plan, name))


def _has_value(plan: Plan, title: str, values: list[str]) -> bool:
    position = position_of(title, [name_key(plan.title(p)) for p in range(plan.width)])
    if position is None:
        return False
    with naming(plan.reading.file.name), decoding_errors():
        cells = plan.reading.grid.distinct(plan.header_rows, plan.width, [position])
    fits = re.compile(filter_pattern(values), re.IGNORECASE).fullmatch
    return any(fits(cell) for (cell,) in cells)


def _has(plan: Plan, name: str) -> bool:
    table = plan.reading.table
    if name == AMOUNTS:
        return any(
            c.is_amount or c.name == "shares_outstanding"
            for c in table.columns.values()
            if c.name in plan.columns
        )
    is_empty = len(plan.reading.grid.head) <= plan.header_rows
    return column_meant(name, table) in plan.columns or is_empty
