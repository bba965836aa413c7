"""The Superset dashboard, and a local Superset to show it in."""
