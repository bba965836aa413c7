from typing import Any

from credit_spreads.python_models.fair_spreads import estimate_fair_spreads


def model(dbt: Any, session: Any) -> Any:
    (least,) = dbt.ref("raw_settings").project("fair_min_firms").fetchall()[0]
    return estimate_fair_spreads(session, dbt.ref("int_fair_inputs"), dbt.ref("dim_firms"), least)
