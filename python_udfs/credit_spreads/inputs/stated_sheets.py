"""Plans the sheets whose table is stated, by their file's place or by sources.yml."""

from collections import Counter
from itertools import groupby

from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.formats.content import decoding_errors
from credit_spreads.inputs.layouts.identifiers import Identifiers
from credit_spreads.inputs.layouts.plan import Plan
from credit_spreads.inputs.linking.keys import bond_key
from credit_spreads.inputs.linking.mentions import Mention, mentions_in, read_rows
from credit_spreads.inputs.readings import OpenSheet, Readings
from credit_spreads.inputs.recognition.recognise import plan_stated
from credit_spreads.inputs.recognition.sheet import Sheet, Surroundings
from credit_spreads.inputs.schema import TABLES
from credit_spreads.inputs.values.words import name_key


def plan_stated_sheets(readings: Readings, currency: str | None) -> Surroundings:
    """The user's own firms and bonds come first, as their identifiers may head a column."""
    around = Surroundings(currency=currency, is_bond=readings.is_bond)
    files = [list(own) for _, own in groupby(readings.sheets, lambda sheet: sheet.file.name)]
    for table in sorted(TABLES, key=lambda name: name not in ("firms", "bonds")):
        for sheets in files:
            if table in sheets[0].file.stated_tables:
                _plan_file(readings, sheets, table, around)
        if table == "firms":
            around.identifiers.update(_of_firms(_mentions(readings, table)))
        elif table == "bonds":
            bonds = [mention.bond for mention in _mentions(readings, table) if mention.bond]
            around.identifiers["bond_id"] = Identifiers(frozenset(names[0][1] for names in bonds))
            readings.bonds.update(bond_key(*pair) for names in bonds for pair in names)
    return around


def _plan_file(
    readings: Readings, sheets: list[OpenSheet], table: str, around: Surroundings
) -> None:
    """Unless sources.yml picks the sheets, one that holds the table is enough."""
    file, names = sheets[0].file, [sheet.name for sheet in sheets]
    wanted = file.sheets_for(table)
    if missing := [name for name in wanted if name not in names]:
        own = f"Its sheets: {', '.join(map(str, names))}" if names[0] else "It is no workbook"
        readings.fail(file, None, [table], f"has no sheet {missing[0]!r}. {own}")
        return
    plans, failures = [], {}
    for sheet in sheets:
        if not wanted or sheet.name in wanted:
            try:
                plans.append(_plan_sheet(sheet, table, around))
            except InputError as error:
                failures[sheet.name] = str(error)
    readings.plans += plans
    if plans and not wanted:
        plans[0].notes += [
            f"Sheet {n} is not read as {table}: it {e}." for n, e in failures.items()
        ]
    elif failures:
        causes = (f"Sheet {n} {e}" if len(failures) > 1 else e for n, e in failures.items())
        readings.fail(file, None, [table], ". ".join(causes))


def _plan_sheet(sheet: OpenSheet, table: str, around: Surroundings) -> Plan:
    errors = []
    for grid in sheet.grids:
        try:
            with decoding_errors():
                return plan_stated(Sheet(sheet.file, grid, around, table))
        except InputError as error:
            errors.append(error)
    raise errors[0]


def _mentions(readings: Readings, table: str) -> list[Mention]:
    found: list[Mention] = []
    for plan in [plan for plan in readings.plans if plan.reading.table.name == table]:
        try:
            with decoding_errors():
                found += mentions_in(plan, read_rows(plan))
        except InputError as error:
            readings.give_up(plan, error)
    return found


def _of_firms(mentions: list[Mention]) -> dict[str, Identifiers]:
    names = {
        mention.firm[0][1]: dict(mention.firm).get("name") for mention in mentions if mention.firm
    }
    keys = {firm_id: name_key(name) for firm_id, name in names.items() if name}
    uses = Counter(keys.values())
    by_name = {key: firm_id for firm_id, key in keys.items() if uses[key] == 1}
    indices = (dict(mention.details).get("index_id") for mention in mentions)
    return {
        "firm_id": Identifiers(frozenset(names), by_name),
        "index_id": Identifiers(frozenset(filter(None, indices))),
    }
