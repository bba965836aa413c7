"""Surveys and loads the input files, for `models/raw`."""

import shutil
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import duckdb
import pyarrow as pa

from credit_spreads import __version__
from credit_spreads.inputs.errors import InputError, naming
from credit_spreads.inputs.folder import SYNTHETIC_MARKER, InputFile
from credit_spreads.inputs.formats.content import Content
from credit_spreads.inputs.questions import grouped_questions
from credit_spreads.inputs.schema import TABLES
from credit_spreads.inputs.sources import SOURCES_FILE
from credit_spreads.inputs.survey import Survey, survey_folder
from credit_spreads.locations import data_folder, work_folder
from credit_spreads.slow_imports import library

Relation = duckdb.DuckDBPyRelation

_TEXTS = ("table_name", "file", "sheet", "sha256", "needed_for", "finding", "message", "folder")
FILES_SCHEMA = pa.schema(
    [(name, pa.string()) for name in _TEXTS]
    + [("is_demo", pa.bool_()), ("max_rejected_share", pa.float64()), ("version", pa.string())]
)
# One survey serves all the raw models of a run.
_surveys: dict[Path, Survey] = {}
_surveying = threading.Lock()


def list_input_files(session: duckdb.DuckDBPyConnection, settings: Relation) -> Relation:
    """A row per file and table, per table, and per skipped file or question. Writes the demo."""
    firms, seed, has_premia, max_rejected_share = settings.project(
        "demo_firms, demo_seed, demo_premia, max_rejected_share"
    ).fetchall()[0]
    with _without_traceback():
        if (folder := data_folder()) is None:
            folder = work_folder(session) / "demo_market"
            library("credit_spreads.demo.market").write_demo_market(folder, firms, seed, has_premia)
        _surveys.clear()
        rows = list(_describe(_survey(session, folder)))
    build = {
        "folder": str(folder),
        "is_demo": (folder / SYNTHETIC_MARKER).exists(),
        "max_rejected_share": max_rejected_share,
        "version": __version__,
    }
    return session.from_arrow(pa.Table.from_pylist([row | build for row in rows], FILES_SCHEMA))


def read_input(
    session: duckdb.DuckDBPyConnection, table: str, input_files: Relation, **referenced: Relation
) -> Relation:
    folder, max_rejected_share = input_files.project("folder, max_rejected_share").fetchall()[0]
    with _without_traceback():
        survey = _survey(session, Path(folder))
        rows, errors = survey.load(session, table, referenced, max_rejected_share)
        if errors:
            more = f" ({len(errors)} files of {table} fail; `credit-spreads check` lists them)"
            raise InputError(f"{next(iter(errors.values()))}{more if len(errors) > 1 else ''}")
    return rows


def read_trades(session: duckdb.DuckDBPyConnection, input_files: Relation) -> Relation:
    with _without_traceback():
        return _survey(session, _folder(input_files)).read_trades(session)


def list_cusips(session: duckdb.DuckDBPyConnection, input_files: Relation) -> Relation:
    return session.from_arrow(_survey(session, _folder(input_files)).bond_cusips())


def _folder(input_files: Relation) -> Path:
    return Path(input_files.project("folder").fetchall()[0][0])


def _survey(session: duckdb.DuckDBPyConnection, folder: Path) -> Survey:
    with _surveying:
        if folder not in _surveys:
            unzipped = work_folder(session) / "unzipped"
            shutil.rmtree(unzipped, ignore_errors=True)
            _surveys[folder] = survey_folder(folder, unzipped)
        return _surveys[folder]


def _describe(survey: Survey) -> Iterator[dict[str, object]]:
    read: dict[tuple[str | None, str], InputFile] = {
        (plan.reading.table.name, plan.reading.file.name): plan.reading.file
        for plan in survey.plans
    }
    for file, table, note in survey.wrds_notes():
        read[table, file.name] = file
        yield {"file": file.name, "finding": "reading_note", "message": note}
    for (table, name), file in read.items():
        with naming(name):
            yield {
                "table_name": table,
                "file": name,
                "sha256": file.content and file.content.sha256,
            }
    if (path := survey.folder / SOURCES_FILE).is_file():
        yield {"file": SOURCES_FILE, "sha256": Content(path, survey.folder).sha256}
    for own in TABLES.values():
        yield {"table_name": own.name, "needed_for": own.needed_for}
    for skipped, sheet, reason in survey.skipped:
        yield {"file": skipped, "sheet": sheet, "finding": "skipped_file", "message": reason}
    names = [file.name for file in survey.files]
    for text, line in grouped_questions(survey.questions, names):
        finding = "proposed_link" if line.startswith("identifiers") else "question"
        yield {"finding": finding, "message": f"{text} Answer in {SOURCES_FILE}, as in: {line}"}


@contextmanager
def _without_traceback() -> Iterator[None]:
    """dbt prints a model's whole traceback; a problem in a user's file needs only its message."""
    try:
        yield
    except InputError as error:
        raise InputError(str(error)) from None
