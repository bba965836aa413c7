"""Puts a statement's debt together from its rows, and says which of them are left out."""

import json
import re

from credit_spreads.inputs.errors import OpenFact
from credit_spreads.inputs.layouts.plan import Plan
from credit_spreads.inputs.recognition.draft import Draft
from credit_spreads.inputs.recognition.headings import read_heading
from credit_spreads.inputs.recognition.plan_columns import positions_of
from credit_spreads.inputs.values.words import name_key, plain_number

DEBTS = ("short_term_debt", "long_term_debt", "total_debt", "total_liabilities")
DEBT_PARTS = ("current_portion", "borrowings_due", "commercial_paper")
LIKE_DEBT = re.compile(
    r"(?i)^(?!.*(receiv|trade|bad |net debt|issu\w+ of|repa|proceeds|ratio|%|/|invest|securities))"
    r".*\b(debt|borrowings?|bonds?|loans?|notes|debentures?|overdrafts?)\b"
)
_PLAIN_DEBT = re.compile(r"(?i)([\w-]+ ){0,3}(borrowings|loans|term debt)")
_ALL_DEBT = re.compile(r"(?i)(interest.bearing )?(loans (and|&) )?borrowings")
_ORBIS = re.compile(r"BvD|Latin alphabet|\bth [A-Z]{3}\b")
_NET = re.compile("noncurrent|netof|less|excluding")


def complete_debt(draft: Draft, plan: Plan) -> None:
    _take_orbis_loans(draft, plan)
    _add_short_term_parts(draft, plan)
    _separate_current_portion(draft, plan)
    _take_lone_borrowings(draft, plan)
    _add_bonds_payable(draft, plan)
    _ask_about_repeats(draft, plan)
    _list_other_debt(draft, plan)


def _take_orbis_loans(draft: Draft, plan: Plan) -> None:
    """Beside long-term debt, Orbis's "Loans" are the short-term. Elsewhere they may be assets."""
    header = draft.header
    loans = [p for p, title in enumerate(header.titles) if read_heading(title).bare == "Loans"]
    is_lacking = header.has("long_term_debt") and not header.has("short_term_debt", *DEBT_PARTS)
    if loans and is_lacking and any(map(_ORBIS.search, header.titles)):
        header.take("short_term_debt", loans[0])
        draft.add(plan, "short_term_debt", "short_term_debt")


def _add_short_term_parts(draft: Draft, plan: Plan) -> None:
    header, group = draft.header, plan.groups[0]
    parts = [part for part in DEBT_PARTS if header.has(part)]
    if "short_term_debt" in draft.sheet.source.columns or not parts:
        return
    if "short_term_debt" in group:
        # Beside a current portion, plain "Short-term debt" is the rest.
        is_plain = header.headings["short_term_debt"].rank == 0
        if not is_plain or not draft.sheet.grid.is_rearranged or parts != ["current_portion"]:
            return
        if _is_whole(draft):
            return
    else:
        draft.add(plan, "short_term_debt", parts.pop(0))
    group |= {f"short_term_debt_plus{n}": header.positions[part] for n, part in enumerate(parts, 1)}


def _separate_current_portion(draft: Draft, plan: Plan) -> None:
    """Long-term debt that includes what is due within a year would count that part twice."""
    header, group = draft.header, plan.groups[0]
    if not header.has("long_term_debt") or draft.sheet.source.columns.keys() & DEBTS[:2]:
        return
    gross = header.positions["long_term_debt"]
    nets = (
        position
        for position, title in enumerate(header.titles)
        if draft.concept_at(position) == "long_term_debt" and _NET.search(name_key(title))
    )
    net = next((p for p in nets if p != gross and _is_part_of(draft, p, gross)), None)
    if net is not None and not _NET.search(name_key(header.titles[gross])):
        header.take("long_term_debt", net)
        draft.add(plan, "long_term_debt", "long_term_debt")
        if "short_term_debt" not in group and _have_one_unit(draft, net, gross):
            group |= {"short_term_debt": gross, "short_term_debt_minus1": net}
    elif "including" in name_key(header.titles[gross]):
        current = header.positions.get("current_portion")
        if current is not None and _is_part_of(draft, current, gross):
            group["long_term_debt_minus1"] = current
        else:
            plan.notes.append("long_term_debt includes its current portion, which no row gives.")


def _is_part_of(draft: Draft, part: int, whole: int) -> bool:
    """Whether it is given, and no larger, wherever the whole is."""
    pairs = _side_by_side(draft, part, whole)
    return all(own is not None and own <= total for own, total in pairs if total is not None)


def _side_by_side(draft: Draft, one: int, other: int) -> list[tuple[float | None, float | None]]:
    rows = draft.sheet.grid.sample[draft.header.rows :]
    return [(plain_number(row.cell(one)), plain_number(row.cell(other))) for row in rows]


def _have_one_unit(draft: Draft, *positions: int) -> bool:
    return len({read_heading(draft.header.titles[position]).unit for position in positions}) == 1


def _take_lone_borrowings(draft: Draft, plan: Plan) -> None:
    """With no other debt beside it, and no section to say when it is due, it is all the debt."""
    titles = draft.header.titles
    found = [position for position, title in enumerate(titles) if LIKE_DEBT.search(title)]
    is_alone = len(found) == 1 and not plan.columns.intersection(DEBTS[:3])
    is_balance_sheet = draft.header.has("total_assets", "total_liabilities")
    if is_alone and is_balance_sheet and _ALL_DEBT.fullmatch(read_heading(titles[found[0]]).bare):
        draft.header.take("total_debt", found[0])
        draft.add(plan, "total_debt", "total_debt")
        plan.notes.append(f"{titles[found[0]]} is read as all the debt, as it shows no other.")


def _add_bonds_payable(draft: Draft, plan: Plan) -> None:
    """Long-term borrowings or loans leave bonds to a row of their own. Long-term debt does not."""
    header = draft.header
    if not header.has("bonds_payable") or "long_term_debt" in draft.sheet.source.columns:
        return
    if header.has("long_term_debt") and re.search(
        r"(?i)borrow|loan", header.headings["long_term_debt"].bare
    ):
        plan.groups[0]["long_term_debt_plus1"] = header.positions["bonds_payable"]


def _ask_about_repeats(draft: Draft, plan: Plan) -> None:
    """Two rows under one label may be parts, or the parent's and the group's."""
    header, grid = draft.header, draft.sheet.grid
    used = plan.groups[0].values()
    for concept in sorted(header.repeated.intersection([*DEBTS[:3], *DEBT_PARTS])):
        if header.positions[concept] not in used:
            continue
        name = concept if concept in DEBTS else "short_term_debt"
        title = header.titles[header.positions[concept]]
        own = [p for p, other in enumerate(header.titles) if name_key(other) == name_key(title)]
        figures = ({plain_number(row.cell(p)) for p in own} for row in grid.sample[header.rows :])
        if any(len(figure - {None}) > 1 for figure in figures):
            question = f"Which figure headed {title} is the debt, or is it their sum?"
            formula = json.dumps(f"{title} + {title}#2", ensure_ascii=False)
            plan.open_facts.append(OpenFact(question, f"columns: {{{name}: {formula}}}"))


def _list_other_debt(draft: Draft, plan: Plan) -> None:
    """A statement has too many rows to list all that are unused, but these would be missed."""
    used = plan.groups[0].values()
    parts = [draft.header.headings[name].bare for name in DEBTS[:2] if draft.header.has(name)]
    has_totals = "total_debt" in plan.columns or any("total" in part.lower() for part in parts)
    if not draft.sheet.grid.is_rearranged or not plan.columns & {*DEBTS, "total_assets"}:
        return
    plan.ignored += [
        (title, "is not added to the debt")
        for position, title in enumerate(draft.header.titles)
        if position not in used and LIKE_DEBT.search(title)
        if not has_totals or _is_only_debt(draft, plan, position)
    ]


def _is_only_debt(draft: Draft, plan: Plan, position: int) -> bool:
    """Whether a plainly named debt stands in a period, or a firm's rows, that has no other."""
    title = draft.header.titles[position]
    if draft.concept_at(position) not in DEBTS and not _PLAIN_DEBT.fullmatch(title):
        return False
    debts = [
        p for name in plan.columns if name.startswith(DEBTS[:3]) for p in positions_of(plan, name)
    ]
    rows = draft.sheet.grid.sample[draft.header.rows :]
    return any(row.cell(position) and not any(map(row.cell, debts)) for row in rows)


def _is_whole(draft: Draft) -> bool:
    """A "Short Term Debt" that includes the current portion is never below it."""
    short, current = (draft.header.positions[c] for c in ("short_term_debt", "current_portion"))
    pairs = _side_by_side(draft, short, current)
    return all(a >= b for a, b in pairs if a is not None and b is not None)
