"""The files of a data folder and of its zips, each with what its place and sources.yml say."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path, PurePosixPath

from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.formats.content import Allowance, Content, zip_members
from credit_spreads.inputs.schema import TABLES, Table
from credit_spreads.inputs.sources import SOURCES_FILE, Settings, Source
from credit_spreads.inputs.values.words import name_key

SUFFIXES = (".csv", ".tsv", ".txt", ".parquet", ".xlsx", ".xlsm", ".xls")
OTHER_DATA_SUFFIXES = (".dta", ".json", ".xlsb", ".ods", ".tab", ".dat", ".psv", ".pq")
SYNTHETIC_MARKER = "SYNTHETIC.txt"
TRADES = "bond_trades"  # the one table that tables.yml does not define
NOT_DATA = (SYNTHETIC_MARKER, SOURCES_FILE, "README.md")
# Made by tools, and often huge. A build's own folders are among them.
_TOOL_FOLDER = re.compile(r"__MACOSX|__pycache__|node_modules|site-packages|renv")
_TOOL_MARKERS = ("pyvenv.cfg", "work.duckdb", "conda-meta")


@dataclass(frozen=True)
class InputFile:
    name: str  # relative to the data folder; a zip counts as a folder
    content: Content | None = None  # None for a table that we make
    entries: tuple[Source, ...] = ()
    source: Source = field(default_factory=Source)  # for one table and sheet; see `under`
    problem: str | None = None  # why a zip was not opened

    @property
    def stem(self) -> str:
        last = PurePosixPath(self.name)
        return _stem(last.name) or last.stem

    @property
    def folders(self) -> list[str]:
        """The nearest first."""
        parts = PurePosixPath(self.name).parts[-2::-1]
        return [re.sub(r"(?i)\.zip$", "", part) for part in parts]

    @property
    def has_data_suffix(self) -> bool:
        return _stem(self.name) is not None or self.name.lower().endswith(".gz")

    @property
    def placed_in(self) -> str | None:
        """The table that the file, or its top folder, is named after."""
        top, in_folder, _ = self.name.partition("/")
        if (stem := _stem(self.name)) is None:
            return None
        if top.lower().endswith(".zip"):
            top = top[:-4]
        return {name_key(table): table for table in TABLES}.get(
            name_key(top if in_folder else stem)
        )

    def is_named(self, table: str) -> bool:
        return name_key(table) in map(name_key, [self.stem, *self.folders])

    @property
    def stated_tables(self) -> list[str]:
        named = [self.placed_in, *(entry.table for entry in self.entries)]
        return list(dict.fromkeys(filter(None, named)))

    def sheets_for(self, table: str) -> list[str]:
        """The sheets that sources.yml picks for a table, if any."""
        own = (entry for entry in self.entries if entry.table in (None, table))
        return list(dict.fromkeys(entry.sheet for entry in own if entry.sheet))

    def under(self, table: Table | None, sheet: str | None) -> "InputFile":
        """With the settings that hold for one sheet, and for one table if it is known."""
        source = self.source
        for entry in self.entries:
            if entry.table in (None, table and table.name) and entry.sheet in (None, sheet):
                source = source.updated(entry)
        source = source.named_by(self.stem, sheet)
        return replace(self, source=source.within(table) if table else source)


def list_files(folder: Path, settings: Settings, work: Path) -> list[InputFile]:
    """In name order. Zips may be unpacked into `work`."""
    common = Source(identifiers=settings.identifiers)
    found = [
        replace(
            file, entries=tuple(e for e in settings.entries if e.matches(file.name)), source=common
        )
        for path in files_under(folder)
        if (name := path.relative_to(folder).as_posix()) not in NOT_DATA
        for file in _unzipped(_printable(name), Content(path, work), Allowance(), depth=1)
    ]
    for entry in settings.entries:
        if not any(entry.matches(file.name) for file in found):
            raise InputError(f"{SOURCES_FILE}: {entry.files!r} matches no file. Check the pattern")
    return found


def files_under(folder: Path, inside: frozenset[Path] = frozenset()) -> list[Path]:
    """Leaves out hidden files, lock files, tools' folders, and links that lead in a circle."""
    is_tools = _TOOL_FOLDER.fullmatch(folder.name) or any(
        (folder / m).exists() for m in _TOOL_MARKERS
    )
    if folder.resolve() in inside or (inside and is_tools):
        return []
    entries = sorted(path for path in folder.iterdir() if not _is_hidden(path.name))
    return [
        file
        for entry in entries
        for file in (files_under(entry, inside | {folder.resolve()}) if entry.is_dir() else [entry])
        if file.is_file() or file.is_symlink()  # a pipe would never end
    ]


def _unzipped(name: str, content: Content, allowance: Allowance, depth: int) -> Iterator[InputFile]:
    if not name.lower().endswith(".zip"):
        yield InputFile(name, content)
        return
    try:
        members = zip_members(content, allowance, depth)
    except InputError as error:
        yield InputFile(name, content, problem=str(error))
        return
    for inner, member in members.items():
        parts = [part for part in inner.split("/") if part not in (".", "..")]
        if not any(_is_hidden(part) or _TOOL_FOLDER.fullmatch(part) for part in parts):
            yield from _unzipped(f"{name}/{inner}", member, allowance, depth + 1)


def _is_hidden(name: str) -> bool:
    return name.startswith((".", "~$"))


def _printable(name: str) -> str:
    return name.encode(errors="replace").decode()


def _stem(name: str) -> str | None:
    name = name[:-3] if name.lower().endswith(".gz") else name
    ends = (end for end in SUFFIXES + OTHER_DATA_SUFFIXES if name.lower().endswith(end))
    return next((name[: -len(end)] for end in ends), None)
