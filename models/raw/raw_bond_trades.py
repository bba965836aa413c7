from typing import Any

from credit_spreads.python_models.raw import read_trades


def model(dbt: Any, session: Any) -> Any:
    return read_trades(session, dbt.ref("raw_files"))
