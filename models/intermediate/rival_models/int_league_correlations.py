from typing import Any

from credit_spreads.python_models.league import correlate


def model(dbt: Any, session: Any) -> Any:
    month_ends, entrants = dbt.ref("int_league_month_ends"), dbt.ref("int_league_entrants")
    return correlate(session, month_ends, entrants, dbt.ref("int_samples"))
