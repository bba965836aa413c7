"""Tables as terminal text, Markdown and CSV."""

import csv
import io
import re
import textwrap
from itertools import zip_longest

from credit_spreads.results.table import Display, Table, one_line

LINE_WIDTH = 100
FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "\n")


def column_widths(display: Display) -> list[int]:
    """Headings wrap, and cells do not."""
    return [
        max([1, *map(len, one_line(heading).split()), *(len(r[position]) for r in display.rows)])
        for position, heading in enumerate(display.header)
    ]


def as_text(display: Display, line_width: int = LINE_WIDTH) -> str:
    rows = [[one_line(cell) for cell in row] for row in display.rows]
    widths = column_widths(display)
    headings = [
        textwrap.wrap(one_line(heading), width, break_on_hyphens=False)[::-1]
        for heading, width in zip(display.header, widths, strict=True)
    ]

    def line(cells: list[str]) -> str:
        columns = zip(cells, widths, display.is_number, strict=True)
        return "  ".join(c.rjust(w) if right else c.ljust(w) for c, w, right in columns).rstrip()

    header = [list(words) for words in zip_longest(*headings, fillvalue="")][::-1]
    body = [line(row) for row in [*header, ["-" * width for width in widths], *rows]]
    title = textwrap.fill(display.title, line_width)
    notes = textwrap.fill(one_line(" ".join(display.notes)), line_width)
    return _paragraphs(title, "\n".join(body if rows or not notes else []), notes)


def as_markdown(display: Display) -> str:
    def line(cells: list[str]) -> str:
        return f"| {' | '.join(cells)} |"

    body = [
        line([escape_markdown(cell) for cell in display.header]),
        line(["---:" if right else "---" for right in display.is_number]),
        *(line([escape_markdown(cell) for cell in row]) for row in display.rows),
    ]
    notes = escape_markdown(" ".join(display.notes))
    return _paragraphs(escape_markdown(display.title), "\n".join(body), notes)


def escape_markdown(text: str) -> str:
    # An underscore within a word is no emphasis.
    return re.sub(r"[\\`*\[\]<>&|~$]|(?<![^\W_])_|_(?![^\W_])", r"\\\g<0>", one_line(text))


def as_csv(table: Table) -> str:
    """Text that a spreadsheet would run as a formula gets a leading apostrophe."""
    stream = io.StringIO()
    csv.writer(stream).writerows(
        [
            f"'{c}" if isinstance(c, str) and c.lstrip(" ").startswith(FORMULA_STARTS) else c
            for c in row
        ]
        for row in [table.columns, *table.rows]
    )
    return stream.getvalue()


def _paragraphs(*parts: str) -> str:
    return "\n\n".join(filter(None, parts)) + "\n"
