"""`sources.yml`: what users say about files that cannot say it themselves."""

import codecs
import math
from collections.abc import Collection
from dataclasses import dataclass, field, fields, replace
from pathlib import Path
from typing import Any

import yaml

from credit_spreads.inputs.errors import InputError, naming
from credit_spreads.inputs.formats import limits
from credit_spreads.inputs.layouts.preset import PRESETS
from credit_spreads.inputs.schema import TABLES, Table
from credit_spreads.inputs.values.dates import DATE_ORDERS
from credit_spreads.inputs.values.numbers import DECIMAL_MARKS, MULTIPLES, RATIOS

SOURCES_FILE = "sources.yml"
FORMAT_VERSION = "1"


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
    decimal: str | None = None
    encoding: str | None = None
    separator: str | None = None
    missing: list[str] = field(default_factory=list)
    columns: dict[str, str] = field(default_factory=dict)
    constants: dict[str, str] = field(default_factory=dict)
    units: dict[str, str] = field(default_factory=dict)
    scale: dict[str, str] = field(default_factory=dict)
    identifiers: dict[str, str] = field(default_factory=dict)

    def updated(self, later: "Source") -> "Source":
        """With whatever a later entry sets."""
        changes = {
            name: getattr(self, name) | value if isinstance(value, dict) else value
            for name, value in vars(later).items()
            if value
        }
        return replace(self, **changes)

    def check_against(self, table: Table) -> None:
        named = [*self.columns, *self.constants, *self.units, *self.scale, self.value, self.across]
        with naming(f"{SOURCES_FILE}, entry {self.files!r}"):
            for name in filter(None, named):
                _one_of(f"the {table.name} column", name, table.columns)
            for name in [*self.units, *self.scale]:
                if table.columns[name].type not in ("number", "integer"):
                    raise InputError(f"{name} is not a number, so it has no unit or scale")
            for name, unit in self.units.items():
                _one_of(
                    f"the unit of {name}", unit, RATIOS if table.columns[name].unit else MULTIPLES
                )


class _Loader(yaml.BaseLoader):
    def construct_mapping(self, node: Any, deep: bool = False) -> Any:
        """YAML would silently keep the last of two equal keys."""
        mapping = super().construct_mapping(node, deep)
        if len(mapping) < len(node.value):
            raise InputError(f"a key is repeated in the block at line {node.start_mark.line + 1}")
        return mapping


def read_sources(folder: Path) -> tuple[Source, list[Source]]:
    """The settings common to all files, and the entries."""
    path = folder / SOURCES_FILE
    if not path.is_file():
        return Source(), []
    with naming(SOURCES_FILE):
        limits.enforce("size in bytes", path.stat().st_size, limits.MAX_SOURCES_BYTES)
        try:
            document = yaml.load(path.read_bytes(), _Loader) or {}
        except (yaml.YAMLError, RecursionError) as error:
            raise InputError(
                f"is not valid YAML in UTF-8: {' '.join(str(error).split())}"
            ) from None
        if not isinstance(document, dict):
            raise InputError("should start with `sources:` or `identifiers:`")
        for key in document:
            _one_of("the key", key, ("version", "identifiers", "sources"))
        if document.get("version", FORMAT_VERSION) != FORMAT_VERSION:
            raise InputError(
                f"has a version that this release cannot read; it reads {FORMAT_VERSION}"
            )
        entries = document.get("sources") or []
        if not isinstance(entries, list):
            raise InputError("`sources` should be a list, each entry starting with `- files:`")
        common = _source({"files": "*", "identifiers": document.get("identifiers") or {}})
        return common, [_source(entry) for entry in entries]


def _source(entry: object) -> Source:
    if not isinstance(entry, dict) or not isinstance(entry.get("files"), str):
        raise InputError("each entry needs `files`, a name or pattern")
    with naming(f"entry {entry['files']!r}"):
        for key, value in entry.items():
            _one_of("the setting", key, [setting.name for setting in fields(Source)])
            _check_shape(key, value)
        source = Source(**entry)
        options: dict[str, Collection[str]] = {
            "table": TABLES,
            "layout": PRESETS,
            "date_order": DATE_ORDERS,
            "decimal": DECIMAL_MARKS,
        }
        for key in options.keys() & entry.keys():
            _one_of(key, entry[key], options[key])
        if source.separator and len(source.separator) != 1:
            raise InputError('separator should be one character, such as ";" or "\\t"')
        try:
            if not all(0 < abs(float(factor)) < math.inf for factor in source.scale.values()):
                raise ValueError
            "".encode(source.encoding or "utf-8")
            return replace(source, encoding=source.encoding and codecs.lookup(source.encoding).name)
        except ValueError:
            raise InputError("each scale should be a number other than 0") from None
        except LookupError:
            raise InputError(f"encoding {source.encoding!r} is unknown") from None


def _check_shape(key: str, value: object) -> None:
    expected = type(getattr(Source(), key))
    shapes: dict[type, str] = {dict: "a map of name: value", list: "a list"}
    shape = shapes.get(expected, "a single value")
    parts = (
        value.values() if isinstance(value, dict) else value if isinstance(value, list) else [value]
    )
    is_right_kind = isinstance(value, expected if expected in (dict, list) else str)
    if not is_right_kind or not all(isinstance(part, str) for part in parts):
        raise InputError(f"{key} should be {shape}")


def _one_of(what: str, value: str, options: Collection[str]) -> None:
    if value not in options:
        raise InputError(f"{what} {value!r} is not one of: {', '.join(options)}")
