from typing import Any

from credit_spreads.python_models.raw import read_input


def model(dbt: Any, session: Any) -> Any:
    return read_input(
        session,
        "ratings",
        dbt.ref("raw_files"),
        firms=dbt.ref("raw_firms"),
        bonds=dbt.ref("raw_bonds"),
        rating_scale=dbt.ref("rating_scale"),
    )
