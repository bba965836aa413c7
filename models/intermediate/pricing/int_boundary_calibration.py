from typing import Any

from credit_spreads.models.calibration import calibrate_boundaries


def model(dbt: Any, session: Any) -> Any:
    dbt.config(
        meta={"scenarios": "scenario in (select scenario from intermediate.int_calibration_rows)"}
    )
    return calibrate_boundaries(session, dbt.ref("int_calibration_rows"))
