"""Puts open questions to the user, each with the line of sources.yml that answers it."""

import glob
import json
import os
import re
from collections.abc import Iterator
from itertools import count, takewhile
from pathlib import Path

from credit_spreads.inputs.findings import Question
from credit_spreads.inputs.sources import FORMAT_VERSION, SOURCES_FILE, Source

MAX_PROPOSALS = 15
DRAFT_START = f"""\
# Each question has an example answer below it. Correct that, and remove the # before it.
version: {FORMAT_VERSION}
"""


def answer_line(question: Question, pattern: str | None = None) -> str:
    if question.file is None:
        return question.setting
    sheet = f", sheet: {_quoted(question.sheet)}" if question.sheet else ""
    return f"- {{files: {_quoted(pattern or question.file)}{sheet}, {question.setting}}}"


def describe_questions(questions: list[Question], names: list[str]) -> Iterator[str]:
    grouped = grouped_questions(questions, names)
    proposals = [pair for pair in grouped if pair[1].startswith("identifiers")]
    for text, line in [pair for pair in grouped if pair not in proposals] + proposals[
        :MAX_PROPOSALS
    ]:
        yield text
        yield f"    {line}"
    if len(proposals) > MAX_PROPOSALS:
        yield f"... and {len(proposals) - MAX_PROPOSALS:,} more links to confirm."
    if grouped:
        yield f"Put each answer, corrected, in {SOURCES_FILE}; those with - go under `sources:`."
        yield "`credit-spreads check --draft` writes them all into a new file."


def write_draft(folder: Path, questions: list[Question], names: list[str]) -> Path:
    """Every answer is commented out, so that an unread draft changes nothing."""
    sections: dict[str, list[str]] = {"": [], "identifiers:": [], "sources:": []}
    for text, line in grouped_questions(questions, names):
        comment = " ".join(re.sub(r"[^\S ]|[\x00-\x1f\x7f-\x9f]", " ", text).split())
        if line.startswith("identifiers"):
            sections["identifiers:"] += [f"  # {comment}", f"  # {line.partition('{')[2][:-1]}"]
        elif line.startswith("-"):
            sections["sources:"] += [f"  # {comment}", f"  # {line}"]
        else:
            sections[""] += [f"# {comment}", f"# {line}"]
    parts = [
        "\n".join(filter(None, [head, *lines])) + "\n" for head, lines in sections.items() if lines
    ]
    free = (
        folder / (f"sources.draft{n if n > 1 else ''}.yml" if n else SOURCES_FILE) for n in count()
    )
    path = next(path for path in free if not os.path.lexists(path))
    with path.open("x", encoding="utf-8") as stream:
        stream.write("\n".join([DRAFT_START, *parts]))
    return path


def grouped_questions(questions: list[Question], names: list[str]) -> list[tuple[str, str]]:
    """A folder's files with one question are asked about once, if a pattern fits just them."""
    alike: dict[object, list[Question]] = {}
    for question in sorted(questions, key=lambda question: not question.holds_back):
        wording = re.sub(r"[\d,.]*\d|'[^']*'", "", question.text)
        folder = (question.file or question.setting).rpartition("/")[0]
        is_shared = (
            question.file and "YYYY" not in question.setting and " ID}" not in question.setting
        )
        key = (wording, question.setting, question.sheet, folder if is_shared else question.file)
        alike.setdefault(key, []).append(question)
    found = []
    for own in alike.values():
        files = [str(question.file) for question in own]
        start, end = _shared_start(files), _shared_start([file[::-1] for file in files])[::-1]
        pattern = f"{glob.escape(start)}*{glob.escape(end)}"
        if len(own) > 1 and set(filter(Source(pattern).matches, names)) == set(files):
            found.append(
                (f"{pattern} ({len(own)} files): {own[0].text}", answer_line(own[0], pattern))
            )
        else:
            found += [(f"{q.file}: {q.text}" if q.file else q.text, answer_line(q)) for q in own]
    return found


def _shared_start(texts: list[str]) -> str:
    columns = takewhile(lambda letters: len(set(letters)) == 1, zip(*texts, strict=False))
    return "".join(letters[0] for letters in columns)


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)
