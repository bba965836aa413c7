from typing import Any

from credit_spreads.python_models.pseudo_default import estimate_default_probabilities


def model(dbt: Any, session: Any) -> Any:
    return estimate_default_probabilities(
        session, dbt.ref("int_pseudo_prices"), dbt.ref("int_underlyings"), dbt.ref("raw_settings")
    )
