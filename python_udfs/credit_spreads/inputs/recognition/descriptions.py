"""A bond's terms from the name beside its prices, where no list of bonds gives them."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress

from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.formats.content import decoding_errors
from credit_spreads.inputs.layouts.plan import Plan
from credit_spreads.inputs.recognition.plan_columns import values_of
from credit_spreads.inputs.recognition.sheet import mostly
from credit_spreads.inputs.values.dates import decide_order, parse_date
from credit_spreads.inputs.values.words import tidy

COLUMNS = ["code", "issuer", "coupon_pct", "maturity_date"]
# ACME CORP. 2003 4 3/4% 01/12/13 S, and ACME 4.75 12/01/2013 Corp.
DESCRIPTION = re.compile(
    r"(?P<issuer>\D.*?)[ .]+(?:(?:19|20)\d\d )?(?P<whole>\d\d?(?:\.\d+)?)"
    r"(?: (?P<over>\d\d?)/(?P<under>[1-9]\d?))?"
    r" ?%? (?P<maturity>\d\d?/\d\d?/(?:\d\d){1,2}|\d{4}-\d\d-\d\d)\b"
    r"(?!.*\b(?i:frn|f/r|float|var|perp|cv))"
)
_USUAL_ORDER = {"datastream": "dmy", "bloomberg_history": "mdy", "bloomberg_columns": "mdy"}


def described_bonds(plan: Plan, is_listed: Callable[[str], bool]) -> Iterator[list[str]]:
    """A row of COLUMNS for each bond whose name holds its coupon and maturity."""
    found = {}
    for code, *others in _names(plan):
        matches = (DESCRIPTION.match(text[:200]) for text in [code, *others])
        if not is_listed(code) and (terms := next(filter(None, matches), None)):
            found[code] = terms
    usual = _USUAL_ORDER.get(plan.preset.name, plan.reading.file.source.date_order)
    try:
        order = decide_order("maturity", [terms["maturity"] for terms in found.values()], usual)
    except InputError:
        return
    for code, terms in found.items():
        coupon = float(terms["whole"]) + int(terms["over"] or 0) / int(terms["under"] or 1)
        if maturity := parse_date(terms["maturity"], order):
            # Two digits of a year stay two, for the bond's prices to tell the century.
            year = "%y" if re.search(r"/\d\d$", terms["maturity"]) else "%Y"
            yield [code, terms["issuer"], f"{coupon:.6f}", maturity.strftime(f"%d-%b-{year}")]


def _names(plan: Plan) -> Iterator[list[str]]:
    """Each bond's code, and the other cells above its prices."""
    grid = plan.reading.grid
    for group in plan.groups:
        code = group.get("bond_id")
        if isinstance(code, str) and plan.preset.shape == "wide":
            positions = sorted(int(group[name]) for name in plan.series_columns & group.keys())
            yield [code, *(row.cell(p) for row in grid.head[: plan.header_rows] for p in positions)]
        elif isinstance(code, int) and mostly(values_of(plan, "bond_id"), DESCRIPTION.match):
            with suppress(InputError), decoding_errors():  # loading the prices reports it
                yield from (
                    [tidy(cell)] for (cell,) in grid.distinct(plan.header_rows, plan.width, [code])
                )
