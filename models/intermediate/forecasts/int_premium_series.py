from typing import Any

from credit_spreads.python_models.bond_premium import estimate_premium


def model(dbt: Any, session: Any) -> Any:
    return estimate_premium(session, dbt.ref("int_premium_bonds"))
