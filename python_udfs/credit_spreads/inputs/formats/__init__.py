"""Decodes text files, spreadsheets, Parquet, Stata and JSON into grids of text cells."""
