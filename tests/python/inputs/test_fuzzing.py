"""Any bytes give a reading, a skip or a clear error. FUZZ_ROUNDS makes the search longer."""

import gzip
import io
import json
import os
import random

import pandas as pd
import pytest

from credit_spreads.inputs.checking import check_folder, report
from credit_spreads.inputs.errors import InputError
from harness import unindent
from resaving import workbook
from test_recognition import CASES, zipped
from test_vendors import CASES as VENDOR_CASES

TEXTS = [text for files, *_ in CASES.values() for text in files.items()]
TEXTS += [(name, text) for name, text, *_ in VENDOR_CASES.values()]
CELLS = [
    cell for _, text in TEXTS for line in text.splitlines() for cell in line.strip().split(",")
]
CELLS += [
    "",
    '"',
    "\x00",
    "\x1f",
    "1e999",
    "9" * 400,
    "0001-01-01",
    "9999-12-31",
    "²",
    "(",
    "\\1",
    "'; --",
    "٣",
]


def reshuffled(draws, text):
    rows = [line.split(",") for line in unindent(text).splitlines()]
    for _ in range(draws.randint(1, 4)):
        row = draws.choice(rows)
        place, move = draws.randrange(len(row)), draws.randrange(6)
        if move < 3:
            row[place] = draws.choice(CELLS)
        elif move == 3:
            rows.insert(draws.randrange(len(rows)), list(row))
        elif move == 4:
            rows = [own[:place] + own[place + 1 :] or [""] for own in rows]
        else:
            rows = [[*own, draws.choice([own[-1], draws.choice(CELLS)])] for own in rows]
    return "\n".join(map(",".join, rows)).encode()


def damaged(draws):
    frame, stata, parquet = (
        pd.DataFrame({"Date": ["2020-01-02"], "Close": [1.5]}),
        io.BytesIO(),
        io.BytesIO(),
    )
    frame.to_stata(stata, version=draws.choice([114, 118]), time_stamp=pd.Timestamp("2020-01-02"))
    frame.to_parquet(parquet)
    fact = {"end": "2020-12-31", "val": 5, "filed": "2021-02-01"}
    sound = {
        "A.dta": stata.getvalue(),
        "A.parquet": parquet.getvalue(),
        "A.xlsx": workbook({"a": [["Date", "Close"], ["2020-01-02", 1.5]]}),
        "A.zip": zipped({"A.csv": frame.to_csv()}),
        "A.csv.gz": gzip.compress(frame.to_csv().encode(), mtime=0),
        "A.json": json.dumps(
            {"cik": 1, "facts": {"a": {"Assets": {"units": {"USD": [fact]}}}}}
        ).encode(),
        "A.txt": draws.randbytes(200),
    }
    name, content = draws.choice(list(sound.items()))
    content = bytearray(content)
    for _ in range(draws.randint(1, 4)):
        content[draws.randrange(len(content))] = draws.randrange(256)
    return name, bytes(content[: draws.choice([None, None, draws.randrange(len(content))])])


@pytest.mark.parametrize("seed", range(int(os.environ.get("FUZZ_ROUNDS", "20"))))
def test_a_folder_of_mangled_files_is_checked_to_the_end(tmp_path, seed):
    draws, data = random.Random(seed), tmp_path / "data"
    files = [(name, reshuffled(draws, text)) for name, text in draws.sample(TEXTS, 8)]
    files += [damaged(draws) for _ in range(4)]
    for number, (name, content) in enumerate(files):
        path = data / (name if number == 0 else f"{number}/{name}")
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
    (data / "sources.yml").write_text("currency: USD" * (seed % 2))
    try:
        checked = check_folder(data, tmp_path)
    except InputError as error:
        assert "holds no input table" in str(error)
        return
    said = "\n".join(report(checked))
    for file in checked.survey.files:
        assert file.name in said or any(file.name == q.file for q in checked.questions)
