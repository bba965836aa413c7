from typing import Any

from credit_spreads.python_models.quartiles import quartiles_by_group


def model(dbt: Any, session: Any) -> Any:
    return quartiles_by_group(
        session,
        dbt.ref("int_scenario_inputs"),
        dbt.ref("int_scenario_prices"),
        dbt.ref("int_priced_points"),
        dbt.ref("int_sample_dates"),
        dbt.ref("int_scenarios"),
    )
