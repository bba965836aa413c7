"""When a statement's period ends, how many months it covers, and when it became public."""

import re
import statistics
from collections import defaultdict
from itertools import pairwise

from credit_spreads.inputs.errors import InputError, OpenFact
from credit_spreads.inputs.layouts.plan import Plan
from credit_spreads.inputs.layouts.preset import Field
from credit_spreads.inputs.recognition import hints
from credit_spreads.inputs.recognition.draft import BOND_KEYS, FIRM_KEYS, Draft
from credit_spreads.inputs.recognition.period_headings import last_month_of_year
from credit_spreads.inputs.recognition.titles import footnotes
from credit_spreads.inputs.values.dates import decide_order, parse_date

_PARTS_OF_YEAR = {
    r"q[1-4]([ -]| fy)?\d{4}|\d{4}[ -]?q[1-4]": "3",
    r"h[12][ -]\d{4}|\d{4}[ -]?h[12]": "6",
    r"9m \d{4}": "9",
}
_LABELLED_MONTHS = {
    r"(?:.*\W)?(3|6|9|12) ?m(?:onths?)?(?:[^a-z].*)?": r"\1",
    r"(.*\W)?[tl]tm(\W.*)?": "12",
    r"(.*[^a-z])?(f?q[1-4]?|[1-4]q|quarter.*|[am]rq)([^a-z].*)?|(.*\W)?0?[1-4](\W.*)?": "3",
    r"(.*[^a-z])?(h[12]|[12]h)([^a-z].*)?|semi.*": "6",
    r"fy.*|.*fy|\d{4}|a|y|annual.*|year.*|[am]r[yt]": "12",
}
PERIOD_START = re.compile(
    r"(?i)(fiscal\W)?period[\W_]?(start|begin)([\W_]?date)?|start([\W_]?date)?"
)
_PAST_YEAR, _FORECAST_YEAR = r"(?:fy ?)?(\d{4})(?:\.0| ?a)?", r"(fy ?)?\d{4} ?[efp]"
_TRAILING = r"ttm|ltm|(last|trailing) (twelve|12) months"
_NAMED_MONTHS = {
    "12": "ttm|ltm|trailing",
    "3": "quarter\\w*|qtr|qtrly|10 q",
    "6": "semi\\w*|half",
    "12 ": "annual\\w*|yearly|10 k",
}


def add_period(draft: Draft, plan: Plan, has_flows: bool) -> None:
    _add_end(draft, plan)
    if not plan.gives("period_months") and not (has_flows and _add_months_since_start(draft, plan)):
        _add_months(draft, plan, has_flows)
    _doubt_publication_dates(draft, plan)


def _add_end(draft: Draft, plan: Plan) -> None:
    header = draft.header
    closing = [p for p, title in enumerate(header.titles) if hints.plain(title) == "closing date"]
    if closing and not header.has("period_end", "date"):  # elsewhere it may be a deal's
        header.take("period_end", closing[0])
    if header.has("period_end"):
        draft.add(plan, "period_end", "period_end")
        _doubt_fiscal_quarters(draft, plan)
    elif (
        header.has("year")
        and not header.has("date")
        and not draft.sheet.source.constants.keys() & {"date", "period_end"}
    ):
        stated = _stated_last_month(draft)
        month = stated or "December"
        draft.add(plan, "period_end", "year", map={_PAST_YEAR: rf"{month} \1"})
        plan.drop.append((header.positions["year"], _FORECAST_YEAR))
        if header.has("quarter") and any(re.search(r"[1-3]", v) for v in draft.values("quarter")):
            question = "On which date does each quarter end? It gives only years and quarters."
            plan.open_facts.append(OpenFact(question, "columns: {period_end: HEADING}"))
        end = f"in {month} of the year named" if stated else "on 31 December"
        plan.notes.append(f"It gives only years, which are taken to end {end}.")


def _add_months(draft: Draft, plan: Plan, has_flows: bool) -> None:
    header = draft.header
    hinted = hints.nearest(draft.names.own, _NAMED_MONTHS)
    named = (hinted or "").strip()
    is_trailing = hinted == "12" or (
        not draft.sheet.grid.is_rearranged and hints.mentions([draft.title.text], _TRAILING)
    )
    if header.has("quarter") and not is_trailing:
        draft.add(plan, "period_months", "quarter", map=_LABELLED_MONTHS)
        return
    dated = header.first("period_end", "date", "year")
    labels = draft.values(dated) if dated and not (is_trailing or draft.title.months) else []
    if dated and any(map(_is_part_of_year, labels)):
        draft.add(plan, "period_months", dated, map=_PARTS_OF_YEAR | {".+": "12"})
        return
    gap = gap_days(draft)
    spaced = str(min(3 * round(gap / 91.3), 12)) if gap else ""
    months = (
        "12"
        if is_trailing
        else str(draft.title.months or "") or (named if named == "3" else spaced) or named
    )
    if not months and has_flows and not header.has("year"):
        question = "Do its flows, such as interest, cover twelve months? That is assumed."
        plan.doubts.append(OpenFact(question, "constants: {period_months: 12}"))
    plan.fields["period_months"] = Field(value=months or "12")


def _is_part_of_year(label: str) -> bool:
    return re.fullmatch("|".join(_PARTS_OF_YEAR), label.lower()) is not None


def _stated_last_month(draft: Draft) -> str | None:
    notes = footnotes(draft.sheet.grid.sample[draft.header.rows :])
    return last_month_of_year("\n".join([draft.title.text, *notes]))


def _doubt_fiscal_quarters(draft: Draft, plan: Plan) -> None:
    """Firms name a fiscal year after its start or its end, so Q1 2021 may lie in either year."""
    answered = set(map(str.lower, draft.sheet.source.values.get("period_end", ())))
    labels = [
        label
        for label in dict.fromkeys(draft.values("period_end"))
        if _is_part_of_year(label) and label.lower() not in answered
    ]
    month = _stated_last_month(draft) if labels else None
    is_fiscal = not month.startswith("Dec") if month else any("FY" in label for label in labels)
    if is_fiscal:
        dates = ", ".join(f"{label}: YYYY-MM-DD" for label in labels)
        question = f"On which day does each period, such as {labels[0]}, end? Its year is fiscal."
        plan.open_facts.append(OpenFact(question, f"values: {{period_end: {{{dates}}}}}"))


def _add_months_since_start(draft: Draft, plan: Plan) -> bool:
    """True if each period's first day is given, and shows what its flows cover."""
    header = draft.header
    starts = [p for p, title in enumerate(header.titles) if PERIOD_START.fullmatch(title)]
    if not starts or not header.has("period_end"):
        return False
    found: dict[str, set[int]] = defaultdict(set)
    positions = [starts[0], header.positions["period_end"]]
    for first, last in draft.sheet.grid.distinct(header.rows, len(header.titles), positions):
        for order in ("dmy", "mdy"):
            if (start := parse_date(first, order)) and (end := parse_date(last, order)):
                found[last] |= {round((end - start).days / 30.4)} & {3, 6, 9, 12}
    if not found or any(len(months) != 1 for months in found.values()):
        return False
    by_end = {re.escape(last): str(min(months)) for last, months in found.items()}
    draft.add(plan, "period_months", "period_end", map=by_end | {".+": "12"})
    return True


def _doubt_publication_dates(draft: Draft, plan: Plan) -> None:
    """A vendor without the true date may repeat the period's end, on which nothing was public."""
    dated = draft.header.first("period_end", "date")
    if not isinstance(published := plan.groups[0].get("published_on"), int) or not dated:
        return
    if "published_on" in (plan.title(published), *draft.sheet.source.columns):
        return
    plan.may_repeat_period_end = True
    rows = draft.sheet.grid.sample[draft.header.rows :]
    end = draft.header.positions[dated]
    if any(row.cell(published) == row.cell(end) != "" for row in rows):
        plan.notes.append(
            f"Where {plan.title(published)} is the period's last day, the usual lag is used."
        )


def gap_days(draft: Draft) -> float | None:
    """The usual time between one firm's rows."""
    header = draft.header
    if not (dated := header.first("period_end", "date")):
        return None
    texts = draft.values(dated)
    try:
        order = draft.sheet.source.date_order or decide_order(dated, texts, "mdy")
    except InputError:
        order = "mdy"
    firm = header.positions.get(header.first(*FIRM_KEYS, *BOND_KEYS) or "")
    dates = defaultdict(set)
    for row in draft.sheet.grid.sample[header.rows :]:
        if date := parse_date(row.cell(header.positions[dated]), order):
            dates[firm is not None and row.cell(firm)].add(date)
    gaps = [(b - a).days for own in dates.values() for a, b in pairwise(sorted(own))]
    return statistics.median_low(gaps) if gaps else None
