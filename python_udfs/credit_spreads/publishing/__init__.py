"""Turns a complete, tested dbt build into the published file."""
