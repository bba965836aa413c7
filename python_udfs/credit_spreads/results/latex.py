"""Tables as LaTeX floats, for a document that loads booktabs and graphicx."""

import math
import re
import textwrap
from collections.abc import Iterator
from dataclasses import replace
from itertools import takewhile

from credit_spreads.results.table import Display, one_line

ROWS_PER_PAGE = 48  # a multiple of a regression term's lines
NUMBERS_ACROSS = 7
HEADING_WIDTH = 10
ESCAPES = str.maketrans(
    {character: "\\" + character for character in "#$%&_{}"}
    | {character: f"{{{character}}}" for character in "[]*`"}  # these act after \\, ! or ?
    | {
        "\\": r"\textbackslash{}",
        "~": r"\textasciitilde{}",
        "^": r"\textasciicircum{}",
        "<": r"\textless{}",
        ">": r"\textgreater{}",
        "|": r"\textbar{}",
    }
)


def as_latex(display: Display) -> str:
    """A table too long or too wide for a page continues in further floats."""
    floats = [_float(page, number > 0) for number, page in enumerate(_pages(display))]
    return "% Needs \\usepackage{booktabs,graphicx}\n" + "\n".join(floats)


def escape(text: str) -> str:
    return re.sub(r"-(?=-)", "-{}", one_line(text).translate(ESCAPES))


def _pages(display: Display) -> Iterator[Display]:
    """Each repeats the text columns that lead the table."""
    keys = list(takewhile(lambda n: not display.is_number[n], range(len(display.header))))
    rest = list(range(len(keys), len(display.header)))
    parts = math.ceil(len(rest) / NUMBERS_ACROSS) or 1
    for start in range(0, len(display.rows) or 1, ROWS_PER_PAGE):
        rows = display.rows[start : start + ROWS_PER_PAGE]
        for part in range(parts):
            kept = keys + rest[part * len(rest) // parts : (part + 1) * len(rest) // parts]
            yield replace(
                display,
                header=[display.header[n] for n in kept],
                rows=[[row[n] for n in kept] for row in rows],
                is_number=[display.is_number[n] for n in kept],
            )


def _float(display: Display, is_continued: bool) -> str:
    def line(cells: list[str]) -> str:
        return " & ".join(cells) + r" \\"

    sides = ["r" if is_number else "l" for is_number in display.is_number]
    caption = escape(display.title) + " (continued)" * is_continued
    lines = [
        r"\begin{table}[htbp]",
        r"\centering\footnotesize\setlength{\tabcolsep}{8pt}",  # room for the stars
        *([r"\addtocounter{table}{-1}"] if is_continued and display.title else []),
        *([rf"\caption{{{caption}}}\smallskip"] if display.title else []),
        r"\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{%",
        rf"\begin{{tabular}}{{{''.join(sides)}}}",
        r"\toprule",
        line(list(map(_heading, display.header, sides))),
        r"\midrule",
        *(line(list(map(_cell, row, sides))) for row in display.rows),
        r"\bottomrule",
        r"\end{tabular}}",
        rf"\par\smallskip\parbox{{\linewidth}}{{\scriptsize {escape(' '.join(display.notes))}}}",
        r"\end{table}",
    ]
    return "\n".join(lines) + "\n"


def _heading(text: str, side: str) -> str:
    lines = [escape(line) for line in textwrap.wrap(text, HEADING_WIDTH, break_long_words=False)]
    stacked = r"\\".join(lines)
    return (
        rf"\begin{{tabular}}[b]{{@{{}}{side}@{{}}}}{stacked}\end{{tabular}}"
        if lines[1:]
        else stacked
    )


def _cell(text: str, side: str) -> str:
    if side == "l":
        return escape(text)
    number = text.rstrip("*")
    stars = text[len(number) :]
    return escape(number).replace("-", "$-$") + (rf"\rlap{{$^{{{stars}}}$}}" if stars else "")
