"""Reads dates, numbers and words as people and vendors write them."""
