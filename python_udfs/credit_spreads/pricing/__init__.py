"""Pricing formulas on numpy arrays. A row outside a formula's domain gives NaN."""
