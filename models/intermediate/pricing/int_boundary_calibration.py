from typing import Any

from credit_spreads.python_models.calibration import calibrate_boundaries


def model(dbt: Any, session: Any) -> Any:
    return calibrate_boundaries(session, dbt.ref("int_calibration_rows"))
