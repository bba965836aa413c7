from typing import Any

from credit_spreads.models.mispricing_regressions import run_regressions


def model(dbt: Any, session: Any) -> Any:
    dbt.config(meta={"scenarios": "scenario in (select scenario from staging.stg_regressions)"})
    return run_regressions(session, dbt.ref("stg_regressions"), dbt.ref("int_regressors"))
