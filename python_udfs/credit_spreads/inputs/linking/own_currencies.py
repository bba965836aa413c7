"""Asks where a file may not be in the currency that the user's own firms table gives."""

from credit_spreads.inputs.errors import OpenFact
from credit_spreads.inputs.layouts.plan import Plan
from credit_spreads.inputs.linking.file_names import tickers_in
from credit_spreads.inputs.linking.keys import split_ticker
from credit_spreads.inputs.linking.registry import Registry
from credit_spreads.inputs.values.currencies import major_of, possible_currencies


def doubt_currency(plan: Plan, registry: Registry) -> None:
    if registry.own and not plan.gives("currency"):
        _doubt_whole_units(plan, registry)
        _doubt_title(plan, registry)


def is_in_own_currency(plan: Plan, registry: Registry) -> bool:
    """Placed prices are in the currency that the user's own firms table gives."""
    return plan.reading.is_stated and bool(registry.own)


def _doubt_whole_units(plan: Plan, registry: Registry) -> None:
    """Asks about prices that are read in pounds, where their market quotes in pence."""
    is_vendors = plan.preset.name not in ("long", "datastream")
    is_settled = plan.reading.file.source.scale
    has_prices = plan.reading.table.name == "equity_prices" and "close" in " ".join(plan.columns)
    if is_settled or not (is_vendors and has_prices and is_in_own_currency(plan, registry)):
        return
    for ticker in [*tickers_in(plan), str(plan.groups[0].get("firm_id"))]:
        unit = split_ticker(ticker).currency or ""
        if whole := major_of(unit):
            question = f"Are its prices in {unit}, as {ticker} is quoted? {whole} is assumed."
            plan.doubts.append(OpenFact(question, f"currency: {unit}"))
            return


def _doubt_title(plan: Plan, registry: Registry) -> None:
    title = " ".join(row.cell(0) for row in plan.reading.grid.head[: plan.header_rows - 1])
    possible = possible_currencies(title) if plan.reading.table.name == "fundamentals" else ()
    if possible and not set(possible).intersection(registry.own.values()):
        question = f"Is it in {' or '.join(possible)}, as its title suggests? "
        question += "The firm's currency is assumed."
        plan.doubts.append(OpenFact(question, f"currency: {possible[0]}"))
