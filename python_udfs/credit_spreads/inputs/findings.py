"""What a survey of a folder has to tell its owner."""

from typing import NamedTuple


class Skipped(NamedTuple):
    file: str
    sheet: str | None
    reason: str


class Question(NamedTuple):
    text: str
    setting: str  # as it goes into sources.yml
    file: str | None = None  # None for a setting at the top level
    sheet: str | None = None  # only where the file's other sheets are not concerned
    holds_back: bool = False  # whether data is left out until it is answered
