"""Which files of a data folder belong to which input table."""

import hashlib
from dataclasses import dataclass
from pathlib import Path

from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.schema import TABLES

SUFFIXES = (".csv.gz", ".csv", ".tsv", ".txt", ".parquet", ".xlsx", ".xls")
SYNTHETIC_MARKER = "SYNTHETIC.txt"


@dataclass(frozen=True)
class InputFile:
    table: str | None  # None for a file that belongs to no table
    path: Path
    name: str  # relative to the data folder

    def sha256(self) -> str:
        try:
            with self.path.open("rb") as stream:
                return hashlib.file_digest(stream, "sha256").hexdigest()
        except OSError as error:
            raise InputError(f"{self.name}: cannot be read: {error.strerror}") from None


def list_files(folder: Path) -> list[InputFile]:
    """Every file in a table's folder, and everything else at the top level, in name order."""
    if not folder.is_dir():
        raise InputError(f"{folder}: the data folder does not exist")
    found = []
    for entry in _visible(folder):
        table = entry.name.lower() if entry.is_dir() else _stem(entry)
        if table not in TABLES:
            if entry.name != SYNTHETIC_MARKER:
                found.append(InputFile(None, entry, entry.name))
            continue
        for path in _files_under(entry):
            name = path.relative_to(folder).as_posix()
            found.append(InputFile(table if _stem(path) else None, path, name))
    if not any(file.table for file in found):
        raise InputError(
            f"{folder}: holds no input table. Expected <table>.csv, <table>.parquet or a folder "
            f"<table>/, where <table> is one of: {', '.join(TABLES)}"
        )
    return found


def _visible(folder: Path) -> list[Path]:
    """Leaves out hidden files and the lock files that Excel keeps beside an open workbook."""
    return sorted(path for path in folder.iterdir() if not path.name.startswith((".", "~$")))


def _files_under(entry: Path) -> list[Path]:
    if not entry.is_dir():
        return [entry]
    return [file for child in _visible(entry) for file in _files_under(child)]


def _stem(path: Path) -> str | None:
    name = path.name.lower()
    return next((name.removesuffix(end) for end in SUFFIXES if name.endswith(end)), None)
