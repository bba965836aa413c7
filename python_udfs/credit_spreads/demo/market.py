"""Writes the demo market to a folder, one firm at a time."""

from collections.abc import Iterator
from contextlib import ExitStack
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np
import pyarrow as pa
import pyarrow.csv

from credit_spreads.demo.benchmarks import benchmark_rows
from credit_spreads.demo.credit import bond_rows, cds_rows
from credit_spreads.demo.default_rates import DefaultHistory
from credit_spreads.demo.economy import Rows, economy_rows, simulate_economy
from credit_spreads.demo.firm import firm_rows, simulate_firm
from credit_spreads.demo.profiles import profile
from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.folder import SYNTHETIC_MARKER

MIN_FIRMS = 2
NOTICE = """\
SYNTHETIC DATA. Every firm, price and rating in this folder was simulated by credit-spreads.
A build labels its results as synthetic for as long as this file is here.
"""

# The flaws of real files. All fall on weekends, so that they displace no simulated row.
DIRTY_LINES = {
    "equity_prices": [
        "DEMO001,2005-02-30,81.2,40.1,",
        "DEMO001,2005-03-05,-81.2,,",
        "DEMO_GONE,2005-03-05,12.5,12.5,",
    ],
    "cds_quotes": [
        "DEMO001,2010-05-08,5,n.a.",
        "DEMO002,2010-05-08,5,120.5",
        "DEMO002,2010-05-08,5,210.5",
    ],
    "bond_prices": ["DEMO002_B1,2004-06-05,0,1000000"],
    "ratings": ["DEMO001,2012-06-16,Synthetic Letters,AAB"],
    "fx_rates": ["EUR,NOK,2000-12-30,8.0", "EUR,NOK,2000-12-30,8.0"],
}


def write_demo_market(
    folder: Path,
    firms: int = 60,
    seed: int = 1974,
    has_premia: bool = True,
    is_liquid: bool = False,
) -> None:
    """A firm's data depends on the seed and its number alone, not on the market's size."""
    if firms < MIN_FIRMS:
        raise InputError(f"demo_firms is {firms}; the demo market needs at least {MIN_FIRMS}")
    folder.mkdir(parents=True, exist_ok=True)
    (folder / SYNTHETIC_MARKER).write_text(NOTICE, encoding="utf-8")
    with ExitStack() as stack:
        files: dict[str, BinaryIO] = {}
        for table, columns in _market_rows(firms, seed, has_premia, is_liquid):
            if table not in files:
                files[table] = stack.enter_context((folder / f"{table}.csv").open("wb"))
                files[table].write(f"{','.join(columns)}\n".encode())
            options = pyarrow.csv.WriteOptions(include_header=False, quoting_style="none")
            pyarrow.csv.write_csv(_as_table(columns), files[table], options)
        for table, lines in DIRTY_LINES.items():
            files[table].write("".join(f"{line}\n" for line in lines).encode())


def _market_rows(firms: int, seed: int, has_premia: bool, is_liquid: bool) -> Iterator[Rows]:
    economy = simulate_economy(np.random.default_rng([seed, 0]))
    yield from economy_rows(economy)
    yield from benchmark_rows(economy)
    history = DefaultHistory()
    for number in range(firms):
        shares, cds, bonds = np.random.default_rng([seed, number + 1]).spawn(3)
        firm = simulate_firm(shares, economy, profile(number, is_liquid))
        yield from firm_rows(firm)
        if firm.profile.defaults_on:
            yield "defaults", {"firm_id": firm.profile.firm_id, "date": firm.profile.defaults_on}
        instruments = list(cds_rows(cds, economy, firm, has_premia)) if firm.profile.has_cds else []
        instruments += bond_rows(bonds, economy, firm, has_premia) if firm.profile.has_bonds else []
        history.observe(economy, firm, instruments)
        yield from instruments
    yield from history.rows()
    # With ratings held equal, in the calm years between the crises, only sectors differ.
    yield (
        "regressions",
        {
            "regression": "planted_premia",
            "regressors": "sector rating_bucket",
            "scenario": "feldhutter_schaefer",
            "rated_only": True,
            "start_date": "2009-07-01",
            "end_date": "2019-12-31",
        },
    )


def _as_table(columns: dict[str, Any]) -> pa.Table:
    arrays = np.broadcast_arrays(*map(np.atleast_1d, columns.values()))
    return pa.table([np.ascontiguousarray(array) for array in arrays], names=list(columns))
