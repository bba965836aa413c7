"""Tables keep their numbers, and users' text stays text, in every format."""

import csv
import datetime as dt
import io
import shutil
import subprocess

import openpyxl
import pytest

from credit_spreads.results.analyses import list_analyses
from credit_spreads.results.formats import render
from credit_spreads.results.table import Table

NAMES = [
    "=1+1",
    "<b>A&B</b>",
    "50%_{x}",
    "@x",
    "[a]|b\\c",
    "a\nb\x1b[2J",
    "<r>x</r>",
    "{=1}",
    "007",
]
FIRMS = Table(
    "firms",
    "Spreads",
    ["data_source", "name", "date", "error_bps"],
    [("synthetic", name, dt.date(2020, 1, 31), -1234.56789) for name in NAMES],
)


def test_csv_disarms_formulas_and_leaves_numbers_alone():
    _, *rows = csv.reader(io.StringIO(render(FIRMS, "csv", True), newline=""))
    assert [row[1] for row in rows] == ["'=1+1", *NAMES[1:3], "'@x", *NAMES[4:]]
    assert rows[0][2:] == ["2020-01-31", "-1234.56789"]


def test_excel_holds_text_dates_and_full_numbers():
    workbook = openpyxl.load_workbook(io.BytesIO(render(FIRMS, "xlsx", True)))
    _, *rows = workbook["firms"].rows
    assert {row[1].data_type for row in rows} == {"s"}
    assert [row[1].value.replace("_x001B_", "\x1b") for row in rows] == NAMES
    assert [cell.value for cell in rows[0][2:]] == [dt.datetime(2020, 1, 31), -1234.56789]
    assert workbook["about"]["C2"].value == "Spreads"


@pytest.mark.parametrize(
    ("format_name", "fragments"),
    [
        ("text", ["\n<b>A&B</b>  2020-01-31  -1,234.57\n", "a b [2J"]),
        (
            "markdown",
            [r"| \<b\>A\&B\</b\> | 2020-01-31 | -1,234.57 |", r"| \[a\]\|b\\c |", r"50%\_{x}"],
        ),
        (
            "latex",
            [
                r"50\%\_\{x\} & 2020-01-31 & $-$1,234.57 \\",
                r"\textless{}b\textgreater{}A\&B",
                r"{[}a{]}\textbar{}b\textbackslash{}c",
            ],
        ),
    ],
)
def test_readable_formats_escape_text_and_keep_the_source(format_name, fragments):
    text = render(FIRMS, format_name, True)
    for fragment in [
        *fragments,
        "Error (bp)" if format_name != "text" else "(bp)",
        "Data source: synthetic.",
    ]:
        assert fragment in text


def test_regressions_get_a_column_each_with_stars_and_errors():
    columns = (
        "data_source rating_source sample term coefficient standard_error p_value bond_count "
        "r_squared white_chi_squared white_p_value skip_reason"
    )
    fit = (1500, 0.5, None, None, None)
    rows = [
        ("synthetic", "agency", "all", "slope", 1.5, 0.25, 0.009, *fit),
        ("synthetic", "agency", "all", "size", -0.001234, 0.0007, 0.05, *fit),
        ("synthetic", "agency", "bbb", "size", 2.0, 3.0, 0.1, *fit),
        ("synthetic", "agency", "b", *[None] * 8, "too few"),
    ]
    text = render(Table("t", "", columns.split(), rows), "markdown", True).replace("\\", "")
    assert text.splitlines()[4:10] == [
        "| Slope | 1.500*** |  |",
        "|  | (0.250) |  |",
        "| Size | -0.00123* | 2.000 |",
        "|  | (0.000700) | (3.000) |",
        "| Bond count | 1,500 | 1,500 |",
        "| R squared | 0.500 | 0.500 |",
    ]
    assert "b was not estimated: too few." in text


def test_a_long_latex_table_continues_without_losing_a_row():
    latex = render(Table("t", "Long", ["n"], [(n,) for n in range(100)]), "latex", True)
    assert latex.count("(continued)") == 2
    assert all(f"\n{n} \\\\\n" in latex for n in range(100))


def test_a_wide_latex_table_repeats_its_keys_without_losing_a_column():
    wide = Table("t", "Wide", ["key", *"abcdefghij"], [("x", *range(10)), ("y", *range(10))])
    rows = [line for line in render(wide, "latex", True).splitlines() if line.startswith("x")]
    assert rows == [r"x & 0 & 1 & 2 & 3 & 4 \\", r"x & 5 & 6 & 7 & 8 & 9 \\"]


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not installed")
def test_latex_compiles(demo, tmp_path):
    names = [a.name for a in list_analyses() if a.name.endswith(("_17", "_7", "_6_1", "errata"))]
    tables = [demo.command("table", name, "--format", "latex").stdout for name in names]
    body = "\\clearpage\n".join([render(FIRMS, "latex", True), *tables])
    preamble = r"\documentclass{article}\usepackage{booktabs,graphicx}\begin{document}"
    (tmp_path / "thesis.tex").write_text(f"{preamble}\n{body}\\end{{document}}", encoding="utf-8")
    command = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "thesis.tex"]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, errors="replace")
    assert run.returncode == 0, run.stdout
    assert "too large" not in run.stdout
    assert "Overfull" not in run.stdout
