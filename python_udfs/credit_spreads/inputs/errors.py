"""What is wrong with a user's input, or open about it."""

from collections.abc import Iterator
from contextlib import contextmanager


class InputError(Exception):
    """Names the file and the cause, in words meant for the person who owns the file."""


class SettingError(InputError):
    """sources.yml says something of a file that the file does not bear out."""


class OpenFact(InputError):
    """A file cannot be read until its owner answers a question."""

    def __init__(self, question: str, setting: str) -> None:
        super().__init__(f"{question} Set `{setting}` for this file in sources.yml")
        self.question, self.setting = question, setting


@contextmanager
def naming(file: str) -> Iterator[None]:
    """Put the file's name before the message of any InputError raised inside."""
    try:
        yield
    except InputError as error:
        error.args = (f"{file}: {error}",)
        raise
