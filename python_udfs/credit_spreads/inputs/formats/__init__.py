"""Decodes text files, spreadsheets and Parquet into grids of text cells."""
