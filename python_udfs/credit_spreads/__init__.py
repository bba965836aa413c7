"""Merton-type credit spreads as DuckDB functions, and the Python side of the dbt project."""

from importlib.metadata import version

from credit_spreads.sql_functions import connect

__version__ = version("credit-spreads")
__all__ = ["__version__", "connect"]
