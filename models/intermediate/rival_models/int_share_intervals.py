from typing import Any

from credit_spreads.python_models.share_intervals import bootstrap_shares


def model(dbt: Any, session: Any) -> Any:
    cells, period_dates = dbt.ref("int_month_cells"), dbt.ref("int_period_dates")
    return bootstrap_shares(session, cells, period_dates, dbt.ref("raw_settings"))
