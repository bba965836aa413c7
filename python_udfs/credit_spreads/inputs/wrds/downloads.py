"""Finds the WRDS downloads among a folder's sheets, before any is recognised on its own."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from credit_spreads.inputs.errors import InputError, naming
from credit_spreads.inputs.folder import TRADES
from credit_spreads.inputs.formats.content import decoding_errors
from credit_spreads.inputs.readings import Readings
from credit_spreads.inputs.wrds import trace
from credit_spreads.inputs.wrds.fisd import Fisd
from credit_spreads.inputs.wrds.link_tables import LinkTables
from credit_spreads.inputs.wrds.sheets import Download

_FISD_TERMS = "security_level|offering_amt|interest_frequency|redeemable|issuer_id|issue_id"
_TABLES = {"tape": "bond_prices", "issues": "bonds", "ratings": "ratings", "bond links": "bonds"}
_ACCOUNTS = "datadate|dltt|dlttq|at|atq|prc|dlyprc"
_MESSAGES = "msg_seq_nb|asof_cd|rpt_side_cd|cntra_mp_id"
_PACKED = (".zip", ".gz", ".parquet", ".dta")
_NOT_CLEANED = (
    "These are TRACE's columns, but it is not cleaned: cancelled trades and dealers' duplicates "
    "count. Download it with trc_st, unless you have cleaned it."
)


@dataclass
class Wrds:
    tapes: list[Download] = field(default_factory=list)
    links: LinkTables = field(default_factory=LinkTables)
    # The files that serve other tables, each with what it gave.
    helpers: list[tuple[Download, str]] = field(default_factory=list)


def take_downloads(readings: Readings) -> Wrds:
    """Takes them out of the sheets of `readings`, and adds the plans for FISD's."""
    stated = {table for sheet in readings.sheets for table in sheet.file.stated_tables}
    wrds, fisd, taken, others = Wrds(), Fisd(), [], []
    for sheet in readings.sheets:
        download = Download(sheet.file, sheet.grids[0])
        kind = _kind(download)
        # A folder that is laid out in our tables keeps the numbers that those give.
        is_closed = {"firms", _TABLES.get(kind or "")} <= stated and not sheet.file.stated_tables
        if kind is None or (is_closed and not sheet.file.is_named(TRADES)):
            others.append(sheet)
            if download.has("trd_exctn_dt", "rptd_pr"):
                download.grid.notes.append(_NOT_CLEANED)
        else:
            taken.append((kind, download))
            with _reading(download):
                _take(wrds, fisd, kind, download)
    readings.sheets = others
    if taken:
        _require_whole_files(readings)
    for kind, download in taken:
        with _reading(download):
            readings.plans += [fisd.bonds(download)] if kind == "issues" else []
            readings.plans += [fisd.ratings(download)] if kind == "ratings" else []
    return wrds


def _require_whole_files(readings: Readings) -> None:
    """Beside WRDS downloads, a broken file is likely another, and would leave a hole in them."""
    for skipped in readings.skipped:
        if skipped.reason.startswith("cannot be read") and skipped.file.lower().endswith(_PACKED):
            raise InputError(
                f"{skipped.file}: {skipped.reason}. Download it again, or skip it in sources.yml"
            )
    for sheet in readings.sheets:
        download = Download(sheet.file, sheet.grids[0])
        if download.has("permno|permco|gvkey"):
            with _reading(download):
                download.grid.scan(download.header)  # looks at its last line


def _kind(download: Download) -> str | None:
    file = download.file
    is_told = any(e.columns or e.layout or e.table for e in file.entries)
    has_messages = download.has("trc_st") or (download.has(_MESSAGES) and not file.stated_tables)
    if has_messages or (file.is_named(TRADES) and download.has("cusip_id", "rptd_pr")):
        is_stray = trace.lacking(download) and not file.is_named(TRADES)
        return None if is_told or is_stray else "tape"
    if is_told or download.has("firm_id|bond_id|identifier"):
        return None
    kinds = {
        "bond links": download.has("cusip|cusip_id", "permno|permco", "link_startdt|trace_startdt"),
        "accounts links": download.has("gvkey", "lpermno|lpermco") and not download.has(_ACCOUNTS),
        "ratings": download.has("issue_id|complete_cusip", "rating_type", "rating_date", "rating"),
        "issues": download.has("complete_cusip|issue_cusip", "maturity", _FISD_TERMS)
        and not download.has("date|trd_exctn_dt"),
        "issuers": download.has("issuer_id", "sic_code") and not download.has("maturity"),
        "redemption terms": download.has("issue_id", "make_whole|callable")
        and not download.has("maturity"),
    }
    return next((kind for kind, fits in kinds.items() if fits), None)


def _take(wrds: Wrds, fisd: Fisd, kind: str, download: Download) -> None:
    if kind == "tape":
        _take_tape(wrds, download)
    elif kind == "bond links":
        wrds.helpers.append((download, wrds.links.add_bonds(download)))
    elif kind == "accounts links":
        wrds.helpers.append((download, wrds.links.add_accounts(download)))
    elif kind != "ratings":
        fisd.learn(download)
        if kind != "issues":
            wrds.helpers.append((download, f"Gives FISD's {kind} to its file of issues."))


def _take_tape(wrds: Wrds, tape: Download) -> None:
    if missing := trace.lacking(tape):
        raise InputError(f"holds TRACE messages, but lacks {missing}")
    wrds.tapes.append(tape)


@contextmanager
def _reading(download: Download) -> Iterator[None]:
    """Results would be wrong without any one of these files, so a fault stops the build."""
    with naming(download.file.name), decoding_errors():
        yield
