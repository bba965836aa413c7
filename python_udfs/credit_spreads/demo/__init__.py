"""A synthetic, seeded market, written as input files. No firm, price or rating in it is real."""
