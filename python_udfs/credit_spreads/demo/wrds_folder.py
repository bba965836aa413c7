"""A synthetic folder of WRDS downloads, with the trades and spreads planted in it."""

from importlib.resources import files
from pathlib import Path

import duckdb

from credit_spreads.inputs.folder import SYNTHETIC_MARKER
from credit_spreads.inputs.values.securities import full_cusip
from credit_spreads.sql_functions import connect
from credit_spreads.sql_text import literal

BONDS_PER_FIRM = 5
SPREADS_BPS = {"A": 80, "BBB": 150, "BB": 300}  # over a flat curve, before the cost of trading
BPS_PER_PERCENT_OF_BID_ASK = 40
DOWNLOADS = (
    *("trace_enhanced", "fisd_issues", "fisd_redemption", "fisd_ratings"),
    *("bond_link", "ccm_link", "crsp_daily", "compustat", "treasury"),
)


def write_wrds_folder(
    folder: Path, firms: int, days: int, trades_per_day: int
) -> duckdb.DuckDBPyConnection:
    """The days lie around February 2012, so that both of TRACE's regimes occur.

    The first firm has two classes of shares, and takes over the second's first bond halfway.
    The connection has the view `true_prices`.
    """
    folder.mkdir(parents=True, exist_ok=True)
    (folder / SYNTHETIC_MARKER).write_text("Every firm and price here is invented.\n")
    connection = connect()
    cusips = [
        full_cusip(f"9{firm:05d}A{chr(65 + bond)}")
        for firm in range(firms)
        for bond in range(BONDS_PER_FIRM)
    ]
    settings = {
        "cusips": cusips,
        "bonds_per_firm": BONDS_PER_FIRM,
        "days": days,
        "trades_per_day": trades_per_day,
        "ratings": list(SPREADS_BPS),
        "spreads": list(SPREADS_BPS.values()),
        "price_of_cost": BPS_PER_PERCENT_OF_BID_ASK,
    }
    for name, value in settings.items():
        connection.execute(f"set variable {name} = ?", [value])
    connection.execute((files(__package__) / "wrds_folder.sql").read_text(encoding="utf-8"))
    for name in DOWNLOADS:
        connection.execute(f"copy (from {name}) to {literal(folder / f'{name}.csv')}")
    return connection
