"""The error for input that stops a build."""

from collections.abc import Iterator
from contextlib import contextmanager


class InputError(Exception):
    """Names the file and the cause, in words meant for the person who owns the file."""


@contextmanager
def naming(file: str) -> Iterator[None]:
    """Put the file's name before the message of any InputError raised inside."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{file}: {error}") from None
