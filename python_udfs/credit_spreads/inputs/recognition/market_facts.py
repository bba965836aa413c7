"""The tenor, curve and currency of quotes whose columns give none."""

import re

from credit_spreads.inputs.errors import OpenFact
from credit_spreads.inputs.layouts.plan import Plan
from credit_spreads.inputs.recognition import hints

USUAL_CDS_TENOR = "5"
ANY_TENOR = "1"  # a curve of one point is flat


def complete_market_facts(plan: Plan, texts: list[str]) -> None:
    """`texts` are the headings and names that may hint at them, the most telling first."""
    table = plan.reading.table.name
    given = plan.columns | plan.reading.file.source.constants.keys()
    if table in ("cds_quotes", "rates") and "tenor_years" not in given:
        _fill_tenor(plan, texts)
    if table != "rates":
        return
    currency = hints.currency_of(texts)
    curve = hints.nearest(texts, hints.CURVES)
    for name, fact in (("currency", currency), ("curve", curve)):
        if fact:
            plan.fill(name, fact)
    given |= plan.columns
    if "curve" not in given or ("currency" not in given and not plan.reading.currency):
        answers = {"currency": "USD", "curve": "government"}
        lacking = [name for name in answers if name not in given]
        asked = {"currency": "in which currency", "curve": "government, swap or interbank rates"}
        question = f"Are these {', and '.join(asked[name] for name in reversed(lacking))}?"
        question = "In which currency are these rates?" if lacking == ["currency"] else question
        setting = ", ".join(f"{name}: {answers[name]}" for name in lacking)
        plan.open_facts.append(OpenFact(question, f"constants: {{{setting}}}"))
    if hints.mentions(texts, "zero|spot|sveny|zc"):
        plan.fill("rate_type", "zero_continuous" if hints.mentions(texts, "sveny") else "zero")


def mark_spot_rates(plan: Plan) -> None:
    """The ECB and the Bank of England name their zero-coupon series by a code."""
    cells = (group.get("rate_pct") for group in plan.groups)
    titles = [plan.title(cell) for cell in cells if isinstance(cell, int)]
    if titles and all(re.search(r"\.SR_|IUD[SML]NZC", title) for title in titles):
        plan.fill("rate_type", "zero_continuous")


def _fill_tenor(plan: Plan, texts: list[str]) -> None:
    if tenor := next(filter(None, (hints.split_tenor(text)[0] for text in texts)), None):
        plan.fill("tenor_years", tenor)
    elif plan.reading.table.name == "rates":
        plan.fill("tenor_years", ANY_TENOR)
        plan.is_flat_curve = True
        plan.notes.append("No tenor is given, so the rate is used for every maturity.")
    else:
        plan.fill("tenor_years", USUAL_CDS_TENOR)
        question = "Are these five-year CDS? No tenor is given, so 5 years is assumed."
        plan.doubts.append(OpenFact(question, "constants: {tenor_years: 5}"))
