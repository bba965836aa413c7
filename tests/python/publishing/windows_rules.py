"""Runs a script under Windows' rules for open files: python windows_rules.py HOLDER SCRIPT ...

A file that this process or the process HOLDER has open, under any name, cannot be renamed,
replaced or deleted, and an open database cannot be opened again.
"""

import os
import runpy
import sys
from contextlib import suppress
from pathlib import Path

from credit_spreads.publishing import warehouse_file


def is_open(path):
    for process in ("self", holder):
        for descriptor in Path(f"/proc/{process}/fd").iterdir():
            with suppress(OSError):
                if descriptor.samefile(path):
                    return True
    return False


def enforce(event, arguments):
    count = {"os.rename": 2, "os.remove": 1, "open": 1}.get(event, 0)
    for path in arguments[:count]:
        is_watched = isinstance(path, str | os.PathLike) and ".duckdb" in Path(path).name
        if is_watched and is_open(path):
            raise PermissionError(13, "The file is being used by another process", str(path))


if __name__ == "__main__":
    holder, sys.argv = sys.argv[1], sys.argv[2:]
    warehouse_file.IS_WINDOWS = True
    sys.addaudithook(enforce)
    runpy.run_path(sys.argv[0], run_name="__main__")
