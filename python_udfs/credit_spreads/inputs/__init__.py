"""Finds users' files, decodes them and checks every cell against `tables.yml`."""
