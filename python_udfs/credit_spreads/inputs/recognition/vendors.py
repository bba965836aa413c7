"""Which tables a sheet in a vendor's layout feeds, when its place does not say."""

import re
from contextlib import suppress

from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.layouts.choice import VENDORS, try_preset
from credit_spreads.inputs.layouts.plan import Group, Plan
from credit_spreads.inputs.layouts.preset import PRESETS
from credit_spreads.inputs.recognition import hints, lookalikes
from credit_spreads.inputs.recognition.accounts import ITEMS
from credit_spreads.inputs.recognition.draft import BOND_KEYS, FIRM_KEYS
from credit_spreads.inputs.recognition.headings import read_heading
from credit_spreads.inputs.recognition.sheet import Sheet, column_values
from credit_spreads.inputs.schema import TABLES
from credit_spreads.inputs.values.words import name_key

_SUBJECTS = {
    "equity_prices": "shares",
    "fundamentals": "shares",
    "cds_quotes": "cds",
    "bond_prices": "bond",
    "index_prices": "index",
}


def plan_own_layout(sheet: Sheet) -> list[Plan]:
    """For a sheet whose headings are all of one input table's."""
    for row in sheet.grid.head[:10]:
        keys = set(filter(None, map(name_key, row.cells)))
        for table in TABLES.values():
            required = {name_key(c.name) for c in table.columns.values() if c.required}
            own = set(map(name_key, table.public))
            is_telling = len(required) > 1 and any("_" in cell for cell in row.cells)
            # These have no vendor's headings to be told by, so other columns may stand beside them.
            is_exact = keys <= own or (
                table.name in ("option_quotes", "spread_indices", "fx_rates", "links")
                and len(keys) < 2 * len(own)
            )
            if (
                required <= keys
                and is_exact
                and is_telling
                and table.name not in ("regressions", "default_rates", "defaults")
            ):
                with suppress(InputError):
                    if plan := try_preset(sheet.reading(table.name), PRESETS["long"], True):
                        return [plan]
    return []


def plan_vendors(sheet: Sheet) -> list[Plan]:
    for preset in VENDORS:
        if preset.needs_placing or not _may_be(sheet, preset.name):
            continue
        plans = []
        for table in preset.tables:
            with suppress(InputError):
                if (plan := try_preset(sheet.reading(table), preset, False)) and _keep_own(
                    sheet, plan
                ):
                    plans.append(plan)
        if plans:
            used = {cell for plan in plans for group in plan.groups for cell in group.values()}
            for plan in plans:  # one table's series are no loss to another
                plan.ignored = [
                    own
                    for own in plan.ignored
                    if len(plans) == 1 or "no item" not in own[1] or len(used) < 2
                ]
            return plans
    return []


def _may_be(sheet: Sheet, preset: str) -> bool:
    """Any curve may be headed "5 Yr", so the Treasury's must not be named as another."""
    if preset != "us_treasury":
        return True
    names = sheet.names(" ".join(" ".join(row.cells) for row in sheet.grid.head[:1]))
    is_spelt_so = any(
        re.fullmatch(r"\d+ (Mo|Yr)", cell.strip())
        for row in sheet.grid.head[:1]
        for cell in row.cells
    )
    is_other = hints.subject_of(names.titled) == "cds" or hints.mentions(
        names.own, r"real|tips|corp\w*"
    )
    return (
        is_spelt_so
        and not is_other
        and hints.currency_of(names.titled) in (None, "USD")
        and hints.nearest(names.titled, hints.CURVES) in (None, "government")
    )


def _keep_own(sheet: Sheet, plan: Plan) -> bool:
    """Drops the series that are about another kind of security than the plan's table."""
    table, name = plan.reading.table.name, plan.preset.name
    if name == "datastream" and plan.guesses_items:
        return False
    if name == "bloomberg_columns" and plan.guesses_items and _is_named_otherwise(sheet, table):
        return False
    if not name.startswith(("bloomberg", "yfinance")):
        return True
    if table not in _SUBJECTS:
        return True
    if plan.preset.shape == "wide" and plan.named_by_file and _names_its_rows(plan):
        return False
    if plan.preset.shape == "long":
        position = plan.groups[0][str(plan.reading.id_column)]
        own = [
            i
            for i in set(column_values(sheet.grid, plan.header_rows, int(position)))
            if _subject(sheet, [i]) == _SUBJECTS[table]
        ]
        suffix = {"shares": "(?:.* Equity|[^ ]*)", "bond": ".* Corp", "index": ".* Index"}[
            _SUBJECTS[table]
        ]
        plan.keep[int(position)] = suffix
        return bool(own)
    kept = [group for group in plan.groups if _is_about(sheet, plan, group)]
    if table == "equity_prices":
        others = (str(group.get("firm_id", "")) for group in plan.groups)
        plan.ignored += [(other, "is no share") for other in others if hints.is_no_share(other)]
    plan.groups = kept
    if table == "cds_quotes" and any("assumed" in note for note in plan.notes):
        tenor = next(
            filter(None, (hints.split_tenor(text)[0] for text in sheet.names().every)), None
        )
        if tenor:
            plan.notes = [note for note in plan.notes if "assumed" not in note]
            plan.groups = [
                g | {"tenor_years": tenor} if g["tenor_years"] == "5" else g for g in kept
            ]
    return bool(kept)


def _is_named_otherwise(sheet: Sheet, table: str) -> bool:
    """Bare tickers head a sheet for each item, and only one of those holds prices."""
    names = sheet.names()
    others = (hints.STATISTIC, *ITEMS, *lookalikes.UNREAD_ITEMS, "shares_outstanding")
    is_other = lookalikes.measure_named(names.own) in others
    return (is_other and table == "equity_prices") or bool(lookalikes.odd_word(names, table))


def _names_its_rows(plan: Plan) -> bool:
    """Any exchange may head a column "Last Price", and list many securities below it."""
    concepts = {read_heading(plan.title(position)).concept for position in range(plan.width)}
    return not concepts.isdisjoint((*FIRM_KEYS, *BOND_KEYS))


def _is_about(sheet: Sheet, plan: Plan, group: Group) -> bool:
    identifier = str(group.get(str(plan.reading.id_column), ""))
    spellings = plan.aliases.get(identifier, [identifier])
    has_key = any(
        re.search(r"( Equity|\d.* Corp| CDS .*Corp| Index| Curncy)$", spelling)
        for spelling in spellings
    )
    if plan.preset.name == "bloomberg_columns" and not has_key:
        return False
    subject = _subject(sheet, spellings)
    if plan.reading.table.name == "fundamentals":
        return subject == "shares" and not plan.guesses_items
    return subject == _SUBJECTS[plan.reading.table.name]


def _subject(sheet: Sheet, spellings: list[str]) -> str | None:
    text = spellings[0]
    hinted = hints.subject_of(sheet.names().own)
    if re.search(r"\bCDS\b|^C\w+1[UE]\d+ ", text):
        return "cds"
    is_other = re.search(r"(?i) (Curncy|Govt|Comdty)$|^(USGG|US00|EUR0|NIBOR|CDX|ITRX)", text)
    if (
        is_other
        or hints.currency_pair(text)
        or hints.is_no_share(text)
        or text in hints.TREASURY_YIELDS
    ):
        return None
    if re.search(r"\d.* Corp$", text) or sheet.around.is_bond(text):
        return "bond"
    if hints.is_index(text):
        return "index"
    return (
        hinted
        if hinted == "cds" or (hinted == "bond" and not text.endswith("Equity"))
        else "shares"
    )
