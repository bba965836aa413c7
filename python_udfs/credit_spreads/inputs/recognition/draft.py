"""Turns a recognised header into a plan for one table, and says which facts are still open."""

import re
from dataclasses import dataclass, field, replace
from typing import Any

from credit_spreads.inputs.layouts.identifiers import telling_words
from credit_spreads.inputs.layouts.named_columns import named_cells
from credit_spreads.inputs.layouts.plan import Plan, lacks_named_column, undated
from credit_spreads.inputs.layouts.preset import Field, Preset
from credit_spreads.inputs.recognition import hints
from credit_spreads.inputs.recognition.header import Header
from credit_spreads.inputs.recognition.headings import read_heading
from credit_spreads.inputs.recognition.market_facts import complete_market_facts
from credit_spreads.inputs.recognition.sheet import Names, Sheet, column_values, is_number, mostly
from credit_spreads.inputs.recognition.titles import Title, date_in_name
from credit_spreads.inputs.values.words import name_key

COLUMNS = Preset("columns", "long", {})
# Each in the order in which it is preferred as the identifier.
FIRM_KEYS = (
    "firm_id",
    "ticker",
    "alias",
    "permno",
    "gvkey",
    "cik",
    "permco",
    "redcode",
    "simfin",
    "lei",
    "name",
)
BOND_KEYS = ("bond_id", "cusip", "cusip8", "isin", "code")
DETAILS = ("sector", "sic_code", "country", "share_class")


@dataclass
class Draft:
    sheet: Sheet
    header: Header
    title: Title
    subject: str = "shares"
    spent: set[str] = field(default_factory=set)  # concepts that one table has claimed

    @property
    def names(self) -> Names:
        return self.sheet.names(self.title.text)

    def concept_at(self, position: int) -> str | None:
        return read_heading(self.header.titles[position]).concept

    def values(self, concept: str) -> list[str]:
        return column_values(self.sheet.grid, self.header.rows, self.header.positions[concept])

    def identifiers(self) -> list[str]:
        """What the rows are about, by a column, the title or the file's name."""
        if concept := self.header.first(*BOND_KEYS, "ticker"):
            return self.values(concept)
        if self.header.has(*FIRM_KEYS):
            return []
        stated = [self.title.facts[c] for c in (*BOND_KEYS, "ticker") if c in self.title.facts]
        words = telling_words(self.sheet.file.stem)
        listed = [w for w in [*words, self.sheet.grid.sheet or ""] if self.sheet.around.is_bond(w)]
        return stated[:1] or listed[:1] or [" ".join(words)]

    def cds_columns(self) -> dict[int, str]:
        """By position, the tenor of each column such as `CDS 5Y` or `Spread10y`."""
        found = {}
        is_hinted = hints.subject_of(self.names.every) == "cds"
        for position, title in enumerate(self.header.titles):
            tenor, rest = hints.split_tenor(title)
            if numbered := re.fullmatch(r"(?i)(px|cds|spread)[ _]?([1-9]|10|15|20|30)", title):
                tenor, rest = f"{numbered[2]}y", numbered[1]
            concept = read_heading(rest).concept
            is_quote = concept in ("spread_bps", "price") or not read_heading(rest).bare.strip(" _")
            is_cds = concept == "cds_spread" or (is_quote and is_hinted)
            values = column_values(self.sheet.grid, self.header.rows, position)
            if tenor and is_cds and mostly(values, is_number):
                found[position] = tenor
        return found

    def snapshot_date(self) -> str | None:
        """The one date of a sheet that has no column of dates."""
        constants = self.sheet.source.constants
        in_name = date_in_name(self.sheet.grid.sheet or "") or date_in_name(self.sheet.file.stem)
        return constants.get("date") or constants.get("period_end") or self.title.date or in_name

    def plan(self, table: str, concepts: dict[str, str]) -> Plan:
        """`concepts` gives each column's concept. Those that the sheet lacks are passed over."""
        reading = self.sheet.reading(table)
        plan = Plan(reading, COLUMNS, self.header.rows, {}, [{}], title_facts=self.title)
        named = {name: name for name in reading.file.source.columns}
        keys = list(map(name_key, self.header.titles))
        for name, concept in (concepts | named).items():
            formula = reading.file.source.columns.get(name)
            if self.header.has(concept) and (not formula or named_cells(name, formula, keys)):
                self.add(plan, name, concept)
            elif name in named:
                raise lacks_named_column(
                    reading.file.source.columns[name], name, self.header.titles
                )
        if table not in ("rates", "fx_rates"):
            add_keys(plan, self.header, self.title, is_bond=self.subject == "bond")
        return plan

    def add(self, plan: Plan, name: str, concept: str, **how: Any) -> None:
        position, heading = self.header.positions[concept], self.header.headings[concept]
        if heading.is_net_flow:
            how |= {"scale": -1, "is_net_flow": True}
        plan.fields[name] = Field([self.header.titles[position]], **how)
        plan.groups[0][name] = position
        terms = self.header.terms.items()
        plan.groups[0] |= {
            t: p for t, p in terms if t.startswith((f"{name}_plus", f"{name}_minus", f"{name}_per"))
        }

    def finish(self, plan: Plan) -> Plan | None:
        """Adds the identifier and date. None if a required column is still lacking."""
        table, reading = plan.reading.table, plan.reading
        if table.date_column in table.key and table.date_column not in plan.columns:
            if concept := self.header.first("date", "period_end"):
                plan.fields[table.date_column] = Field()
                for group in plan.groups:
                    group[table.date_column] = self.header.positions[concept]
            else:
                self._fill_date(plan)
        fill_identifiers(plan)
        plan.fields = reading.fields(plan.fields)
        headings = [
            self.header.titles[p] for g in plan.groups for p in g.values() if isinstance(p, int)
        ]
        complete_market_facts(plan, [*headings, *self.names.every])
        missing = [name for group in plan.groups for name in plan.complete(group)]
        return plan if not missing or plan.open_facts or table.name == "firms" else None

    def _fill_date(self, plan: Plan) -> None:
        date = self.snapshot_date()
        is_one_rate = (
            plan.reading.table.name == "rates" and len(set(self.values_of(plan, "rate_pct"))) == 1
        )
        if date is None and is_one_rate:
            date = "always"
            plan.notes.append("The one rate is used for every date.")
        if date is None:
            plan.open_facts.append(undated(plan.reading.table))
            return
        plan.fill(plan.reading.date_column, date)
        if date != "always" and plan.reading.date_column not in plan.reading.file.source.constants:
            plan.notes.append(f"The date {date} is taken from the title or the name.")

    def values_of(self, plan: Plan, name: str) -> list[str]:
        return column_values(self.sheet.grid, self.header.rows, int(plan.groups[0][name]))


def add_keys(plan: Plan, header: Header, title: Title, is_bond: bool) -> None:
    """Notes every column, and every fact of the title, that names or describes the rows' firm."""
    constants = plan.reading.file.under(None, plan.reading.grid.sheet).source.constants
    cells: dict[str, int | str] = dict(header.positions)
    if not header.has(*FIRM_KEYS, *BOND_KEYS):
        cells = {**title.facts, **cells}
    cells |= {name: constants[name] for name in ("firm_id", "bond_id") if name in constants}
    plan.details = {concept: cells[concept] for concept in DETAILS if concept in cells}
    plan.firm_keys = {concept: cells[concept] for concept in FIRM_KEYS if concept in cells}
    securities = {concept: cells[concept] for concept in BOND_KEYS if concept in cells}
    if is_bond:
        plan.bond_keys = securities
        terms = [header.first(*FIRM_KEYS), "coupon_pct", header.first("maturity_date")]
        if not securities and all(term in header.positions for term in terms):
            # Without a code, a bond is known by its issuer, coupon and maturity.
            plan.bond_keys = {
                f"term{n}": header.positions[str(term)] for n, term in enumerate(terms)
            }
    else:
        plan.firm_keys |= {c: cell for c, cell in securities.items() if c != "bond_id"}
    # The tickers of bonds and CDS are not always those of the shares.
    is_credit = is_bond or plan.reading.table.name == "cds_quotes"
    if is_credit and "ticker" in plan.firm_keys and "alias" not in plan.firm_keys:
        plan.firm_keys["alias"] = plan.firm_keys.pop("ticker")


def fill_identifiers(plan: Plan) -> None:
    """Shows the best identifier in its column, for linking to replace, or the file's name."""
    table = plan.reading.table
    bond, firm = (next(iter(keys.values()), None) for keys in (plan.bond_keys, plan.firm_keys))
    if "alias" in plan.firm_keys and "firm_id" not in plan.firm_keys:
        firm = plan.firm_keys["alias"]
    cells = {"bond_id": bond, "firm_id": firm, "index_id": firm if table.name != "firms" else None}
    for name, cell in cells.items():
        if name not in table.columns or name in plan.columns:
            continue
        if cell is not None or (name == "firm_id" and (bond is not None or table.name == "bonds")):
            for group in plan.groups:
                group[name] = "" if cell is None else cell
        elif name == plan.reading.id_column:
            plan.fields[name] = replace(plan.fields.get(name, Field()), from_file_name=True)
