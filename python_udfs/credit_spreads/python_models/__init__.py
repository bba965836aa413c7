"""The bodies of the dbt Python models."""
