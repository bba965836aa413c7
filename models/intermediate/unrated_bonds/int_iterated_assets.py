from typing import Any

from credit_spreads.python_models.distance_to_default import iterate_asset_vols


def model(dbt: Any, session: Any) -> Any:
    return iterate_asset_vols(
        session, dbt.ref("int_distance_inputs"), dbt.ref("fct_firm_days"), dbt.ref("raw_settings")
    )
