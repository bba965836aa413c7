from typing import Any

from credit_spreads.python_models.specifications import price_specifications


def model(dbt: Any, session: Any) -> Any:
    inputs = dbt.ref("int_specification_inputs")
    return price_specifications(session, inputs, dbt.ref("raw_settings"))
