"""Which files of a data folder feed which input table, and under which settings."""

import hashlib
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from pathlib import Path

from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.schema import TABLES
from credit_spreads.inputs.sources import SOURCES_FILE, Source, read_sources
from credit_spreads.inputs.values.words import name_key

SUFFIXES = (".csv", ".tsv", ".txt", ".parquet", ".xlsx", ".xlsm", ".xls")
SYNTHETIC_MARKER = "SYNTHETIC.txt"
NOT_DATA = (SYNTHETIC_MARKER, SOURCES_FILE, "README.md")


@dataclass(frozen=True)
class InputFile:
    table: str | None  # None for a file that feeds no table
    path: Path
    name: str  # relative to the data folder
    source: Source = field(default_factory=Source)

    @property
    def stem(self) -> str:
        return _stem(self.path.name) or self.path.stem


def sha256(path: Path) -> str:
    try:
        with path.open("rb") as stream:
            return hashlib.file_digest(stream, "sha256").hexdigest()
    except OSError as error:
        raise InputError(f"{path}: cannot be read: {error.strerror}") from None


def list_files(folder: Path) -> list[InputFile]:
    """One entry per file, table and sheet named, in name order."""
    if not folder.is_dir():
        raise InputError(f"{folder}: the data folder does not exist")
    common, entries = read_sources(folder)
    names = {path.relative_to(folder).as_posix(): path for path in _files_under(folder)}
    found = []
    for name, path in names.items():
        if name not in NOT_DATA:
            sources = _sources_of(name, common, [e for e in entries if _matches(name, e)])
            found += [
                InputFile(source.table, path, name, source) for source in sources or [Source()]
            ]
    for entry in entries:
        if not any(file.table and _matches(file.name, entry) for file in found):
            raise InputError(
                f"{SOURCES_FILE}: {entry.files!r} matches no file of an input table. "
                "Check the pattern, or set `table`"
            )
    if not any(file.table for file in found):
        raise InputError(
            f"{folder}: holds no input table. Expected a file such as <table>.csv or a folder "
            f"<table>/, where <table> is one of: {', '.join(TABLES)}"
        )
    return found


def _sources_of(name: str, common: Source, entries: list[Source]) -> list[Source]:
    """An entry without a table or sheet applies to every table and sheet the file is read for."""
    sources = []
    for table in dict.fromkeys(filter(None, [_placed_in(name), *(e.table for e in entries)])):
        own = [entry for entry in entries if entry.table in (None, table)]
        for sheet in dict.fromkeys(e.sheet for e in own if e.sheet) or [None]:
            source = common.updated(Source(table=table))
            for entry in own:
                if entry.sheet in (None, sheet):
                    entry.check_against(TABLES[table])
                    source = source.updated(entry)
            sources.append(source)
    return sources


def _matches(name: str, entry: Source) -> bool:
    return name == entry.files or fnmatchcase(name.lower(), entry.files.lower())


def _placed_in(name: str) -> str | None:
    """The table that the file, or its top folder, is named after."""
    top, in_folder, _ = name.partition("/")
    if (stem := _stem(name)) is None:
        return None
    return {name_key(table): table for table in TABLES}.get(name_key(top if in_folder else stem))


def _stem(name: str) -> str | None:
    name = name[:-3] if name.lower().endswith(".gz") else name
    return next((name[: -len(end)] for end in SUFFIXES if name.lower().endswith(end)), None)


def _files_under(folder: Path, inside: frozenset[Path] = frozenset()) -> list[Path]:
    """Leaves out hidden files, Excel's lock files, and links that lead in a circle."""
    if folder.resolve() in inside:
        return []
    entries = sorted(path for path in folder.iterdir() if not path.name.startswith((".", "~$")))
    return [
        file
        for entry in entries
        for file in (
            _files_under(entry, inside | {folder.resolve()}) if entry.is_dir() else [entry]
        )
    ]
