"""The macros in the published file equal the Python functions, in any client."""

import inspect
import os
import shutil
import subprocess
import sys
from pathlib import Path

import duckdb
import numpy as np
import pyarrow as pa
import pytest

import credit_spreads
from credit_spreads.publishing.sql_macros import MACROS, macro_definitions

ROWS = 40_000
ODD_VALUES = [0.0, 1.0, -0.1, 1.5, np.nan, np.inf, -np.inf]
OLD_CLIENT = """
import sys, duckdb
assert duckdb.__version__.startswith("1.4.")
call = "put_price(42, 40, 0.2, 0.1, 0, 0.5)"
with duckdb.connect(sys.argv[1], read_only=True) as opened:
    print(opened.sql(f"select {call}").fetchall()[0][0])
duckdb.sql(f"attach '{sys.argv[1]}' as other (read_only)")
print(duckdb.sql(f"select other.{call}").fetchall()[0][0])
for name, count in zip(sys.argv[2::2], sys.argv[3::2]):
    inside, outside = (", ".join([value] * int(count)) for value in ("0.5", "-1"))
    found = duckdb.sql(f"select other.{name}({inside}), other.{name}({outside})").fetchall()[0]
    assert found[0] > 0 and found[1] is None, (name, found)
"""


@pytest.mark.parametrize("macro", MACROS, ids=lambda macro: macro.__name__)
def test_a_macro_is_within_a_thousandth_of_a_basis_point_with_the_same_nulls(macro):
    rng, names = np.random.default_rng(1976), list(inspect.signature(macro).parameters)
    draws = {
        "leverage": np.exp(rng.uniform(-7, 1.5, ROWS)),
        "asset_vol": np.exp(rng.uniform(-5, 1, ROWS)),
        "years": np.exp(rng.uniform(-6, 4, ROWS)),
        "recovery": rng.uniform(0, 1, ROWS),
        "spot": rng.uniform(1, 200, ROWS),
        "strike": rng.uniform(1, 200, ROWS),
        "vol": rng.uniform(0.01, 2, ROWS),
    }
    columns = [draws.get(name, rng.uniform(-0.03, 0.2, ROWS)) for name in names]
    columns = [np.where(rng.random(ROWS) < 0.03, rng.choice(ODD_VALUES, ROWS), c) for c in columns]
    rows = pa.table([pa.array(c, mask=rng.random(ROWS) < 0.005) for c in columns], names=names)
    session = credit_spreads.connect()
    session.execute(";".join(["attach ':memory:' as file", *macro_definitions("file")]))
    call, where = f"{macro.__name__}({', '.join(names)})", "true"
    if macro.__name__ == "black_cox_spread":
        # With no recovery and default all but sure, neither side has digits left in 1 - Q.
        probability = f"black_cox_default_probability({', '.join(names[:5])})"
        where = f"(recovery = 0 and leverage < 1 and {probability} > 0.9999) is not true"
    compared = session.from_arrow(rows).filter(where).select(f"*, {call} as a, file.{call} as b")
    assert compared.filter("a is not null").count("*").fetchall()[0][0] > ROWS / 2
    assert (
        compared.filter("(a is null) <> (b is null) or abs(a - b) > 1e-7").limit(3).fetchall() == []
    )


def test_they_work_in_an_old_client_on_a_renamed_copy_and_attached(published, tmp_path):
    """Hull's example 15.6 prices this put at 0.81."""
    old = Path(sys.prefix) / "duckdb-1.4"
    if not old.exists():
        pytest.skip("`make test` installs the old client")
    copy = shutil.copy(published.database, tmp_path / "renamed.duckdb")
    counts = [str(x) for m in MACROS for x in (m.__name__, len(inspect.signature(m).parameters))]
    printed = subprocess.check_output(
        [sys.executable, "-c", OLD_CLIENT, copy, *counts], env=os.environ | {"PYTHONPATH": str(old)}
    )
    assert list(map(float, printed.split())) == pytest.approx([0.81, 0.81], abs=0.005)


def test_the_python_connection_keeps_the_digits_of_a_tiny_spread(published):
    query = "select merton_spread(0.05, 0.1, 0.03, 0, 5, 0.4)"
    assert 0 < published.value(query) < 1e-30
    with duckdb.connect(published.database, read_only=True) as plain:
        assert plain.sql(query).fetchall()[0] == (0,)
