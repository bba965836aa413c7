"""Loads a large library when it is first needed, which many builds and commands never do."""

import importlib
import threading
from typing import Any

# SciPy's packages import each other, so two threads at once could each get one half made.
_importing = threading.RLock()


def library(name: str) -> Any:
    with _importing:
        return importlib.import_module(name)
