"""The rows and columns of a recognised sheet that are not about a firm's shares or debt."""

import re

from credit_spreads.inputs.layouts.plan import Plan
from credit_spreads.inputs.recognition.draft import Draft
from credit_spreads.inputs.values.words import MISSING_PATTERN

_OTHER_SECTORS = (
    r"(cash|money market|treasur|government$|govt|sovereign|supranational|local authorit|municipal"
    r"|mbs|cmbs|abs$|agency$|derivatives?).*"
)
_OTHER_ASSETS = (
    rf"{_OTHER_SECTORS}|(currency|fx|futures?|forwards?|swaps?|options?|agency|etf|fund).*"
)
_NO_ISSUER = (
    r"(u\.?s\.? |united states )?treasury( (note|bond|bill|n/b|strip|inflation).*)?"
    r"|u\.?s\.? treasury.*|([a-z]{3} )?cash( collateral.*| (and|&) .*)?"
    r"|.*\((republic|kingdom|government) of\).*"
)


def leave_out_other_assets(draft: Draft, plan: Plan) -> None:
    header, is_bond = draft.header, draft.subject == "bond"
    for position, title in enumerate(header.titles):
        concept = draft.concept_at(position)
        if concept == "asset_class" and draft.subject in ("bond", "shares"):
            other = r"|equit.*|(common|preferred) stock" if is_bond else r"|fixed income|bonds?"
            plan.drop.append((position, _OTHER_ASSETS + other))
        elif concept == "sector" and is_bond:
            plan.drop.append((position, _OTHER_SECTORS))
        elif plan.reading.table.name == "ratings" and re.search(r"(?i)type|term", title):
            plan.drop.append((position, r".*\bshort[ -]?term\b.*"))
    if is_bond and header.has("maturity_date") and header.has("coupon_pct"):
        never_matures = MISSING_PATTERN.removeprefix("(?i)")
        plan.drop.append((header.positions["maturity_date"], never_matures))
    last = draft.sheet.grid.sample[-1]
    if last.cell(0).lower() == "total" and "" in map(last.cell, header.positions.values()):
        plan.drop.append((0, "total"))
    if header.has("name"):
        plan.drop.append((header.positions["name"], _NO_ISSUER))


def list_unused_columns(draft: Draft, plans: list[Plan]) -> None:
    groups = [g for p in plans for g in (*p.groups, p.firm_keys, p.bond_keys, p.details)]
    used = {cell for group in groups for cell in group.values()}
    used |= {position for plan in plans for position, _ in plan.drop}
    plans[0].ignored += [
        (title, "is not used")
        for position, title in enumerate(draft.header.titles)
        if title and position not in used
        if draft.concept_at(position) not in ("open", "volume", "date")
    ]
