"""Terms of bonds that no column states, but that their names or the other headings show."""

import json
import re

from credit_spreads.inputs.errors import OpenFact
from credit_spreads.inputs.layouts.plan import Plan
from credit_spreads.inputs.layouts.preset import Field
from credit_spreads.inputs.linking.names import TERMS_IN_NAMES
from credit_spreads.inputs.recognition.draft import BOND_KEYS, Draft
from credit_spreads.inputs.recognition.sheet import column_values
from credit_spreads.inputs.schema import TABLES
from credit_spreads.inputs.values.currencies import CODES, known_currency
from credit_spreads.inputs.values.words import is_missing, name_key

_COUPON_TYPE = TABLES["bonds"].columns["coupon_type"]
_OF_BONDS = re.compile(
    r"\b([A-Z]{3})[ -](?i:(?:denominated|corporate|corp|ig|hy|high yield|investment grade) )*"
    r"(?i:bonds?)\b"
)


def add_terms_in_names(draft: Draft, plan: Plan) -> None:
    """Else ACME FRN and ACME SUB would be priced as senior bonds with a fixed coupon."""
    header, grid = draft.header, draft.sheet.grid
    names = {
        position: column_values(grid, header.rows, position)
        for position in range(len(header.titles))
        if draft.concept_at(position) == "name"
    }
    if not names:
        return
    position = max(names, key=lambda p: sum(map(len, names[p])))  # a description, if any
    for name, (meaning, words) in TERMS_IN_NAMES.items():
        if not plan.gives(name):
            spec = Field([header.titles[position]], map={f".+{words}.*": meaning, ".+": ""})
            plan.fields[name], plan.groups[0][name] = spec, position
            if example := next(filter(spec.mapped, names[position]), None):
                plan.notes.append(f"{name} is read from names such as {example[:60]}.")


def tell_margins_from_spreads(draft: Draft) -> list[OpenFact]:
    """A plain "Spread" that only floaters have, and that never moves, is a term of the coupon."""
    header = draft.header
    kind = header.first("reference_rate", "coupon_type")
    is_settled = header.has("margin_bps") or "spread_bps" in draft.sheet.source.columns
    if not kind or is_settled or not header.has("spread_bps"):
        return []
    if name_key(header.headings["spread_bps"].bare) != "spread":
        return []
    positions = [header.positions[str(c)] for c in (header.first(*BOND_KEYS, kind), kind)]
    spread = header.positions["spread_bps"]
    maturity = header.positions[str(header.first("maturity_date", "years_to_maturity"))]
    bonds = (row for row in draft.sheet.grid.sample[header.rows :] if row.cell(maturity))
    rows = [row for row in bonds if not is_missing(row.cell(spread))]
    kinds = [row.cell(positions[1]) for row in rows]
    are_floaters = all(
        _COUPON_TYPE.meant(text) == "floating" if kind == "coupon_type" else not is_missing(text)
        for text in kinds
    )
    quotes = {(row.cell(positions[0]), row.cell(spread)) for row in rows}
    if not rows or not are_floaters or len(quotes) > len(dict(quotes)):
        return []
    header.rename("spread_bps", "margin_bps")
    title = header.titles[spread]
    question = f"Is {title} the floaters' margin, as is assumed, or their spread in the market?"
    return [OpenFact(question, f"columns: {{spread_bps: {json.dumps(title, ensure_ascii=False)}}}")]


def add_currency(draft: Draft, plan: Plan) -> None:
    """A fund's title gives the fund's currency, so only words about the bonds count."""
    if (position := _own_currency_position(draft)) is not None:
        plan.groups[0]["currency"] = position
    if plan.gives("currency"):
        return
    texts = (text.replace("_", " ") for text in draft.names.every)
    codes = CODES.intersection(code for text in texts for code in _OF_BONDS.findall(text))
    if not codes and draft.header.has("amount_issued"):
        codes = CODES.intersection([draft.header.headings["amount_issued"].currency])
        codes -= {"USD"}  # vendors convert sizes to dollars
    if len(codes) == 1:
        (code,) = codes
        plan.fill("currency", code)
        if code != plan.reading.currency:
            question = f"Are its bonds in {code}, as its wording suggests? That is assumed."
            plan.doubts.append(OpenFact(question, f"constants: {{currency: {code}}}"))


def _own_currency_position(draft: Draft) -> int | None:
    """In a fund's holdings, "Currency" may be the fund's and "Market Currency" the bond's."""
    keys = list(map(name_key, draft.header.titles))
    is_named = "currency" in draft.sheet.source.columns
    return (
        keys.index("marketcurrency")
        if {"currency", "marketcurrency"} <= set(keys) and not is_named
        else None
    )


def leave_out_converted_prices(draft: Draft, plan: Plan) -> None:
    """A price in the fund's currency is no percentage of par."""
    if (position := _own_currency_position(draft)) is None or not draft.header.has("currency"):
        return
    funds = set(map(known_currency, draft.values("currency")))
    if len(funds) == 1 and (others := sorted(CODES.difference(funds))):
        plan.drop.append((position, "|".join(others)))
        if set(column_values(draft.sheet.grid, draft.header.rows, position)).intersection(others):
            plan.notes.append(
                f"Prices of bonds in another currency than {funds.pop()} are left out, as the "
                "fund may have converted them."
            )
