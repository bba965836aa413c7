"""Tells from its content what a file holds, with a dictionary of headings and the values."""
