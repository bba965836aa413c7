"""Looks at the start of every file in a folder, and plans how each is read and linked."""

from collections import defaultdict
from dataclasses import dataclass, field, replace
from pathlib import Path

import duckdb
import pyarrow as pa

from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.findings import Question, Skipped
from credit_spreads.inputs.folder import TRADES, InputFile, list_files
from credit_spreads.inputs.formats.grid import Grid, Row
from credit_spreads.inputs.layouts.identifiers import Identifiers
from credit_spreads.inputs.layouts.long_layout import plan_long
from credit_spreads.inputs.layouts.plan import Plan, Reading
from credit_spreads.inputs.layouts.preset import PRESETS
from credit_spreads.inputs.linking.file_names import name_by_files
from credit_spreads.inputs.linking.firms import COLUMNS, firm_rows
from credit_spreads.inputs.linking.links import Link, Links
from credit_spreads.inputs.linking.mentions import mentions_in, read_rows
from credit_spreads.inputs.linking.open_links import open_questions
from credit_spreads.inputs.linking.own_currencies import doubt_currency
from credit_spreads.inputs.linking.registry import Registry, is_firms_table
from credit_spreads.inputs.loading import Loaded, Referenced, load_plans
from credit_spreads.inputs.parallel_sheets import without_parallel_sheets
from credit_spreads.inputs.readings import Progress, Readings, open_files
from credit_spreads.inputs.recognition import descriptions
from credit_spreads.inputs.recognition.descriptions import described_bonds
from credit_spreads.inputs.recognition.recognise import recognise
from credit_spreads.inputs.recognition.sheet import Sheet, Surroundings
from credit_spreads.inputs.schema import TABLES
from credit_spreads.inputs.settings_check import check_settings_apply
from credit_spreads.inputs.sources import SOURCES_FILE, Settings, Source, read_settings
from credit_spreads.inputs.stated_sheets import plan_stated_sheets
from credit_spreads.inputs.unstated_sheets import plan_other_sheets
from credit_spreads.inputs.wrds.downloads import Wrds, take_downloads
from credit_spreads.inputs.wrds.trace import notes_on, read_tapes

DERIVED_FIRMS = "(firms worked out from the files)"
WRDS_LINKS = "(links worked out from WRDS's tables)"
DESCRIBED_BONDS = "(bonds worked out from headings)"


@dataclass
class Survey:
    folder: Path
    files: list[InputFile]
    plans: list[Plan] = field(default_factory=list)
    errors: dict[str, dict[str, InputError]] = field(default_factory=dict)  # by table, then file
    skipped: list[Skipped] = field(default_factory=list)
    questions: list[Question] = field(default_factory=list)
    registry: Registry = field(default_factory=Registry)
    wrds: Wrds = field(default_factory=Wrds)

    def read_trades(self, connection: duckdb.DuckDBPyConnection) -> duckdb.DuckDBPyRelation:
        return read_tapes(connection, self.wrds.tapes)

    def bond_cusips(self) -> pa.Table:
        """Of two bonds with one CUSIP, the first listed gets the trades."""
        ids = {bond.cusip: bond.bond_id for bond in self.registry.bonds.all[::-1] if bond.cusip}
        columns = {"cusip": list(ids), "bond_id": list(ids.values())}
        return pa.table(columns, pa.schema(dict.fromkeys(columns, pa.string())))

    def wrds_notes(self) -> list[tuple[InputFile, str | None, str]]:
        """Each file that no plan reads, with its table if it has one, and a note on it."""
        return [(own.file, TRADES, note) for own in self.wrds.tapes for note in notes_on(own)] + [
            (own.file, None, note) for own, note in self.wrds.helpers
        ]

    def load(
        self,
        connection: duckdb.DuckDBPyConnection,
        table: str,
        referenced: Referenced,
        max_rejected_share: float,
        progress: Progress = lambda _: None,
    ) -> Loaded:
        """`referenced` holds the loaded tables, and the rating scale, that this table refers to."""
        plans = [plan for plan in self.plans if plan.reading.table.name == table]
        loaded = load_plans(
            connection,
            TABLES[table],
            plans,
            self.registry,
            referenced,
            max_rejected_share,
            progress,
        )
        return loaded._replace(errors=self.errors.get(table, {}) | loaded.errors)


def survey_folder(folder: Path, work: Path, progress: Progress = lambda _: None) -> Survey:
    """Zips may be unpacked into `work`, which must outlast the loading."""
    if not folder.is_dir():
        raise InputError(f"{folder}: the data folder does not exist")
    settings = read_settings(folder)
    files = list_files(folder, settings, work)
    readings = open_files(files, progress)
    wrds = take_downloads(readings)
    plan_other_sheets(readings, plan_stated_sheets(readings, settings.currency), progress)
    check_settings_apply(settings, readings)
    survey = Survey(folder, files, errors=readings.errors, skipped=readings.skipped, wrds=wrds)
    if not (readings.plans or readings.errors or wrds.tapes or wrds.helpers):
        reasons = "; ".join(f"{own.file} {own.reason}" for own in survey.skipped[:5])
        raise InputError(
            f"{folder}: holds no input table. {reasons or 'It is empty'}. A file can also be named "
            f"after its table, one of: {', '.join(TABLES)}"
        )

    progress("Linking firms and bonds")
    name_by_files(readings.plans, readings.is_bond)
    plans = _without_copies(readings.plans, survey.skipped)
    plans = without_parallel_sheets(plans, survey.skipped)
    plans += _bonds_from_headings(plans, readings, settings)
    survey.registry = registry = Registry(plans, _read_links(plans), readings.give_up, wrds.links)
    for plan in plans:
        doubt_currency(plan, registry)
    _hold_back(survey, [plan for plan in plans if plan not in readings.given_up])
    survey.questions += open_questions(registry, settings.currency)
    if rows := firm_rows(registry, settings.currency):
        survey.plans.append(_made(DERIVED_FIRMS, "firms", [COLUMNS, *rows]))
    if rows := registry.link_bonds():
        header = ["identifier", "firm_id", "start_date", "end_date"]
        survey.plans.append(_made(WRDS_LINKS, "links", [header, *rows]))
    if settings.constant_rate_pct:
        if any(plan.reading.table.name == "rates" for plan in survey.plans):
            raise InputError(
                f"{SOURCES_FILE}: `constant_rate_pct` cannot take effect, as the folder has a curve"
            )
        header = [*TABLES["rates"].key, "rate_pct"]
        point = [settings.currency or "", "government", "always", "1", settings.constant_rate_pct]
        survey.plans.append(_made(SOURCES_FILE, "rates", [header, point]))
    return survey


def _bonds_from_headings(plans: list[Plan], readings: Readings, settings: Settings) -> list[Plan]:
    priced = [plan for plan in plans if plan.reading.table.name == "bond_prices"]
    rows = {row[0]: row for p in priced for row in described_bonds(p, readings.is_listed_bond)}
    if not rows:
        return []
    cells = enumerate([descriptions.COLUMNS, *rows.values()], 1)
    grid = Grid([Row(line, row) for line, row in cells].__iter__)
    file = InputFile(DESCRIBED_BONDS, source=Source(identifiers=settings.identifiers))
    made = recognise(Sheet(file, grid, Surroundings()))
    made[0].notes.append("Coupons and maturities are taken from the bonds' names.")
    return made[:1]


def _read_links(plans: list[Plan]) -> Links:
    """Their faults are reported when the table is loaded with the others."""
    own = [plan for plan in plans if plan.reading.table.name == "links"]
    if not own:
        return Links([])
    with duckdb.connect() as connection:
        rows = load_plans(connection, TABLES["links"], own, Registry(), {}, 1).rows
        found = (
            rows.filter("status = 'used'")
            .order("file, line")
            .project("""
            identifier, firm_id, coalesce(start_date, date '0001-01-01'),
            coalesce(end_date, date '9999-12-31'), file || ' line ' || line
        """)
        )
        return Links([Link(*row) for row in found.fetchall()])


def _hold_back(survey: Survey, plans: list[Plan]) -> None:
    """A sheet with an open fact waits for its answer. Where its table is stated, the build does."""
    sheets = defaultdict(set)
    for plan in plans:
        sheets[plan.reading.file.name].add(plan.reading.grid.sheet)
    asked: dict[tuple[str, str], dict[str | None, Question]] = defaultdict(dict)
    curves = [
        p
        for p in plans
        if p.reading.table.name == "rates" and not (p.is_flat_curve or p.open_facts)
    ]
    for plan in plans:
        if (
            plan.is_flat_curve
            and not plan.reading.is_stated
            and any(_currencies(plan) & _currencies(c) for c in curves)
        ):
            reason = "has a rate without a tenor, where another file has a curve"
            survey.skipped.append(Skipped(plan.reading.file.name, plan.reading.grid.sheet, reason))
            continue
        name, sheet, table = (
            plan.reading.file.name,
            plan.reading.grid.sheet,
            plan.reading.table.name,
        )
        if plan.open_facts and plan.reading.is_stated:
            survey.errors.setdefault(table, {})[name] = InputError(f"{name}: {plan.open_facts[0]}")
        elif table == "firms" and not is_firms_table(plan):
            survey.skipped.append(
                Skipped(name, sheet, "lists firms, and serves to describe and link them")
            )
        elif not plan.open_facts:
            survey.plans.append(plan)
        for fact in plan.open_facts + plan.doubts:
            question = Question(fact.question, fact.setting, name, sheet, fact in plan.open_facts)
            asked[name, fact.setting].setdefault(sheet, question)
    for (name, _), by_sheet in asked.items():
        own = list(by_sheet.values())
        survey.questions += (
            [own[0]._replace(sheet=None)] if by_sheet.keys() == sheets[name] else own
        )


def _currencies(plan: Plan) -> set[str]:
    return {text for mention in mentions_in(plan, read_rows(plan)) for _, text in mention.details}


def _without_copies(plans: list[Plan], skipped: list[Skipped]) -> list[Plan]:
    """A copy under another name is one only if the name says nothing of its content."""
    by_size = defaultdict(list)
    for plan in plans:
        if content := plan.reading.file.content:
            by_size[content.size, plan.reading.table.name, plan.reading.grid.sheet].append(plan)
    copies = set()
    for alike in by_size.values():
        firsts: dict[object, Plan] = {}
        for plan in (
            sorted(alike, key=lambda p: (not p.reading.is_stated, len(p.reading.file.name)))
            if len(alike) > 1
            else ()
        ):
            file = plan.reading.file
            settings = replace(file.source, files="")
            identity = (
                file.content and file.content.sha256,
                repr((plan.groups, plan.firm_keys, plan.keep, settings)),
            )
            if (
                first := firsts.setdefault(identity, plan)
            ) is not plan and not plan.reading.is_stated:
                copies.add(plan)
                entry = Skipped(file.name, None, f"is a copy of {first.reading.file.name}")
                skipped += [] if entry in skipped else [entry]
    return [plan for plan in plans if plan not in copies]


def _made(name: str, table: str, cells: list[list[str]]) -> Plan:
    rows = [Row(line, row) for line, row in enumerate(cells, 1)]
    reading = Reading(
        InputFile(name), Grid(lambda: iter(rows)), TABLES[table], Identifiers(), is_stated=False
    )
    plan = plan_long(reading, PRESETS["long"])
    assert plan is not None
    return plan
