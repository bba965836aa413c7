"""From a sheet to its plans: by a known layout where one fits, else by headings and values."""

import re
from contextlib import suppress
from dataclasses import replace

from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.layouts.choice import plan_known_layout
from credit_spreads.inputs.layouts.plan import Plan
from credit_spreads.inputs.layouts.preset import PRESETS
from credit_spreads.inputs.recognition import hints
from credit_spreads.inputs.recognition.exchange_rates import settle_quotations
from credit_spreads.inputs.recognition.header import find_header
from credit_spreads.inputs.recognition.item_lists import pivot_items, stack_years
from credit_spreads.inputs.recognition.market_facts import mark_spot_rates
from credit_spreads.inputs.recognition.own_columns import (
    add_identifiers,
    add_own_columns,
    add_row_filters,
)
from credit_spreads.inputs.recognition.records import plan_records
from credit_spreads.inputs.recognition.series import plan_series
from credit_spreads.inputs.recognition.sheet import NotInput, Sheet
from credit_spreads.inputs.recognition.statements import turn_series, turn_statement
from credit_spreads.inputs.recognition.units import apply_units
from credit_spreads.inputs.recognition.vendors import plan_own_layout, plan_vendors
from credit_spreads.inputs.schema import TABLES
from credit_spreads.inputs.values.words import name_key

_RESULT_HEADING = re.compile(
    r"\b((model|merton|predicted|fitted|theoretical|simulated|estimated) "
    r"(cds|spreads?|prices?|pd|yield)"
    r"|distance (to )?default|default prob\w*|prob\w* (of )?default|asset vol\w*"
    r"|residuals?|mispricing|(?<!split )coef\w*|p value|t stat\w*|std err\w*|rmse|explained)\b"
)
_RESULT_FOLDER = re.compile(r"(?i)results?|outputs?|figures?")
_NOT_READ = {
    ("trcst",): "holds TRACE messages, which need cusip_id, trd_exctn_dt, rptd_pr and a size",
    ("mktrf", "rf"): "holds factor returns",
}


def recognise(sheet: Sheet) -> list[Plan]:
    """For a sheet whose table is not stated. Raises NotInput if it feeds none."""
    source = sheet.source
    _refuse_other_data(sheet)
    if source.layout or source.across:
        plans = [_completed(plan, sheet) for plan in _by_settings(sheet)]
    else:
        known = plan_own_layout(sheet) or list(filter(_names_its_series, plan_vendors(sheet)))
        plans = [_completed(plan, sheet) for plan in known] + _yahoos_rates(sheet)
    plans = plans or _by_content(sheet)
    if not plans:
        raise NotInput("has no headings or values of an input table")
    return plans


def _yahoos_rates(sheet: Sheet) -> list[Plan]:
    """A download of several tickers may hold Treasury yields and exchange rates too."""
    top = [[cell.strip() for cell in row.cells] for row in sheet.grid.head[:2]]
    tickers = [cell for cells in top if "Close" not in cells for cell in cells[1:]]
    has_rates = any(t in hints.TREASURY_YIELDS or t.endswith("=X") for t in tickers)
    if not has_rates or not any("Close" in cells for cells in top):
        return []
    with suppress(NotInput):
        plans = [p for p in plan_series(sheet) if p.reading.table.name in ("rates", "fx_rates")]
        for plan in plans:
            plan.ignored = []  # the other tables' plans list them
        return _finished(plans)
    return []


def _names_its_series(plan: Plan) -> bool:
    """A dash in a row of units, below the header, is no ticker."""
    names = (group.get("firm_id") for group in plan.groups)
    return all(any(map(str.isalnum, name)) for name in names if isinstance(name, str) and name)


def plan_stated(sheet: Sheet) -> Plan:
    """For a sheet that is placed under a table's name, or given one in sources.yml."""
    reading = sheet.reading(str(sheet.stated))
    source = reading.file.source
    try:
        known = _completed(plan_known_layout(reading), sheet)
    except InputError as error:
        is_fixed = source.layout or source.across or reading.table.settings or "twice" in str(error)
        if is_fixed or _is_another_table(sheet) or not (plan := _by_content_as_stated(sheet)):
            raise
        if any(plan.title(p) == "firm_id" for p in range(plan.width)) and plan.doubts:
            raise  # in our own layout, a missing column is not made up for
        return plan
    # A statement with a title is no bare download, and our own key columns may be all that fit.
    title = known.title_facts
    is_other = title and (title.multiple or title.currency or title.facts) and not source.layout
    has_items = any(
        column.is_amount and name in known.columns for name, column in reading.table.columns.items()
    )
    if reading.table.name == "fundamentals" and (is_other or (not has_items and known.ignored)):
        return _by_content_as_stated(sheet) or known
    return known


def _is_another_table(sheet: Sheet) -> bool:
    tables = {plan.reading.table.name for plan in plan_vendors(replace(sheet, stated=None))}
    return bool(tables) and sheet.stated not in tables


def _by_content_as_stated(sheet: Sheet) -> Plan | None:
    with suppress(NotInput):
        return next((p for p in _by_content(sheet) if p.reading.table.name == sheet.stated), None)
    return None


def _by_content(sheet: Sheet) -> list[Plan]:
    header = find_header(sheet)
    turned = (
        pivot_items(sheet, header) or turn_statement(sheet) or stack_years(sheet, header)
        if header
        else turn_statement(sheet)
    )
    plans = plan_records(*turned) if turned else []
    if (not plans or plans[0].reading.table.name == "firms") and header and not sheet.source.value:
        plans = plan_records(sheet, header)
    if not plans or plans[0].reading.table.name == "firms":
        plans = plan_series(turn_series(sheet) or sheet) or plans
    return _finished(plans)


def _finished(plans: list[Plan]) -> list[Plan]:
    for plan in plans:
        if plan.reading.table.name == "fx_rates":
            settle_quotations(plan)
    if plans and not any(plan.groups for plan in plans) and plans[0].ignored:
        raise NotInput("its column {} {}".format(*plans[0].ignored[-1]))
    plans = [plan for plan in plans if plan.groups]
    for plan in plans:
        apply_units(plan)
        add_row_filters(plan)
    return plans


def _completed(plan: Plan, sheet: Sheet) -> Plan:
    if plan.preset.name not in ("long", "transposed"):
        add_own_columns(plan)
        mark_spot_rates(plan)
    if not plan.reading.table.settings:
        add_identifiers(plan, replace(sheet, grid=plan.reading.grid))
        apply_units(plan)
    add_row_filters(plan)
    if plan.reading.file.source.is_on("look_ahead") and plan.reading.table.name == "fundamentals":
        plan.fill("stands_for_earlier_dates", "true")
    return plan


def _by_settings(sheet: Sheet) -> list[Plan]:
    """The layout is stated, so the table is the one that has every column named."""
    source = sheet.source
    named = {*source.columns, *filter(None, [source.value, source.across])}
    tables = PRESETS[source.layout or "wide"].tables
    failures = []
    for table in (name for name in tables if named <= TABLES[name].public.keys()):
        try:
            return [plan_known_layout(sheet.reading(table))]
        except InputError as error:
            failures.append(error)
    raise failures[0] if failures else InputError("needs `table` in sources.yml")


def _refuse_other_data(sheet: Sheet) -> None:
    top = max(sheet.grid.head[:10], key=lambda row: len(row.cells))
    keys = set(map(name_key, top.cells))
    for names, reason in _NOT_READ.items():
        if keys.issuperset(names):
            raise NotInput(reason)
    if any(entry.files.strip("*") for entry in sheet.file.entries):
        return  # the user has singled it out
    hint = "Name it in sources.yml to read it"
    if title := next(
        (c for c in top.cells if len(c) < 60 and _RESULT_HEADING.search(hints.plain(c))), None
    ):
        raise NotInput(f"looks like results, by its column {title}. {hint}")
    if [cell.strip() for cell in top.cells[1:4]] == ["5 YR", "7 YR", "10 YR"]:
        raise NotInput(f"has the headings of the Treasury's real yields. {hint}")
    if folder := next(filter(_RESULT_FOLDER.fullmatch, sheet.file.folders), None):
        raise NotInput(f"looks like results, by its folder {folder}. {hint}")
