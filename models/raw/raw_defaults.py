from typing import Any

from credit_spreads.python_models.raw import read_input


def model(dbt: Any, session: Any) -> Any:
    return read_input(session, "defaults", dbt.ref("raw_files"), firms=dbt.ref("raw_firms"))
