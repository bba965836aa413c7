"""TRACE messages, typed and in one spelling. They are too many for the other tables' checks.

A row whose cells cannot be read keeps its place, with the first such cell as its problem.
"""

import re
from collections.abc import Iterator
from itertools import islice

import duckdb

from credit_spreads.inputs.errors import naming
from credit_spreads.inputs.formats.content import decoding_errors
from credit_spreads.inputs.formats.grid import SAMPLE_ROWS
from credit_spreads.inputs.values.numbers import bare_number_sql, number_sql
from credit_spreads.inputs.wrds.date_order import numeric_date_format
from credit_spreads.inputs.wrds.sheets import Download
from credit_spreads.sql_text import literal

_SIZE = "entrd_vol_qt|ascii_rptd_vol_tx"
_DATES = ("trd_exctn_dt", "trd_rpt_dt", "stlmnt_dt")
_WITH_MONTH_NAMES = ("%d%b%Y", "%d-%b-%Y", "%d-%b-%y", "%d %b %Y", "%b %d, %Y")
_CLOCK, _NUMBER = r"\d\d?:\d\d:\d\d( ?[AP]M)?", re.compile(r"\d+(\.\d*)?([eE][+-]?\d+)?")
# A time that is a number x, by how large a file's are: from Excel, SAS, HHMMSS, Stata or pandas.
_SECONDS = (
    (1, "round(x * 86400)"),
    (86_400, "x"),
    (240_000, "floor(x / 1e4) * 3600 + floor(x / 100) % 100 * 60 + x % 100"),
    (864e5, "x / 1e3"),
    (864e8, "x / 1e6"),
    (float("inf"), "least(x, 864e11) / 1e9"),
)
REQUIRED = ("cusip_id", "trd_exctn_dt", "rptd_pr", _SIZE)
COSTS = {
    "trc_st": "cancellations and corrections count as trades",
    "msg_seq_nb": "cancelled and corrected trades cannot be found, and stay in",
    "orig_msg_seq_nb": "trades that were reversed, or before 2012 cancelled, stay in",
    "trd_exctn_tm": "trades have no order within the day, and there is no Amihud measure",
    "asof_cd": "reversals before 2012 count as trades",
    "rpt_side_cd|diss_rptg_side_cd|side": "trades between dealers may count twice",
    "cntra_mp_id|contra_party_type|ascii_rptd_vol_tx": "trades between dealers count twice",
    "trd_rpt_dt|ascii_rptd_vol_tx": "the day of execution stands for that of the report",
    "wis_fl": "when-issued trades stay in",
    "spcl_trd_fl": "trades at special prices stay in",
    "days_to_sttl_ct|stlmnt_dt": "trades that settle late stay in",
}
_STATUSES = {True: "T C W G M H N I O", False: "T C W X R Y"}  # by whether the tape is Standard


def lacking(tape: Download) -> str:
    return ", ".join(name.replace("|", " or ") for name in REQUIRED if not tape.has(name))


def notes_on(tape: Download) -> list[str]:
    odd = [own for own in _first_times(tape) if not (":" in own or _NUMBER.fullmatch(own))]
    return [
        f"Read as {'Standard' if _is_standard(tape) else 'Enhanced'} TRACE.",
        *tape.costs(COSTS),
        *(f"Times such as {own!r} cannot be read, so {COSTS['trd_exctn_tm']}." for own in odd[:1]),
    ]


def _first_times(tape: Download) -> list[str]:
    records = islice(tape.records("trd_exctn_tm"), SAMPLE_ROWS)
    return [own["trd_exctn_tm"] for _, own in records if own["trd_exctn_tm"]]


def read_tapes(
    connection: duckdb.DuckDBPyConnection, tapes: list[Download]
) -> duckdb.DuckDBPyRelation:
    """Each file's rows stay together and in order. They are read when the relation is."""
    parts = [f"{_typed(_Cells(None), 'null', False)} where false"]
    for number, tape in enumerate(tapes):
        with naming(tape.file.name), decoding_errors():
            rows = tape.grid.stream(connection, tape.header_rows, f"tape_{number}")
            cells = _Cells(tape)
        parts.append(f"{_typed(cells, literal(tape.file.name), _is_standard(tape))} from {rows}")
    return connection.sql(" union all ".join(parts))


def _is_standard(tape: Download) -> bool:
    return not tape.has("entrd_vol_qt")


class _Cells:
    """SQL for a tape's cells, by WRDS's names. One that the tape lacks is NULL."""

    def __init__(self, tape: Download | None) -> None:
        self._positions = tape.positions if tape else {}
        records = tape.records(*_DATES) if tape else ()
        self._date_format = numeric_date_format(own[name] for _, own in records for name in _DATES)
        prices = islice(tape.records("rptd_pr"), SAMPLE_ROWS) if tape else ()
        numbers = filter(_NUMBER.fullmatch, _first_times(tape) if tape else ())
        self._largest_time = max(map(float, numbers), default=0)
        self._has_decimal_comma = any("," in own["rptd_pr"] for _, own in prices)

    def _columns(self, names: str) -> Iterator[str]:
        return (f"c{self._positions[n]}" for n in names.split("|") if n in self._positions)

    def has(self, names: str) -> bool:
        return any(self._columns(names))

    def text(self, names: str) -> str:
        found = list(self._columns(names)) or ["null::varchar"]
        return found[0] if len(found) == 1 else f"coalesce({', '.join(found)})"

    def code(self, names: str, usual: str) -> str:
        """Tidying every cell would take longer than all the cleaning."""
        cell = self.text(names)
        tidied = f"nullif(nullif(nullif(upper(trim({cell})), ''), 'NA'), '.')"
        return f"if({cell} is null or {_is_among(cell, usual)}, {cell}, {tidied})"

    def date(self, name: str) -> str:
        cell = self.text(name)
        formats = ["%Y%m%d", self._date_format, "%Y%m%d.0", *_WITH_MONTH_NAMES]
        return f"coalesce(try_cast({cell} as date), try_strptime({cell}, {formats})::date)"

    def time(self, name: str) -> str:
        cell = self.text(name)
        clock = f"regexp_extract(upper({cell}), '{_CLOCK}')"
        in_text = f"try_strptime({clock}, ['%H:%M:%S', '%I:%M:%S %p', '%I:%M:%S%p'])::time"
        number = f"try_cast({cell} as double)"
        seconds = next(own for limit, own in _SECONDS if self._largest_time < limit)
        counted = f"time '00:00' + to_seconds({seconds.replace('x', number)})"
        return f"coalesce(try_cast({cell} as time), {counted}, {in_text})"

    def integer(self, name: str) -> str:
        return f"try_cast({self.text(name)} as bigint)"

    def number(self, names: str) -> str:
        cell = self.text(names)
        if self._has_decimal_comma:
            return number_sql(bare_number_sql(cell), ",")
        grouped = f"case when {cell} is not null then {number_sql(f'trim({cell})', '.')} end"
        return f"coalesce(try_cast({cell} as double), {grouped})"


def _is_among(cell: str, codes: str) -> str:
    """A long IN becomes a join, and would not stop at the first and commonest code."""
    return f"({' or '.join(f'{cell} = {literal(code)}' for code in codes.split())})"


def _typed(cells: _Cells, file: str, is_standard: bool) -> str:
    cusip, size = cells.text("cusip_id"), cells.text(_SIZE)
    status = cells.code("trc_st", _STATUSES[is_standard]) if cells.has("trc_st") else "'T'"
    party = cells.code("cntra_mp_id|contra_party_type", "C D")
    if is_standard or not cells.has("cntra_mp_id"):
        party = f"coalesce({party}, if(side = 'D', 'D', 'C'))"
    checks = [
        ("cusip_id", "cusip is null", "is empty"),
        ("cusip_id", f"strlen({cusip}) > 9 and strlen(trim({cusip})) > 9", "is no CUSIP"),
        ("trd_exctn_dt", "date is null", "is no date"),
        (
            "trc_st",
            f"status is null or not {_is_among('status', _STATUSES[is_standard])}",
            "is an unknown status",
        ),
        ("rptd_pr", "price is null or not price between 1e-9 and 1000", "is no price"),
        (_SIZE, "size is null or not size between 1e-9 and 1e12", "is no size"),
    ]
    # A cancellation may come without the trade's price or size.
    is_trade = "and status not in ('C', 'H', 'N')"
    problems = " ".join(
        f"when ({test}) {is_trade * (name in ('rptd_pr', _SIZE))} "
        f"then '{name.split('|')[is_standard and name == _SIZE]}|{reason}|' "
        f"|| coalesce({cells.text(name)}, '')"
        for name, test, reason in checks
    )
    return f"""
        select
            {file}::varchar as file,
            {is_standard} as is_standard,
            if(strlen({cusip}) = 9, upper({cusip}), lpad(nullif(upper(trim({cusip})), ''), 9, '0'))
                as cusip,
            {cells.date("trd_exctn_dt")} as date,
            {cells.time("trd_exctn_tm")} as time,
            coalesce({cells.date("trd_rpt_dt")}, date) as reported_on,
            {cells.time("trd_rpt_tm")} as reported_at,
            {cells.integer("msg_seq_nb")} as number,
            {cells.integer("orig_msg_seq_nb")} as original_number,
            {status} as status,
            {cells.code("asof_cd", "A R D X")} as as_of,
            {cells.number("rptd_pr")} as price,
            coalesce(
                {cells.number(_SIZE)},
                1e6 * try_cast(regexp_extract({size}, '(?i)^ *(\\d+)MM\\+', 1) as double)
            ) as size,
            coalesce({is_standard} and contains({size}, '+'), false) as is_capped,
            {cells.code("rpt_side_cd|diss_rptg_side_cd|side", "B S D")} as side,
            {party} as other_party,
            coalesce({cells.code("wis_fl", "Y N")} = 'Y', false) as is_when_issued,
            coalesce({cells.code("spcl_trd_fl", "Y N")} = 'Y', false) as is_special_price,
            greatest({cells.integer("days_to_sttl_ct")}, {cells.date("stlmnt_dt")} - date)
                ::integer as settlement_days,
            coalesce(price = {cells.number("yld_pt")}, false) as is_priced_at_yield,
            case {problems} end as problem
    """
