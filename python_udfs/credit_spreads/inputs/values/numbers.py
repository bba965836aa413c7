"""Numbers with either decimal mark, thousands separators and units, as SQL."""

from dataclasses import dataclass

from credit_spreads.inputs.errors import OpenFact
from credit_spreads.sql_text import literal

DECIMAL_MARKS = {"point": ".", "comma": ","}
MULTIPLES = {
    "units": 1.0,
    "thousands": 1e3,
    "millions": 1e6,
    "billions": 1e9,
    "trillions": 1e12,
    "ten_thousands": 1e4,
    "lakhs": 1e5,
    "crores": 1e7,
    "hundred_millions": 1e8,
}
TENORS = {"years": 1.0, "months": 1 / 12, "days": 1 / 365}
RATIOS = {"decimal": 1.0, "percent": 1e-2, "bps": 1e-4}
# A mark proved by fewer cells than this, beside many that read the other way, may be a typo.
MIN_PROOF_SHARE = 0.05

_OTHER = {".": ",", ",": "."}
_PLAIN = r"[+-]?(\d+(\{0}\d*)?|\{0}\d+)([eE][+-]?\d+)?"
_GROUPED = r"[+-]?[1-9]\d{{0,2}}((\{1}\d{{3}})+|( \d{{3}})+)(\{0}\d*)?"


def bare_number_sql(text: str) -> str:
    """Without a currency sign or unit, with plain spaces and a plain minus."""
    plain = f"translate({text}, '\u2212\u2013\u00a0\u202f\u2009''\u2019', '--     ')"
    stripped = rf"trim(regexp_replace({plain}, '[$€£]\s*|\s*(%|bps?)\s*$', '', 'gi'))"
    signed = rf"regexp_replace({stripped}, '^\((.*)\)$|^(\d.*)-$', '-\1\2')"
    return rf"if(regexp_full_match({text}, '-?[0-9.,]*'), {text}, {signed})"


def number_sql(bare: str, mark: str) -> str:
    """The value of a bare number, or NULL."""
    digits = f"replace(replace(replace({bare}, '{_OTHER[mark]}', ''), ' ', ''), ',', '.')"
    return f"case when {_reads(bare, mark)} then try_cast({digits} as double) end"


def unit_sql(text: str, column_unit: str | None, stated_scale: str) -> str:
    """The factor to the column's unit. A cell that ends in % or bp overrules the file's unit."""
    percent, bps = (
        f"{RATIOS[unit] / RATIOS[column_unit]}" if column_unit else "null"
        for unit in ("percent", "bps")
    )
    return f"""case
        when contains({text}, '%') then {percent}::double
        when contains(lower({text}), 'bp') then {bps}::double
        else {stated_scale}
    end"""


@dataclass(frozen=True)
class Evidence:
    """How many cells read only with a decimal point or comma, and how many read with both."""

    point: int = 0
    comma: int = 0
    either_with_point: int = 0  # 1.234
    either_with_comma: int = 0  # 1,234

    @staticmethod
    def sql(bare: str) -> str:
        point, comma = _reads(bare, "."), _reads(bare, ",")
        has_point, has_comma = f"contains({bare}, '.')", f"contains({bare}, ',')"
        kind = f"""case
            when not ({has_point} or {has_comma}) then null
            when {point} then case when not {comma} then 0 when {has_point} then 2 else 3 end
            when {comma} then 1
        end"""
        return f"[{', '.join(f'count(*) filter ({kind} = {number})' for number in range(4))}]"

    def __add__(self, other: "Evidence") -> "Evidence":
        return Evidence(*map(sum, zip(vars(self).values(), vars(other).values(), strict=True)))

    def proved_mark(self) -> str | None:
        if self.point > self.comma and self.point >= MIN_PROOF_SHARE * self.either_with_comma:
            return "."
        if self.comma > self.point and self.comma >= MIN_PROOF_SHARE * self.either_with_point:
            return ","
        return None


def decide_mark(column: str, own: Evidence, whole_file: Evidence, separator: str | None) -> str:
    """By the column's own cells, then the file's, then the convention that goes with the file."""
    if mark := own.proved_mark() or whole_file.proved_mark():
        return mark
    if separator == ";" and not own.either_with_point:
        return ","
    if separator != ";" and not own.either_with_comma:
        return "."
    example = "1.234" if separator == ";" else "1,234"
    raise OpenFact(
        f"Is the decimal mark a point or a comma, in numbers like {example} in {column}?",
        "decimal: point",
    )


def _reads(bare: str, mark: str) -> str:
    pattern = f"{_PLAIN}|{_GROUPED}".format(mark, _OTHER[mark])
    return f"regexp_full_match({bare}, {literal(pattern)})"
