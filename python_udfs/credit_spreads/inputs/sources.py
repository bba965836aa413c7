"""`sources.yml`: what users say about files that cannot say it themselves."""

import codecs
import math
import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field, fields, replace
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any

import yaml

from credit_spreads.inputs.errors import InputError, SettingError, naming
from credit_spreads.inputs.formats import limits
from credit_spreads.inputs.layouts.preset import PRESETS
from credit_spreads.inputs.schema import TABLES, Column, Table
from credit_spreads.inputs.values import currencies, words
from credit_spreads.inputs.values.dates import DATE_ORDERS, DATE_ORIGINS
from credit_spreads.inputs.values.numbers import DECIMAL_MARKS, MULTIPLES, RATIOS, TENORS

SOURCES_FILE = "sources.yml"
FORMAT_VERSION = "1"
AMOUNTS = "amounts"  # in `units`, every column of money
BY_COLUMN = ("columns", "constants", "units", "scale", "values")
_BARE_CONSTANTS = ("date", "currency")


@dataclass(frozen=True)
class Source:
    """One entry. Every value is text, so that 007 and NO stay as they were typed."""

    files: str = ""
    table: str | None = None
    sheet: str | None = None
    layout: str | None = None
    value: str | None = None
    across: str | None = None
    date_order: str | None = None
    date_origin: str | None = None
    decimal: str | None = None
    encoding: str | None = None
    separator: str | None = None
    from_file_name: str | None = None
    from_sheet_name: str | None = None
    priority: str | None = None
    look_ahead: str | None = None
    skip: str | None = None
    missing: list[str] = field(default_factory=list)
    columns: dict[str, str] = field(default_factory=dict)
    constants: dict[str, str] = field(default_factory=dict)
    units: dict[str, str] = field(default_factory=dict)
    scale: dict[str, str] = field(default_factory=dict)
    identifiers: dict[str, str] = field(default_factory=dict)
    values: dict[str, dict[str, str]] = field(default_factory=dict)
    keep: dict[str, list[str]] = field(default_factory=dict)
    drop: dict[str, list[str]] = field(default_factory=dict)

    def matches(self, name: str) -> bool:
        """A zip's name stands for all that it holds."""
        zips = [name[: found.end() - 1] for found in re.finditer(r"(?i)\.zip/", name)]
        pattern = self.files.lower()
        # As in a shell, **/ may stand for no folder at all.
        return any(
            own == self.files or fnmatchcase(own.lower(), either)
            for own in [name, *zips]
            for either in (pattern, pattern.replace("**/", ""))
        )

    def updated(self, later: "Source") -> "Source":
        """With whatever a later entry sets."""
        changes = {
            name: getattr(self, name) | value if isinstance(value, dict) else value
            for name, value in vars(later).items()
            if value
        }
        return replace(self, **changes)

    def within(self, table: Table) -> "Source":
        """Only what concerns this table, under its own column names."""
        own: dict[str, Any] = {
            setting: {
                column: value
                for name, value in getattr(self, setting).items()
                if (column := column_meant(name, table))
            }
            for setting in BY_COLUMN
        }
        if amounts := self.units.get(AMOUNTS):
            own["units"][AMOUNTS] = amounts
        own |= {
            setting: getattr(self, setting) if getattr(self, setting) in table.public else None
            for setting in ("value", "across")
        }
        return replace(self, table=table.name, **own)

    def named_by(self, stem: str, sheet: str | None) -> "Source":
        """With the constants that the file's and the sheet's names give."""
        constants = dict(self.constants)
        for template, name in ((self.from_file_name, stem), (self.from_sheet_name, sheet)):
            if template:
                if name is None or not (found := _template(template).fullmatch(name)):
                    raise SettingError(
                        f"its name {name!r} does not fit {template!r} in sources.yml"
                    )
                constants |= found.groupdict()
        return replace(self, constants=constants)

    def is_on(self, switch: str) -> bool:
        return bool(words.boolean(getattr(self, switch) or ""))

    def check_against(self, tables: Iterable[Table]) -> None:
        columns = {name: column for table in tables for name, column in table.public.items()}
        columns |= {"date": columns["period_end"]} if "period_end" in columns else {}
        named = [name for setting in BY_COLUMN for name in getattr(self, setting)]
        for template in filter(None, (self.from_file_name, self.from_sheet_name)):
            named += _template(template).groupindex
        for name in filter(None, [*named, self.value, self.across]):
            if name != AMOUNTS or name not in self.units:
                _one_of("the column", name, columns)
        for name in (self.units.keys() | self.scale.keys()) & columns.keys():
            if not columns[name].is_numeric:
                raise InputError(f"{name} is not a number, so it has no unit or scale")
        for name, unit in self.units.items():
            _one_of(f"the unit of {name}", unit, _units_of(columns.get(name)))


@dataclass(frozen=True)
class Settings:
    """The whole file."""

    entries: list[Source] = field(default_factory=list)
    identifiers: dict[str, str] = field(default_factory=dict)
    currency: str | None = None
    constant_rate_pct: str | None = None


def column_meant(name: str, table: Table) -> str | None:
    """A statement's `date` is its period_end."""
    column = table.date_column if name == "date" else name
    return column if column in table.public else None


def _units_of(column: Column | None) -> Collection[str]:
    if column and column.name.endswith("_years"):
        return TENORS
    return RATIOS if column and column.unit else MULTIPLES


def _template(text: str) -> re.Pattern[str]:
    """In `prices_{firm_id}_*`, braces name a column and a star stands for anything."""
    parts = re.split(r"\{([a-z_]+)\}", text)
    if (
        len(parts) == 1
        or len(set(parts[1::2])) < len(parts[1::2])
        or len(parts) + text.count("*") > 9
    ):
        raise InputError(f"{text!r} should name a few columns, once each, as in 'px_{{firm_id}}'")
    pattern = "".join(
        f"(?P<{part}>.+?)" if place % 2 else re.escape(part).replace(r"\*", ".*")
        for place, part in enumerate(parts)
    )
    return re.compile(pattern, re.IGNORECASE)


class _Loader(yaml.BaseLoader):
    def construct_mapping(self, node: Any, deep: bool = False) -> Any:
        """YAML would silently keep the last of two equal keys."""
        mapping = super().construct_mapping(node, deep)
        if len(mapping) < len(node.value):
            raise InputError(f"a key is repeated in the block at line {node.start_mark.line + 1}")
        return mapping


def read_settings(folder: Path) -> Settings:
    path = folder / SOURCES_FILE
    if not path.is_file():
        return Settings()
    with naming(SOURCES_FILE):
        limits.enforce("size in bytes", path.stat().st_size, limits.MAX_SOURCES_BYTES)
        try:
            document = yaml.load(path.read_bytes(), _Loader) or {}
        except (yaml.YAMLError, RecursionError) as error:
            raise InputError(
                f"is not valid YAML in UTF-8: {' '.join(str(error).split())}"
            ) from None
        if not isinstance(document, dict):
            raise InputError("should start with `currency:`, `sources:` or `identifiers:`")
        for key in document:
            _one_of(
                "the key",
                key,
                ("version", "currency", "constant_rate_pct", "identifiers", "sources"),
            )
        if document.get("version", FORMAT_VERSION) != FORMAT_VERSION:
            raise InputError(
                f"has a version that this release cannot read; it reads {FORMAT_VERSION}"
            )
        entries = document.get("sources") or []
        if not isinstance(entries, list):
            raise InputError("`sources` should be a list, each entry starting with `- files:`")
        identifiers = document.get("identifiers") or {}
        _check_shape("identifiers", identifiers)
        return Settings([_source(entry) for entry in entries], identifiers, *_defaults(document))


def _defaults(document: dict[str, Any]) -> tuple[str | None, str | None]:
    currency, rate = document.get("currency"), document.get("constant_rate_pct")
    if currency is not None and not (currency := currencies.currency(str(currency))):
        raise InputError("`currency` should be the three-letter code of a whole unit, such as USD")
    if rate is not None and not re.fullmatch(r"-?\d\d?(\.\d+)?", str(rate)):
        raise InputError("`constant_rate_pct` should be a number, such as 2.5")
    if rate is not None and currency is None:
        raise InputError("`constant_rate_pct` needs `currency`")
    return currency, rate


def _source(entry: object) -> Source:
    if not isinstance(entry, dict) or not isinstance(entry.get("files"), str):
        raise InputError("each entry needs `files`, a name or pattern")
    with naming(f"entry {entry['files']!r}"):
        entry = _written_in_full(entry)
        for key, value in entry.items():
            _one_of("the setting", key, [setting.name for setting in fields(Source)])
            _check_shape(key, value)
        source = Source(**entry)
        options: dict[str, Collection[str]] = {
            "table": TABLES,
            "layout": PRESETS,
            "date_order": DATE_ORDERS,
            "date_origin": DATE_ORIGINS,
            "decimal": DECIMAL_MARKS,
        }
        for key in options.keys() & entry.keys():
            _one_of(key, entry[key], options[key])
        for key in {"look_ahead", "skip"} & entry.keys():
            if words.boolean(entry[key]) is None:
                raise InputError(f"{key} should be true or false")
        if source.separator and len(source.separator) != 1:
            raise InputError('separator should be one character, such as ";" or "\\t"')
        if not re.fullmatch(r"-?[0-9]{1,6}", source.priority or "0"):
            raise InputError("priority should be a whole number")
        source.check_against([TABLES[source.table]] if source.table else TABLES.values())
        try:
            if not all(0 < abs(float(factor)) < math.inf for factor in source.scale.values()):
                raise ValueError
            "".encode(source.encoding or "utf-8")
            return replace(source, encoding=source.encoding and codecs.lookup(source.encoding).name)
        except ValueError:
            raise InputError("each scale should be a number other than 0") from None
        except LookupError:
            raise InputError(f"encoding {source.encoding!r} is unknown") from None


def _written_in_full(entry: dict[str, Any]) -> dict[str, Any]:
    """Without the short forms `date: ...`, `units: millions` and `keep: {Type: Bond}`."""
    entry = dict(entry)
    if bare := {name: entry.pop(name) for name in _BARE_CONSTANTS if name in entry}:
        _check_shape("constants", entry.get("constants", {}))
        entry["constants"] = entry.get("constants", {}) | bare
    if isinstance(entry.get("units"), str):
        entry["units"] = {AMOUNTS: entry["units"]}
    for key in ("keep", "drop"):
        if isinstance(entry.get(key), dict):
            entry[key] = {k: [v] if isinstance(v, str) else v for k, v in entry[key].items()}
    return entry


def _check_shape(key: str, value: object) -> None:
    def holds(whole: object, kinds: tuple[type, ...]) -> bool:
        if not kinds or not isinstance(whole, kinds[0]):
            return not kinds and isinstance(whole, str)
        parts: Any = whole.values() if isinstance(whole, dict) else whole
        return all(holds(part, kinds[1:]) for part in parts)

    nested: dict[str, tuple[type, ...]] = {
        "values": (dict, dict),
        "keep": (dict, list),
        "drop": (dict, list),
    }
    outer = type(getattr(Source(), key))
    kinds = nested.get(key, (outer,) if outer in (dict, list) else ())
    shapes: dict[tuple[type, ...], str] = {
        (): "a single value",
        (list,): "a list",
        (dict,): "a map of name: value",
        (dict, list): "a map of heading: values",
        (dict, dict): "a map of column: {as written: as meant}",
    }
    if not holds(value, kinds):
        raise InputError(f"{key} should be {shapes[kinds]}")


def _one_of(what: str, value: str, options: Collection[str]) -> None:
    if value not in options:
        raise InputError(f"{what} {value!r} is not one of: {', '.join(options)}")
