from typing import Any

from credit_spreads.python_models.raw import list_cusips


def model(dbt: Any, session: Any) -> Any:
    return list_cusips(session, dbt.ref("raw_files"))
