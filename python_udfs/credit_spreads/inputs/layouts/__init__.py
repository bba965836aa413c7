"""Works out which cells of a grid fill which columns of an input table."""
