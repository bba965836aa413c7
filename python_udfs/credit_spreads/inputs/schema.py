"""The input tables as objects, read from `tables.yml`."""

import re
from dataclasses import dataclass, field
from importlib.resources import files
from typing import Any

from credit_spreads.package_data import read_yaml
from credit_spreads.pricing.registry import REGISTRY


@dataclass(frozen=True)
class Column:
    name: str
    type: str
    required: bool = False
    strict: bool = False
    options: list[str | int] = field(default_factory=list)
    words: dict[str, float] = field(default_factory=dict)
    min: float | None = None
    above: float | None = None
    max: float | None = None
    refers_to: str | None = None
    synonyms: dict[str, str] = field(default_factory=dict)
    is_ratio: bool = False
    is_amount: bool = False
    is_outflow: bool = False
    lies_ahead: bool = False
    is_internal: bool = False

    @property
    def is_numeric(self) -> bool:
        return self.type in ("number", "integer")

    @property
    def unit(self) -> str | None:
        """For a rate or ratio: bps, percent or decimal."""
        if self.name.endswith(("_bps", "_pct")):
            return "bps" if self.name.endswith("_bps") else "percent"
        return "decimal" if self.is_ratio else None

    def meant(self, text: str) -> str | None:
        """The word that this text is, or is a synonym of."""
        patterns = ((word, f"{re.escape(word)}|{others}") for word, others in self.synonyms.items())
        return next((word for word, one in patterns if re.fullmatch(one, text, re.I)), None)


@dataclass(frozen=True)
class Rule:
    column: str
    when: str
    reason: str


@dataclass(frozen=True)
class Table:
    name: str
    key: list[str]
    columns: dict[str, Column]
    rules: list[Rule]
    one_of: list[str] = field(default_factory=list)
    needed_for: str | None = None
    strict: bool = False
    settings: bool = False
    prefers_firm_currency: bool = False

    @property
    def public(self) -> dict[str, Column]:
        """The columns that a user's file may hold."""
        return {name: column for name, column in self.columns.items() if not column.is_internal}

    @property
    def date_column(self) -> str:
        return "period_end" if "period_end" in self.key else "date"

    def rejects_row(self, column: Column) -> bool:
        """Whether a bad cell in this column takes its row with it."""
        return self.strict or column.strict or column.required


def _table(name: str, spec: dict[str, Any]) -> Table:
    columns = {key: Column(key, **column) for key, column in spec.pop("columns").items()}
    rules = [Rule(**rule) for rule in spec.pop("rules", [])]
    return Table(name=name, columns=columns, rules=rules, **spec)


_SPECS = read_yaml(files(__package__) / "tables.yml")
_SPECS["tables"]["scenarios"]["columns"]["model"]["options"] = sorted(REGISTRY)
TABLES = {name: _table(name, spec) for name, spec in _SPECS["tables"].items()}
