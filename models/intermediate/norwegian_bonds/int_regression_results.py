from typing import Any

from credit_spreads.python_models.mispricing_regressions import run_regressions


def model(dbt: Any, session: Any) -> Any:
    return run_regressions(session, dbt.ref("stg_regressions"), dbt.ref("int_regressors"))
