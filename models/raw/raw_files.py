from typing import Any

from credit_spreads.python_models.raw import list_input_files


def model(dbt: Any, session: Any) -> Any:
    return list_input_files(session, dbt.ref("raw_settings"))
