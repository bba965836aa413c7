"""Reads the package's own YAML files."""

from importlib.resources.abc import Traversable
from typing import Any

import yaml

# The C parser is ten times as quick, where PyYAML has it.
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


def read_yaml(file: Traversable) -> Any:
    return yaml.load(file.read_bytes(), _LOADER)
