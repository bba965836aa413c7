from typing import Any

from credit_spreads.python_models.quartiles import quartiles_by_group


def model(dbt: Any, session: Any) -> Any:
    spreads, sample_dates = dbt.ref("int_priced_points"), dbt.ref("int_sample_dates")
    return quartiles_by_group(session, spreads, sample_dates, dbt.ref("int_scenarios"))
