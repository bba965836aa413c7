"""Finds the yields, exchange rates and indices in a list with a series' name on each row."""

import re
from collections import defaultdict

from credit_spreads.inputs.layouts.plan import Plan
from credit_spreads.inputs.layouts.preset import PRESETS, Field
from credit_spreads.inputs.recognition import hints
from credit_spreads.inputs.recognition.draft import Draft
from credit_spreads.inputs.recognition.exchange_rates import is_settled, quotation
from credit_spreads.inputs.recognition.sheet import column_values, mostly
from credit_spreads.inputs.schema import TABLES

Key = dict[str, str]  # the columns that a series' name fills
_NAMES_SERIES = re.compile(r"(?i)series([ _]?(id|code|name))?")
_VALUES = ("close", "price", "value", "yield_pct", "rate_pct")  # from prices to rates
_FILLED = {"rates": "rate_pct", "fx_rates": "rate", "index_prices": "close"}
_FREDS_TABLES = {"rate": "rates", "bill": "rates", "fx": "fx_rates", "level": "index_prices"}


def plan_listed_series(draft: Draft) -> tuple[list[Plan], list[tuple[int, str]] | None]:
    """Their plans, and the rows that the firms' plans must drop. None if no row is a firm's."""
    header, position = draft.header, _position_of_names(draft)
    if position is None or not _may_list_series(draft, position):
        return [], []
    rows = draft.sheet.grid.distinct(header.rows, len(header.titles), [position])
    names = [name for (name,) in rows]
    by_table: dict[str, dict[str, Key]] = defaultdict(dict)
    for name in names:
        if found := _meaning(name):
            by_table[found[0]][name] = found[1]
    are_indices = draft.subject == "index" and by_table.keys() <= {"index_prices"}
    if are_indices or (draft.subject == "fx" and len(names) == 1):
        return [], []
    plans = [
        plan for table, keys in by_table.items() for plan in _plans(draft, table, keys, position)
    ]
    others = [name for keys in by_table.values() for name in keys]
    others += filter(hints.is_no_share, names)
    if not others:
        return [], []
    # Among FRED's codes, a name that is not known is no ticker either.
    is_bare = len(header.positions.keys() - {"price", "value"}) <= 2
    is_freds = is_bare and 2 * sum(bool(_as_freds(name)) for name in names) > len(names)
    if is_freds or len(others) == len(names) or not header.has("ticker", "code"):
        return plans, None
    return plans, [(position, _any_of(others))]


def divide_rows(of_firms: list[Plan], listed: list[Plan]) -> list[Plan]:
    """A row that another plan reads is no loss. Those that none reads are listed once."""
    first, others = (of_firms, listed) if of_firms else (listed[:1], listed[1:])
    kept = [next(iter(plan.keep.items())) for plan in others]
    for plan, (position, pattern) in zip(others, kept, strict=True):
        plan.share_of_rows = (position, pattern, True)
    for plan in first if kept else []:
        plan.share_of_rows = (kept[0][0], "|".join(pattern for _, pattern in kept), False)
    return first + others


def _may_list_series(draft: Draft, position: int) -> bool:
    header = draft.header
    if draft.subject == "cds" or header.has("tenor_years", "coupon_pct"):
        return False
    if not (header.has("date") and header.has(*_VALUES)):
        return False
    if draft.subject == "bond":  # a Treasury among other bonds has a price, and not a yield
        return mostly(column_values(draft.sheet.grid, header.rows, position), _meaning)
    return True


def _position_of_names(draft: Draft) -> int | None:
    header = draft.header
    titled = (p for p, title in enumerate(header.titles) if _NAMES_SERIES.fullmatch(title))
    concept = header.first("ticker", "code", "item")
    return header.positions[concept] if concept else next(titled, None)


def _meaning(name: str) -> tuple[str, Key] | None:
    if point := hints.TREASURY_YIELDS.get(name):
        return "rates", point
    if name.startswith("^"):
        return "index_prices", {"index_id": name}
    if pair := hints.currency_pair(name):
        return "fx_rates", {"from_currency": pair[0], "to_currency": pair[1]}
    return _as_freds(name) or _as_worded_rate(name)


def _as_freds(name: str) -> tuple[str, Key] | None:
    fred = PRESETS["fred"]
    for label in fred.labels:
        table = _FREDS_TABLES.get(label.set.get("field", ""))
        if table and (found := re.fullmatch(label.match, name)):
            texts = {"index_id": name} | found.groupdict() | label.set
            fields = fred.tables[table]
            return table, {
                column: fields.get(column, Field()).mapped(text)
                for column, text in texts.items()
                if column in TABLES[table].key
            }
    return None


def _as_worded_rate(name: str) -> tuple[str, Key] | None:
    """Such as "US Treasury 10Y". Nothing is assumed, as the next row may be another country's."""
    if not (tenor := hints.split_tenor(name)[0]):
        return None
    curve, currency = hints.nearest([name], hints.CURVES), hints.currency_of([name])
    if not (curve and currency) or hints.mentions([name], hints.NO_CURVE):
        return None
    return "rates", {"currency": currency, "curve": curve, "tenor_years": tenor}


def _plans(draft: Draft, table: str, keys: dict[str, Key], position: int) -> list[Plan]:
    """Exchange rates per 100 units get a plan of their own."""
    header = draft.header
    value = str(header.first(*(_VALUES[::-1] if table == "rates" else _VALUES)))
    by_factor, notes = {1.0: keys}, list[str]()
    if table == "fx_rates" and not is_settled(draft.sheet.source):
        by_factor, notes = _by_quotation(draft, keys, [position, header.positions[value]])
    plans = []
    for factor, own in by_factor.items():
        if plan := _plan(draft, table, own, position, value):
            plan.unit_factors[header.positions[value]] = factor
            plans.append(plan)
    (plans[0] if plans else draft.sheet.grid).notes += notes
    return plans


def _by_quotation(
    draft: Draft, keys: dict[str, Key], positions: list[int]
) -> tuple[dict[float, dict[str, Key]], list[str]]:
    """Yahoo's and FRED's codes fix the direction, which spares a scan of their long lists."""
    header = draft.header
    values: dict[str, list[str]] = defaultdict(list)
    if not all(name.endswith("=X") or _as_freds(name) for name in keys):
        for name, text in draft.sheet.grid.distinct(header.rows, len(header.titles), positions):
            values[name].append(text)
    by_factor: dict[float, dict[str, Key]] = defaultdict(dict)
    notes = []
    for name, key in keys.items():
        base, quote = key["from_currency"], key["to_currency"]
        pair, factor, note = quotation(name, base, quote, values[name])
        if pair:
            by_factor[factor][name] = {"from_currency": pair[0], "to_currency": pair[1]}
        else:
            note = f"{name} {note}, so it is left out. Name it {quote}{base}, or 100 {base}{quote}."
        notes += [note] if note else []
    return by_factor, notes


def _plan(draft: Draft, table: str, keys: dict[str, Key], position: int, value: str) -> Plan | None:
    plan = draft.plan(table, {_FILLED[table]: value})
    plan.firm_keys, plan.bond_keys, plan.details = {}, {}, {}
    daily = {name: key for name, key in keys.items() if not hints.is_monthly_average(name)}
    if daily and len(daily) < len(keys):
        plan.notes.append("Monthly averages beside daily series are left out.")
    keys = daily or keys
    for column in next(iter(keys.values())):
        meanings = {re.escape(name): key[column].replace("\\", r"\\") for name, key in keys.items()}
        plan.fields[column], plan.groups[0][column] = Field(map=meanings), position
    if table == "rates" and all(map(_is_in_percent, keys)):
        draft.add(plan, "rate_pct", value, unit="percent")
    plan.keep[position] = _any_of(list(keys))
    return draft.finish(plan)


def _is_in_percent(name: str) -> bool:
    return name in hints.TREASURY_YIELDS or _as_freds(name) is not None


def _any_of(names: list[str]) -> str:
    return "|".join(map(re.escape, names))
