"""Opens each file of a folder, and gives each sheet its plans or the reason why it has none."""

from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

from credit_spreads.inputs.errors import InputError, naming
from credit_spreads.inputs.findings import Skipped
from credit_spreads.inputs.folder import InputFile
from credit_spreads.inputs.formats.content import decoding_errors
from credit_spreads.inputs.formats.grid import Grid
from credit_spreads.inputs.formats.opening import open_sheets
from credit_spreads.inputs.layouts.identifiers import Identifiers
from credit_spreads.inputs.layouts.plan import Plan
from credit_spreads.inputs.linking.file_names import tickers_in
from credit_spreads.inputs.linking.keys import Key, bond_key, cusip_of
from credit_spreads.inputs.linking.mentions import Mention, mentions_in, read_rows
from credit_spreads.inputs.recognition.recognise import plan_stated, recognise
from credit_spreads.inputs.recognition.sheet import NotInput, Sheet, Surroundings
from credit_spreads.inputs.schema import TABLES
from credit_spreads.inputs.sources import Settings, Source
from credit_spreads.inputs.values.securities import is_isin
from credit_spreads.inputs.values.words import name_key

Sheets = list[list[Grid]]


class Readings:
    def __init__(
        self, files: list[InputFile], settings: Settings, progress: Callable[[str], None]
    ) -> None:
        self.plans: list[Plan] = []
        self.skipped: list[Skipped] = []
        self.errors: dict[str, dict[str, InputError]] = {}  # by table, then file
        self.given_up: set[Plan] = set()
        self.common = Source(identifiers=settings.identifiers)
        self._bonds: set[Key] = set()
        self._around = Surroundings(currency=settings.currency, is_bond=self.is_bond)
        self._sheets: dict[str, Sheets] = {}
        for number, file in enumerate(files, 1):
            progress(f"Opening file {number} of {len(files)}")
            self._open(file)
        opened = [file for file in files if file.name in self._sheets]
        for table in sorted(TABLES, key=lambda name: name not in ("firms", "bonds")):
            for file in opened:
                if table in file.stated_tables:
                    self._read_as(file, table)
            if table in ("firms", "bonds"):
                self._learn_identifiers(table)
        self._recognise_rest(opened, progress)

    def is_bond(self, text: str) -> bool:
        """Eurobonds' ISINs start with XS, and bonds' CUSIPs have letters in their issue number."""
        cusip = cusip_of("code", text.upper())
        if cusip and not cusip[6:8].isdigit():
            return True
        return self.is_listed_bond(text) or (text[:2] == "XS" and is_isin(text))

    def is_listed_bond(self, text: str) -> bool:
        return bond_key("code", text) in self._bonds

    def give_up(self, plan: Plan, error: InputError) -> None:
        """On a file whose start looked sound."""
        self.plans = [own for own in self.plans if own is not plan]
        self.given_up.add(plan)
        stated = [plan.reading.table.name] * plan.reading.is_stated
        self._fail(plan.reading.file, plan.reading.grid.sheet, stated, error)

    def _fail(
        self, file: InputFile, sheet: str | None, tables: list[str], error: InputError
    ) -> None:
        for table in tables:
            self.errors.setdefault(table, {})[file.name] = InputError(f"{file.name}: {error}")
        if not tables:
            self.skipped.append(Skipped(file.name, sheet, str(error)))

    def _open(self, file: InputFile) -> None:
        source = file.source
        for entry in file.entries:
            source = source.updated(entry)
        try:
            if any(entry.is_on("skip") and not entry.sheet for entry in file.entries):
                self.skipped.append(Skipped(file.name, None, "is skipped by sources.yml"))
            elif file.problem:
                raise InputError(file.problem)
            elif file.content is None or not (file.has_data_suffix or file.stated_tables):
                raise InputError("is no data file, by its ending")
            else:
                with decoding_errors():
                    sheets = open_sheets(file.content, file.name, source.encoding, source.separator)
                    self._sheets[file.name] = [_readable(grids) for grids in sheets]
        except InputError as error:
            self._fail(file, None, file.stated_tables, error)

    def _read_as(self, file: InputFile, table: str) -> None:
        sheets, wanted = self._sheets[file.name], file.sheets_for(table)
        names = [grids[0].sheet for grids in sheets]
        plans, failures = [], []
        for missing in (name for name in wanted if name not in names):
            own = (
                f"Its sheets: {', '.join(filter(None, names))}" if names[0] else "It is no workbook"
            )
            self._fail(file, None, [table], InputError(f"has no sheet {missing!r}. {own}"))
            return
        for grids in sheets:
            if (wanted and grids[0].sheet not in wanted) or self._is_skipped(file, grids[0].sheet):
                continue
            own_failures = []
            for grid in grids:
                try:
                    with decoding_errors():
                        plans.append(plan_stated(Sheet(file, grid, self._around, table)))
                    break
                except InputError as error:
                    own_failures.append((grid, error))
            else:
                failures.append(own_failures[0])
        self.plans += plans
        if plans and not wanted:
            plans[0].notes += [
                f"Sheet {g.sheet} is not read as {table}: it {e}." for g, e in failures
            ]
        elif len(failures) > 1:
            self._fail(
                file,
                None,
                [table],
                InputError(". ".join(f"Sheet {g.sheet} {e}" for g, e in failures)),
            )
        elif failures:
            self._fail(file, None, [table], failures[0][1])

    def _is_skipped(self, file: InputFile, sheet: str | None) -> bool:
        return any(entry.is_on("skip") and entry.sheet == sheet for entry in file.entries)

    def _mentions(self, table: str) -> list[Mention]:
        found: list[Mention] = []
        for plan in [plan for plan in self.plans if plan.reading.table.name == table]:
            try:
                with decoding_errors():
                    found += mentions_in(plan, read_rows(plan))
            except InputError as error:
                self.give_up(plan, error)
        return found

    def _learn_identifiers(self, table: str) -> None:
        """Those of the user's own firms and bonds may head a column or name a file."""
        mentions = self._mentions(table)
        own = [names for m in mentions if (names := m.firm if table == "firms" else m.bond)]
        named = [
            (name_key(dict(names)["name"]), names[0][1]) for names in own if "name" in dict(names)
        ]
        uses = Counter(key for key, _ in set(named))
        identifiers = Identifiers(
            frozenset(names[0][1] for names in own), {k: v for k, v in named if uses[k] == 1}
        )
        self._around = replace(
            self._around, identifiers=self._around.identifiers | {TABLES[table].key[0]: identifiers}
        )
        if table == "firms":
            indices = (text for m in mentions for name, text in m.details if name == "index_id")
            self._around.identifiers["index_id"] = Identifiers(frozenset(indices))
        self._bonds.update(bond_key(*pair) for mention in mentions for pair in mention.bond)

    def _recognise_rest(self, files: list[InputFile], progress: Callable[[str], None]) -> None:
        """Twice where the first round has found bonds that a sheet asked about, or no share prices."""
        # A folder that is laid out in our tables keeps the numbers that those give.
        is_laid_out = bool(self._around.identifiers["firm_id"].known)
        given = {
            p.reading.table.name for p in self.plans if len(p.reading.grid.head) > p.header_rows
        }
        stated = {(p.reading.file.name, p.reading.grid.sheet) for p in self.plans}
        waiting = [
            (file, grids)
            for file in files
            if not (is_laid_out and file.stated_tables and not self._is_misplaced(file))
            for grids in self._sheets[file.name]
            if not any(e.table and e.sheet in (None, grids[0].sheet) for e in file.entries)
            and len(grids[0].head) > 1
        ]
        outcomes, asked = [], []
        for number, (file, grids) in enumerate(waiting, 1):
            progress(f"Recognising sheet {number} of {len(waiting)}")
            asked.append(texts := [])
            around = replace(
                self._around, is_bond=lambda text, own=texts: own.append(text) or self.is_bond(text)
            )
            outcomes.append(self._recognise(file, grids, around))
        found = [plan for outcome in outcomes if isinstance(outcome, list) for plan in outcome]
        known = self.plans
        self._learn_bonds([plan for plan in found if plan.reading.table.name == "bonds"])
        unnamed = [p for p in found if any(f.setting.startswith("value") for f in p.open_facts)]
        has_prices = any(
            p.columns & {"close", "adjusted_close"}
            and p.reading.table.name == "equity_prices"
            and p not in unnamed
            for p in known + found
        )
        others = (
            []
            if has_prices or len(unnamed) != 1
            else [p for p in known + found if p not in unnamed]
        )
        around = replace(
            self._around, unpriced=frozenset(t.upper() for p in others for t in tickers_in(p))
        )
        for (file, grids), outcome, texts in zip(waiting, outcomes, asked, strict=True):
            if any(map(self.is_bond, texts)) or (
                isinstance(outcome, list) and outcome[0] in unnamed
            ):
                outcome = self._recognise(file, grids, around)
            is_read = (file.name, grids[0].sheet) in stated
            self._accept(file, grids[0].sheet, outcome, is_read, given if is_laid_out else set())
        listed = {own.file for own in self.skipped} | {p.reading.file.name for p in self.plans}
        self.skipped += [
            Skipped(f.name, None, "has no rows")
            for f in files
            if f.name not in listed and not f.stated_tables
        ]

    def _learn_bonds(self, plans: list[Plan]) -> None:
        for plan in plans:
            cells = [(concept, p) for concept, p in plan.bond_keys.items() if isinstance(p, int)]
            with suppress(InputError), decoding_errors():  # linking reports it
                positions = [position for _, position in cells]
                for row in (
                    plan.reading.grid.distinct(plan.header_rows, plan.width, positions)
                    if cells
                    else ()
                ):
                    self._bonds.update(
                        bond_key(c, text)
                        for (c, _), text in zip(cells, row, strict=True)
                        if text and not c.startswith("term")
                    )

    def _is_misplaced(self, file: InputFile) -> bool:
        return file.name in self.errors.get(file.placed_in or "", {})

    def _recognise(
        self, file: InputFile, grids: list[Grid], around: Surroundings
    ) -> list[Plan] | str:
        if self._is_skipped(file, grids[0].sheet):
            return "is skipped by sources.yml"
        reasons = []
        for grid in grids:
            try:
                with decoding_errors():
                    return recognise(Sheet(file, grid, around))
            except NotInput as reason:
                reasons.append(str(reason))
            except InputError as error:
                if (
                    "sources.yml names" in str(error)
                    or "` names" in str(error)
                    or " in sources.yml" in str(error)
                    and any(e.from_file_name or e.from_sheet_name or e.layout for e in file.entries)
                ):
                    with naming(file.name):
                        raise
                reasons.append(str(error))
        return reasons[0]

    def _accept(
        self,
        file: InputFile,
        sheet: str | None,
        outcome: list[Plan] | str,
        is_read: bool,
        given: set[str],
    ) -> None:
        table, is_in_folder = file.placed_in or "", "/" in file.name
        if self._is_misplaced(file) and not any(entry.table for entry in file.entries):
            others = [] if isinstance(outcome, str) else [p.reading.table.name for p in outcome]
            if others and table not in others and not is_in_folder:
                self.errors[table][file.name] = InputError(
                    f"{self.errors[table][file.name]}. It would load as {others[0]}"
                )
                return
            # An owner's folder may bear a table's name and hold anything.
            is_prose = isinstance(outcome, str) and _is_prose(self._sheets[file.name][0][0])
            if not is_in_folder or table in others or not (others or is_prose):
                return
            del self.errors[table][file.name]
            given = set()
        if isinstance(outcome, str):
            self.skipped += [] if is_read else [Skipped(file.name, sheet, outcome)]
            return
        for plan in outcome:
            name = plan.reading.table.name
            if is_read and (name in file.stated_tables or name == "firms"):
                continue
            if name in given and not (name == "firms" and plan.preset.name != "long"):
                reason = f"holds {name}, which files under that name give. Set `table: {name}` for it to add it"
                self.skipped.append(Skipped(file.name, sheet, reason))
            else:
                self.plans.append(plan)


def _readable(grids: list[Grid]) -> list[Grid]:
    """A file may fall apart under one separator and not under another."""
    sound, errors = [], []
    for grid in grids:
        try:
            sound += [grid] * bool(grid.head)
        except InputError as error:
            errors.append(error)
    if not sound:
        raise errors[0] if errors else InputError("is empty")
    return sound


def _is_prose(grid: Grid) -> bool:
    lines = [(grid.separator or " ").join(row.cells) for row in grid.head]
    return sum(line.count(" ") for line in lines) > 3 * sum(len(row.cells) - 1 for row in grid.head)
