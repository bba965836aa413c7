from typing import Any

from credit_spreads.python_models.issue_regressions import regress_issue_spreads


def model(dbt: Any, session: Any) -> Any:
    return regress_issue_spreads(session, dbt.ref("int_issue_samples"))
