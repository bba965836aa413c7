from typing import Any

from credit_spreads.python_models.fitted_ratings import fit_ratings


def model(dbt: Any, session: Any) -> Any:
    return fit_ratings(session, dbt.ref("int_firm_predictors"))
